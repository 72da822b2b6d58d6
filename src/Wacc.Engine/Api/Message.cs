using Wacc.Language.Diagnostics;

namespace Wacc;

/// <summary>An error or a warning.</summary>
public sealed class Message
{
    private readonly Diagnostic diagnostic;

    internal Message(Diagnostic diagnostic) => this.diagnostic = diagnostic;

    /// <summary>Such as <c>WACC0201</c>. A code keeps its meaning, while the text may improve.</summary>
    public string Code => diagnostic.Code;

    /// <summary>False for a warning.</summary>
    public bool IsError => diagnostic.IsError;

    /// <summary>The cause, and the remedy where one is evident.</summary>
    public string Text => diagnostic.Message;

    /// <summary>The script, or null if the fault is in the call.</summary>
    public string? File => diagnostic.Location?.Source.Name;

    /// <summary>From 1; 0 if there is no <see cref="File"/>.</summary>
    public int Line => diagnostic.Location?.Line ?? 0;

    /// <inheritdoc cref="Line"/>
    public int Column => diagnostic.Location?.Column ?? 0;

    /// <summary>The place, the code and the text on one line.</summary>
    public override string ToString() => diagnostic.ToString();
}
