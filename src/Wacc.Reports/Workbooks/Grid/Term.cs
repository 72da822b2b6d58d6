using System.Globalization;
using System.Text.RegularExpressions;
using Wacc.Language.Values;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>A spreadsheet formula for one value or one range, with its references still open.</summary>
/// <param name="Tokens">Each a string or an <see cref="Area"/>.</param>
/// <param name="Value">The engine's value, or null if it has none.</param>
/// <param name="Precedence">That of its loosest operator outside brackets.</param>
internal sealed partial record Term(IReadOnlyList<object> Tokens, Value? Value, int Precedence) : Piece
{
    private const int Loosest = 1,
        Atom = 5;

    public bool IsLiteral { get; private init; }

    /// <summary>The cell, if the formula is nothing but a reference to it.</summary>
    public Slot? Cell => Tokens is [Area area] && area.First == area.Last ? area.First : null;

    /// <summary>No input reaches it, other than through its guards.</summary>
    public bool IsFixed => Tokens.OfType<Area>().All(area => area.First == area.Last ? area.First.IsFixed : area.First.Look == Look.Label);

    /// <summary>Roughly its length in characters. Long names can make it four times as long.</summary>
    public int Size => Tokens.Sum(token => token is string text ? text.Length : 16);

    /// <summary>How deep its brackets nest.</summary>
    public int Depth { get; private init; }

    public static Term Of(Slot cell) => new([new Area(cell, cell)], cell.Value, Atom);

    public static Term Of(Area area) => new([area], null, Atom);

    public static Term Literal(Value value, bool isPercent = false) =>
        new([Spell(value, isPercent)], value, value is NumberValue { Number: < 0 } ? Loosest : Atom) { IsLiteral = true };

    /// <summary>Fills a form such as <c>{0}*(1-{1})</c>, with brackets wherever they are needed to keep the plan's order of operations.</summary>
    public static Term Fill(string form, Value? value, params IReadOnlyList<Term> operands)
    {
        var (tokens, end) = (new List<object>(), 0);
        var (precedence, depth) = Shape(form);
        foreach (Match place in Placeholder().Matches(form))
        {
            var operand = operands[int.Parse(place.Groups[1].Value, CultureInfo.InvariantCulture)];
            tokens.Add(form[end..place.Index]);
            end = place.Index + place.Length;
            tokens.AddRange(operand.Precedence < Demand(form, place.Index, end) ? ["(", .. operand.Tokens, ")"] : operand.Tokens);
        }

        tokens.Add(form[end..]);
        tokens.RemoveAll(token => token is "");
        return new(tokens, value, precedence)
        {
            Depth = depth + 1 + operands.Select(operand => operand.Depth).DefaultIfEmpty().Max(),
            Guards = GuardsOf(operands),
        };
    }

    /// <summary>Several arguments in the place of one.</summary>
    public static Term List(IReadOnlyList<Term> items) => Fill(string.Join(',', items.Select((_, i) => $"{{{i}}}")), null, items);

    public static IReadOnlyList<Slot> GuardsOf(IEnumerable<Piece> pieces) => [.. pieces.SelectMany(piece => piece.Guards).Distinct()];

    public override Term Under(IEnumerable<Slot> guards) => (Term)base.Under(guards);

    public string Write(Func<Area, string> reference) => string.Concat(Tokens.Select(token => token as string ?? reference((Area)token)));

    private static string Spell(Value value, bool isPercent) =>
        value switch
        {
            NumberValue { Number: var number }
                when isPercent && Math.Abs(number) is > 1e-6 and < 1e3 && (double)(decimal)number == number => (
                (decimal)number * 100
            ).ToString("0.####################", CultureInfo.InvariantCulture) + "%",
            NumberValue number => number.Number.ToString("R", CultureInfo.InvariantCulture),
            BooleanValue truth => truth.IsTrue ? "TRUE" : "FALSE",
            DateValue { Date: var date } when Stored.Number(value) is not null => FormattableString.Invariant(
                $"DATE({date.Year},{date.Month},{date.Day})"
            ),
            _ => $"\"{Stored.Text(value).Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
        };

    private static int PrecedenceOf(char symbol) =>
        symbol switch
        {
            '=' or '<' or '>' => Loosest,
            '+' or '-' => 2,
            '*' or '/' => 3,
            '^' => 4,
            _ => 0,
        };

    // A sign binds tighter than a power in a spreadsheet, and looser in wacc, so it is never left to precedence.
    private static bool IsSign(string form, int at) =>
        form[at] == '-' && (at == 0 || form[at - 1] is '(' or ',' || PrecedenceOf(form[at - 1]) > 0);

    private static int Demand(string form, int start, int end)
    {
        var (before, after) = (start == 0 ? 0 : PrecedenceOf(form[start - 1]), end == form.Length ? 0 : PrecedenceOf(form[end]));
        return Math.Max(
            before == 0 ? 0
                : IsSign(form, start - 1) ? Atom
                : before + 1,
            after is Loosest or 4 ? after + 1 : after
        );
    }

    private static (int Precedence, int Depth) Shape(string form)
    {
        var (precedence, depth, deepest) = (Atom, 0, 0);
        for (var i = 0; i < form.Length; i++)
        {
            depth += form[i] switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            deepest = Math.Max(deepest, depth);
            if (depth == 0 && PrecedenceOf(form[i]) is > 0 and var binding)
            {
                precedence = Math.Min(precedence, IsSign(form, i) ? Loosest : binding);
            }
        }

        return (precedence, deepest);
    }

    [GeneratedRegex(@"\{(\d+)\}")]
    private static partial Regex Placeholder();
}
