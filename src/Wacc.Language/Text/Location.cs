namespace Wacc.Language.Text;

/// <summary>A stretch of a script, from <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
internal sealed record Location(SourceText Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public int Line => Source.PositionOf(Start).Line;

    public int Column => Source.PositionOf(Start).Column;

    /// <summary>From the start of this to the end of another.</summary>
    public Location Through(Location last) => new(Source, Start, last.End);

    public override string ToString() => $"{Source.Name}:{Line}:{Column}";
}
