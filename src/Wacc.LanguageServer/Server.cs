using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using Wacc.Language.Formatting;
using Wacc.Language.Syntax;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Features;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer;

/// <summary>The Language Server Protocol's methods. StreamJsonRpc calls them in the order in which they arrive.</summary>
internal sealed class Server(Editing editing, Publisher publisher, BundledFiles bundled)
{
    private readonly TaskCompletionSource exited = new();
    private bool isShutDown;

    /// <summary>Serves one editor until it says exit or goes away, and says whether it asked for a shutdown first.</summary>
    public static bool Serve(Stream input, Stream output)
    {
        using var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
        };
        using var rpc = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter));
        using var bundled = new BundledFiles();
        using var editing = new Editing(new([], [], new(), bundled));
        var server = new Server(editing, new(rpc, editing), bundled);
        rpc.AddLocalRpcTarget(server);
        rpc.StartListening();
        Task.WaitAny(rpc.Completion, server.exited.Task);
        return server.isShutDown;
    }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams call)
    {
        var folders = call.WorkspaceFolders?.Select(folder => folder.Uri) ?? [call.RootUri ?? ""];
        editing.Change(_ => new([], [.. folders.Select(FileUri.ToPath).OfType<string>()], new(), bundled));
        publisher.RefreshesHints = call.Capabilities?.Workspace?.InlayHint?.RefreshSupport ?? false;
        return new
        {
            serverInfo = new { name = "wacc" },
            capabilities = new
            {
                textDocumentSync = new
                {
                    openClose = true,
                    change = 1,
                    save = true,
                },
                completionProvider = new { triggerCharacters = new List<string> { "." } },
                signatureHelpProvider = new { triggerCharacters = new List<string> { "(", ",", ":" } },
                hoverProvider = true,
                definitionProvider = true,
                referencesProvider = true,
                renameProvider = new { prepareProvider = true },
                documentSymbolProvider = true,
                documentFormattingProvider = true,
                codeActionProvider = true,
                inlayHintProvider = true,
            },
        };
    }

    [JsonRpcMethod("shutdown")]
    public void ShutDown() => isShutDown = true;

    [JsonRpcMethod("exit")]
    public void Exit() => exited.TrySetResult();

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Opened(DocumentParams call) => Change(call.TextDocument.Uri, snapshot => snapshot.Open(call.TextDocument));

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Changed(ChangeParams call) => Opened(new(call.TextDocument with { Text = call.ContentChanges[^1].Text }));

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Closed(DocumentParams call) => Change(null, snapshot => snapshot.Close(call.TextDocument.Uri));

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Saved(DocumentParams call) => Change(call.TextDocument.Uri, snapshot => snapshot.Reread());

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void FilesChanged(JsonElement _) => Change(null, snapshot => snapshot.Reread());

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public List<CompletionItem> Complete(PositionParams call) => At(call, (_, script, offset) => new Completions(script, offset).List());

    [JsonRpcMethod("textDocument/signatureHelp", UseSingleObjectParameterDeserialization = true)]
    public SignatureHelp? Signature(PositionParams call) => At(call, (_, script, offset) => Signatures.At(script, offset));

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Task<Hover?> Hover(PositionParams call, CancellationToken cancellation) =>
        editing.Evaluate(At(call, (_, script, offset) => Hovers.At(script, offset)), cancellation);

    [JsonRpcMethod("textDocument/inlayHint", UseSingleObjectParameterDeserialization = true)]
    public Task<List<InlayHint>> Hints(RangeParams call, CancellationToken cancellation) =>
        editing.Evaluate(In(call.TextDocument, script => InlayHints.In(script, call.Range)), cancellation);

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public FileRange? Definition(PositionParams call) => At(call, (snapshot, script, offset) => script.Names.At(offset)?.Symbol.Definition
                is { } definition
                ? snapshot.RangeOf(definition)
            : script.Tree.Declarations.OfType<UseSyntax>().FirstOrDefault(use => use.Location.Start <= offset && offset <= use.Location.End)
                is { } line
                ? new(FileUri.Of(script.Source.Resolve(line.Path)), new(new(0, 0), new(0, 0)))
            : null);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public List<FileRange> References(PositionParams call) =>
        At<List<FileRange>>(call, (snapshot, script, offset) =>
            script.Names.At(offset) is { } name
                ?
                [
                    .. snapshot
                        .FindReferences()
                        .To(name.Symbol)
                        .Where(use => call.Context?.IncludeDeclaration != false || !use.IsDefinition)
                        .Select(use => snapshot.RangeOf(use.Location)),
                ]
                : []
        );

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public TextRange? PrepareRename(PositionParams call) =>
        At(call, (snapshot, script, offset) =>
            script.Names.At(offset) is { } name && new Renames(snapshot, script, name).Places().Count > 0
                ? TextRange.Of(name.Location)
                : null
        );

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public WorkspaceEdit? Rename(PositionParams call) =>
        At(call, (snapshot, script, offset) =>
            script.Names.At(offset) is { } name ? new Renames(snapshot, script, name).To(call.NewName ?? "") : null
        );

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public List<DocumentSymbol> Symbols(DocumentParams call) => In(call.TextDocument, script => Outline.Of(script.Tree.Declarations));

    [JsonRpcMethod("textDocument/formatting", UseSingleObjectParameterDeserialization = true)]
    public List<TextEdit> Format(DocumentParams call) =>
        In<List<TextEdit>>(call.TextDocument, script =>
            script.Tree.Diagnostics.Count == 0 && Formatter.Format(script.Tree) is var text && text != script.Source.Text
                ? [new(TextRange.Of(script.Source.Whole), text)]
                : []
        );

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public List<CodeAction> Fixes(RangeParams call) =>
        In(call.TextDocument, script => Problems.Fixes(script, call.TextDocument.Uri, call.Range));

    private void Change(string? uri, Func<Snapshot, Snapshot> change)
    {
        editing.Change(change);
        publisher.Schedule(uri);
    }

    private T In<T>(DocumentId document, Func<Analysis, T> work) => editing.Compile(snapshot => work(snapshot.Analyse(document.Uri)));

    private T At<T>(PositionParams call, Func<Snapshot, Analysis, int, T> work) =>
        editing.Compile(snapshot =>
        {
            var script = snapshot.Analyse(call.TextDocument.Uri);
            return work(snapshot, script, call.Position.In(script.Source));
        });
}
