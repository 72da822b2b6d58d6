namespace Wacc.Language.Plans;

internal enum Sort
{
    /// <summary>Of something already reported as wrong. It fits everywhere.</summary>
    Error,

    /// <summary>Not known yet: a column of a bare table that no decision has filled, or a parameter. It fits everywhere.</summary>
    Any,
    Number,
    Boolean,
    Text,
    Date,
    Duration,
    Rating,
    Series,
    Panel,
    List,
    Table,
    Record,
}

/// <summary>How numbers are shown. It never changes a result.</summary>
internal enum Style
{
    Plain,

    /// <summary>A bare literal, which takes the style of what it is added to.</summary>
    Neutral,

    /// <summary>One plus or minus a rate.</summary>
    Factor,

    /// <summary>A rate times a number: a rate if the number is a beta, an amount if it is a sum of money.</summary>
    Scaled,
    Rate,
    Price,
}

/// <summary>The kind of one value. Whether there is one for each row of a table is told by <see cref="Node.Rows"/>.</summary>
/// <param name="Item">The kind of a list's items.</param>
/// <param name="Fields">A record's parts or a table's stored columns. Null for a table whose columns are not known.</param>
internal sealed record Kind(Sort Sort, Style Style = Style.Plain, Kind? Item = null, IReadOnlyList<Field>? Fields = null)
{
    public static readonly Kind Error = new(Sort.Error),
        Any = new(Sort.Any, Style.Neutral),
        Number = new(Sort.Number),
        Rate = new(Sort.Number, Style.Rate),
        Boolean = new(Sort.Boolean),
        Text = new(Sort.Text),
        Date = new(Sort.Date),
        Duration = new(Sort.Duration),
        Rating = new(Sort.Rating);

    /// <summary>The kinds that one word names. A <c>share</c> is a rate that must be below 100%.</summary>
    public static IReadOnlyList<string> Words { get; } =
    ["number", "rate", "share", "text", "date", "duration", "boolean", "rating", "series", "list", "column", "table"];

    public bool IsUnknown => Sort is Sort.Error or Sort.Any;

    /// <summary>One value that fits in a cell.</summary>
    public bool IsSingle => Sort <= Sort.Rating;

    public bool IsRate => Style is Style.Rate or Style.Scaled;

    /// <summary>The kind of one observation or item.</summary>
    public Kind Element => Sort is Sort.Series or Sort.Panel ? new(Sort.Number, Style == Style.Price ? Style.Plain : Style) : Item ?? this;

    public static Kind ListOf(Kind item) => new(Sort.List, item.Style, item);

    public bool Fits(Sort sort) => Sort == sort || IsUnknown;

    public bool ShowsAsRate(double number) => Style == Style.Rate || (Style == Style.Scaled && Math.Abs(number) < 2);

    public Kind? Field(string name) => Fields?.FirstOrDefault(field => field.Name == name)?.Kind;

    /// <summary>With its article: "a rate series".</summary>
    public override string ToString()
    {
        var style =
            IsRate ? "rate"
            : Style == Style.Price ? "price"
            : "number";
        return Sort switch
        {
            Sort.Number => $"a {style}",
            Sort.Series => $"a {style} series",
            Sort.Panel => $"a {style} panel",
            Sort.Boolean => "true or false",
            Sort.Text => "text",
            Sort.Duration => "a length of time",
            Sort.Record => "a result with parts",
            Sort.Error or Sort.Any => "a value",
            _ => $"a {Sort.ToString().ToLowerInvariant()}",
        };
    }
}

internal sealed record Field(string Name, Kind Kind);
