const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async (context) => {
  const command = vscode.workspace.getConfiguration("wacc").get("path");
  const files = vscode.workspace.createFileSystemWatcher("**/*.{wacc,lock,csv,tsv,txt,xls,xlsx}");
  context.subscriptions.push(files);
  client = new LanguageClient(
    "wacc",
    { command, args: ["lsp"] },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ language: "wacc", scheme })),
      synchronize: { fileEvents: files },
    },
  );
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(`"${command} lsp" did not start. Install wacc, or give its full path in the setting wacc.path.`);
  }
};

exports.deactivate = () => client?.stop();
