using System.Globalization;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf;

/// <summary>A figure and the values that a sweep gives it. A column gets the same value in every row.</summary>
internal sealed record Axis(Figure Figure, IReadOnlyList<Value> Values)
{
    private const string Form = "NAME=LOW..HIGH:STEP, such as gearing=30%..60%:5%";

    /// <summary>Reads <c>NAME=LOW..HIGH:STEP</c>: from LOW, in exact decimal steps, up to and including HIGH.</summary>
    /// <exception cref="DiagnosticException">It is malformed, does not suit the figure, or has too many steps.</exception>
    public static Axis Parse(Plan plan, string text)
    {
        if (
            text.Split('=') is not [var name, var range]
            || range.Split(':') is not [var ends, var by]
            || ends.Split("..") is not [var from, var to]
        )
        {
            throw Malformed(text);
        }

        var figure = plan.Require(name.Trim());
        if (!figure.Kind.Fits(Sort.Number) && figure.Kind.Sort != Sort.Duration)
        {
            throw new DiagnosticException(
                Messages.UnfitFigure("--vary", "a number or a length of time", figure.Name, figure.Kind.ToString())
            );
        }

        Value[] parts = [Literal(figure, from, text), Literal(figure, to, text), Literal(figure, by, text)];
        var inDays = Array.Exists(parts, part => part is DurationValue { Duration.Days: not 0 });
        decimal Exact(Value part) =>
            part switch
            {
                NumberValue { Number: > -1e20 and < 1e20 } number => (decimal)number.Number,
                DurationValue { Duration: var length } when !inDays || length.Months == 0 => length.Months + length.Days,
                _ => throw Malformed(text),
            };

        var (low, high, step) = (Exact(parts[0]), Exact(parts[1]), Exact(parts[2]));
        if (high < low || step <= 0)
        {
            throw new DiagnosticException(
                high < low ? Messages.Backwards(to.Trim(), from.Trim()) : Messages.BadFlag("--vary", by.Trim(), "a step above zero")
            );
        }

        if ((double)(high - low) / (double)step is var steps and >= WhatIfLimits.GridPoints)
        {
            throw new DiagnosticException(Messages.TooMuchWork(Math.Floor(steps) + 1, "points", WhatIfLimits.GridPoints));
        }

        // Through text, so that each value is the very number that --set would give.
        Value At(decimal exact) =>
            parts[0] is NumberValue
                ? new NumberValue(double.Parse(exact.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))
                : new DurationValue(inDays ? new Duration(0, (int)exact) : new Duration((int)exact, 0));
        return new(figure, [.. Enumerable.Range(0, (int)((high - low) / step) + 1).Select(i => At(low + (i * step)))]);
    }

    /// <summary>A number or a length of time as a script writes it, or null.</summary>
    public static LiteralSyntax? ParseLiteral(string text)
    {
        try
        {
            return SyntaxTree.ParseSetting(new($"x={text}", "")).Value as LiteralSyntax;
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    private static Value Literal(Figure figure, string part, string whole) =>
        ParseLiteral(part) switch
        {
            { Value: NumberValue { Number: not 0 and var bare }, IsRate: false }
                when figure.Kind.Style == Style.Rate
                    || (figure.Kind.IsRate && Math.Abs(bare) >= 1 && StandardName.Find(figure.Name) is not null) =>
                throw new DiagnosticException(
                    Messages.NeedsPercent(
                        null,
                        $"'{figure.Name}'",
                        part.Trim(),
                        Math.Abs(bare) < 1 ? ValueText.Trimmed(bare, true, 10) : part.Trim() + "%"
                    )
                ),
            { Value: NumberValue number } when figure.Kind.Sort != Sort.Duration => number,
            { Value: DurationValue length } when figure.Kind.Sort == Sort.Duration => length,
            _ => throw Malformed(whole),
        };

    private static DiagnosticException Malformed(string text) => new(Messages.BadFlag("--vary", text, Form));
}
