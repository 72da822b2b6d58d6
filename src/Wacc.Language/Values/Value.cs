using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Language.Values;

/// <summary>What an operation of a plan comes to.</summary>
internal abstract record Value;

/// <summary>Always finite. A rate is a fraction.</summary>
internal sealed record NumberValue(double Number) : Value;

internal sealed record BooleanValue(bool IsTrue) : Value
{
    private static readonly BooleanValue True = new(true),
        False = new(false);

    public static BooleanValue Of(bool isTrue) => isTrue ? True : False;
}

/// <summary>Text that looks the same is the same, however its accents were stored.</summary>
internal sealed record TextValue(string Text) : Value
{
    public string Text { get; } = Language.Text.Accents.Composed(Text);
}

internal sealed record DateValue(DateOnly Date) : Value;

internal sealed record DurationValue(Duration Duration) : Value;

internal sealed record RatingValue(Rating Rating) : Value
{
    /// <summary>A rating, or the one that a text spells.</summary>
    public static RatingValue From(Value value) =>
        value switch
        {
            RatingValue rating => rating,
            TextValue text when Rating.TryParse(text.Text, out var rating) => new(rating),
            _ => throw new EstimationException($"{ValueText.Of(value)} is not a credit rating such as \"BBB-\" or \"Baa3\"."),
        };
}

/// <summary>A series with its window and sampling, which are applied when a statistic is taken.</summary>
/// <param name="Cautions">What looked wrong in its file, shown if it falls in a window that is used.</param>
internal sealed record SeriesValue(SeriesView View, IReadOnlyList<Caution> Cautions) : Value;

internal sealed record Caution(string Message, DateOnly? Date);

/// <summary>Many series by key, each read when it is first asked for.</summary>
internal sealed record PanelValue(IReadOnlyList<string> Keys, Func<string, SeriesValue> Read) : Value;

/// <param name="Rows">The key of each item's row, if the list is a column.</param>
internal sealed record ListValue(IReadOnlyList<Value> Items, IReadOnlyList<string>? Rows = null) : Value;

/// <summary>A result with named parts, such as a regression.</summary>
internal sealed record RecordValue(IReadOnlyDictionary<string, Value> Fields) : Value;

/// <summary>An empty cell, or what is computed from one.</summary>
internal sealed record Blank : Value
{
    public static Blank Cell { get; } = new();
}

/// <summary>Cannot be computed, for want of sources or inputs that the decision does not supply. A print may stand in.</summary>
internal sealed record Unavailable(IReadOnlyList<string> Needs) : Value
{
    /// <summary>All that the values lack, or null if they lack nothing.</summary>
    public static Unavailable? Among(ReadOnlySpan<Value> values)
    {
        Unavailable? all = null;
        foreach (var value in values)
        {
            if (value is Unavailable lack && !ReferenceEquals(lack, all))
            {
                all = all is null ? lack : new([.. all.Needs.Union(lack.Needs)]);
            }
        }

        return all;
    }
}
