namespace Wacc.LanguageServer.Protocol;

// The parts of the Language Server Protocol 3.17 that an editor sends and the server reads. Other fields are ignored.

internal sealed record InitializeParams(string? RootUri, IReadOnlyList<DocumentId>? WorkspaceFolders, ClientCapabilities? Capabilities);

internal sealed record ClientCapabilities(WorkspaceCapabilities? Workspace);

internal sealed record WorkspaceCapabilities(InlayHintCapabilities? InlayHint);

internal sealed record InlayHintCapabilities(bool RefreshSupport);

internal sealed record DocumentId(string Uri, int? Version = null, string? Text = null);

internal sealed record DocumentParams(DocumentId TextDocument);

/// <summary>The server asks for the whole text at each change.</summary>
internal sealed record ChangeParams(DocumentId TextDocument, IReadOnlyList<ContentChange> ContentChanges);

internal sealed record ContentChange(string Text);

internal sealed record PositionParams(DocumentId TextDocument, Position Position, ReferenceContext? Context, string? NewName);

internal sealed record ReferenceContext(bool IncludeDeclaration);

internal sealed record RangeParams(DocumentId TextDocument, TextRange Range);
