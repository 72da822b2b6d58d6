// Runs the TextMate grammar on the engine that VS Code uses.
const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const read = (name) => fs.readFileSync(path.join(__dirname, "../../grammar", name), "utf8");
const loaded = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async () => JSON.parse(read("wacc.tmLanguage.json")),
}).loadGrammar("source.wacc");

// The innermost scope of the stretch that is marked «like this», which must be one token.
async function scopeOf(marked) {
  const grammar = await loaded;
  let state = textmate.INITIAL;
  for (const line of marked.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace(/[«»]/g, ""), state);
    if (line.includes("«")) {
      return tokens.find((token) => token.startIndex <= line.indexOf("«") && line.indexOf("»") - 1 <= token.endIndex)?.scopes.at(-1);
    }
    state = ruleStack;
  }
}

for (const [marked, scope] of [
  ["decision «bk3_10_098» under m {", "entity.name.type"],
  ["  «cap» 55%", "keyword.other"],
  ["  «cap» = 55%", "variable.other.definition"],
  ["  x = «cap» + 1", "source"],
  ["  x = 2 * «monthly»", "source"],
  ["  x = mean(y) over 5 years «monthly»", "keyword.other.window"],
  ["  x = «40 bp»", "constant.numeric"],
  ["  x = «bk3_10_098.wacc»", "source"],
  ["  as of «2010-06-30»", "constant.other.date"],
  ["  source y: «rate series»", "support.type"],
  ['  cite «"a ""b"" # c"» # d', "string.quoted.double"],
  ["  x = 1 «# \"why»", "comment.line.number-sign"],
  ['csharp function f(x: number): number {\n  if (x > 0) { return "}".Length; }\n  «return» x;\n}', "keyword.control"],
  ["csharp function f(x: number): number { return x; }\n«decision» d {", "storage.type"],
]) {
  test(JSON.stringify(marked), async () => assert.equal((await scopeOf(marked))?.replace(/\.\w+$/, ""), scope));
}

test("every keyword of the lexer is in the grammar", () => {
  const keywords = [...read("WaccLexer.g4").matchAll(/'([a-z]{2,})'/g)].map((match) => match[1]);
  const known = new Set(read("wacc.tmLanguage.json").replace(/"comment": ".*"|\\\\\w/g, " ").match(/[a-z]+/g));
  assert.ok(keywords.includes("methodology"));
  assert.deepEqual(keywords.filter((keyword) => !known.has(keyword)), []);
});
