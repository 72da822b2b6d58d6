namespace Wacc.LanguageServer.Protocol;

// The parts of the Language Server Protocol 3.17 that the server sends. The numbers of the enumerations are the protocol's.

internal sealed record FileRange(string Uri, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record WorkspaceEdit(IReadOnlyDictionary<string, List<TextEdit>> Changes);

internal sealed record Markup(string Value, string Kind = "markdown");

internal sealed record Hover(Markup Contents, TextRange Range);

internal sealed record PublishedProblems(string Uri, int? Version, IReadOnlyList<Problem> Diagnostics);

internal sealed record Problem(TextRange Range, ProblemSeverity Severity, string Code, string Message, string Source = "wacc");

internal enum ProblemSeverity
{
    Error = 1,
    Warning = 2,
    Information = 3,
}

internal sealed record CodeAction(
    string Title,
    IReadOnlyList<Problem> Diagnostics,
    WorkspaceEdit Edit,
    string Kind = "quickfix",
    bool IsPreferred = true
);

internal sealed record CompletionItem(
    string Label,
    CompletionKind Kind,
    string? Detail = null,
    Markup? Documentation = null,
    string? SortText = null
);

internal enum CompletionKind
{
    Function = 3,
    Field = 5,
    Variable = 6,
    Module = 9,
    Property = 10,
    Keyword = 14,
}

internal sealed record SignatureHelp(IReadOnlyList<Signature> Signatures, int ActiveParameter, int ActiveSignature = 0);

internal sealed record Signature(string Label, Markup Documentation, IReadOnlyList<ParameterLabel> Parameters);

/// <param name="Label">Its start and end in the signature's label.</param>
internal sealed record ParameterLabel(int[] Label);

internal sealed record DocumentSymbol(
    string Name,
    string? Detail,
    OutlineKind Kind,
    TextRange Range,
    TextRange SelectionRange,
    IReadOnlyList<DocumentSymbol> Children
);

internal enum OutlineKind
{
    Module = 2,
    Property = 7,
    Field = 8,
    Function = 12,
    Variable = 13,
    Constant = 14,
}

internal sealed record InlayHint(Position Position, string Label, string? Tooltip = null, bool PaddingLeft = true);
