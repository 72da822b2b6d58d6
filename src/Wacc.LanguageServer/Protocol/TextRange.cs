using Wacc.Language.Text;

namespace Wacc.LanguageServer.Protocol;

/// <summary>Counted from 0, in UTF-16 units.</summary>
internal sealed record Position(int Line, int Character)
{
    public static Position Of(SourceText source, int offset)
    {
        var (line, column) = source.PositionOf(offset);
        return new(line - 1, column - 1);
    }

    /// <summary>The offset, or the nearest one that the text has.</summary>
    public int In(SourceText source) =>
        source.OffsetOf(Math.Clamp(Line, 0, source.Text.Length + 1) + 1, Math.Clamp(Character, 0, source.Text.Length) + 1);
}

internal sealed record TextRange(Position Start, Position End)
{
    public static TextRange Of(Location at) => new(Position.Of(at.Source, at.Start), Position.Of(at.Source, at.End));

    public bool Touches(Location at) => Start.In(at.Source) <= at.End && at.Start <= End.In(at.Source);
}
