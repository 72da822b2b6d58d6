using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>One condition under which the workbook follows the script.</summary>
/// <param name="Otherwise">What it means if the condition fails.</param>
internal sealed record Check(string What, string Otherwise, Slot Now, Slot Then, Slot Holds);

/// <summary>
/// A layout fixes what a script leaves open: which rows pass a screen, which dates are in a window, what a bootstrap was drawn from.
/// A check watches each thing that was fixed, so that no later change can pass unseen.
/// </summary>
internal sealed class Checks(Draft draft)
{
    private const string Same = "ABS({0}-{1})<=1E-12*(1+ABS({1}))";
    private static readonly NumberValue None = new(0);
    private readonly List<Check> all = [];
    private readonly Dictionary<string, Slot> known = [];
    private readonly Dictionary<IReadOnlyList<Piece>, List<Slot>> lists = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Area, int> areas = [];

    public IReadOnlyList<Check> All => all;

    /// <summary>The guards under which a piece has the value that it was exported with.</summary>
    public IEnumerable<Slot> Unchanged(Piece piece, Kind kind, string what, string otherwise) =>
        piece
            .Guards.Concat(
                piece switch
                {
                    Term { IsFixed: false, Value: not (null or Blank) } term => [Equal(term, kind, what, otherwise)],
                    Vector vector => lists.GetValueOrDefault(vector.Items)
                        ?? (
                            lists[vector.Items] = [.. ItemsUnchanged(vector with { Guards = [] }, kind.Element, what, otherwise).Distinct()]
                        ),
                    Track track => ItemsUnchanged(track.Visible(), kind.Element, what, otherwise),
                    Parts parts => parts.Fields.SelectMany(field => Unchanged(field.Value, kind.Field(field.Key) ?? kind, what, otherwise)),
                    _ => [],
                }
            )
            .ToList();

    /// <summary>A cell that was empty, and that formulas therefore leave out, is still so.</summary>
    public Slot StillEmpty(Slot cell, string what) =>
        Once("empty", Term.Of(cell), () =>
            Add(
                $"{what} is empty",
                "The formulas leave it out.",
                new(BooleanValue.Of(true), formula: Term.Fill("ISBLANK({0})", null, Term.Of(cell))),
                BooleanValue.Of(true),
                Kind.Boolean,
                "{0}={1}"
            )
        );

    /// <summary>The script refuses a share of 100% or more, where a spreadsheet would compute on.</summary>
    public Slot BelowOne(Term share, string what) =>
        Once("share", share, () =>
            Add($"{what} is below 100%", "The formula has no meaning there.", draft.Compute(share), share.Value!, Kind.Rate, "{0}<1")
        );

    /// <summary>Arithmetic would take a cleared cell for zero, and a statistic would pass over text.</summary>
    public void StillNumbers(IReadOnlyList<Area> ranges, int count, string sheet) =>
        Add(
            $"The numbers on {sheet} are still numbers",
            "A cell was cleared or holds text, and would count as zero or be passed over.",
            draft.Compute(Term.Fill("COUNT({0})", new NumberValue(count), Term.List([.. ranges.Select(Term.Of)]))),
            new NumberValue(count),
            Kind.Number,
            "{0}={1}"
        );

    /// <summary>AND and OR pass over text and empty cells.</summary>
    public void StillTruths(IReadOnlyList<Area> ranges, string sheet) =>
        Add(
            $"Conditions on {sheet} that hold text or nothing",
            "Each must be TRUE or FALSE.",
            draft.Compute(
                Term.Fill(
                    "SUM({0})",
                    None,
                    Term.List([.. ranges.Select(range => Term.Fill("SUMPRODUCT(ISTEXT({0})+ISBLANK({0}))", null, Term.Of(range)))])
                )
            ),
            None,
            Kind.Number,
            "{0}={1}"
        );

    public void NoErrors(Area cells, string sheet) =>
        Add(
            $"Errors on {sheet}",
            "A figure cannot be computed from these inputs.",
            draft.Compute(Term.Fill("SUMPRODUCT(--ISERROR({0}))", None, Term.Of(cells))),
            None,
            Kind.Number,
            "{0}={1}"
        );

    private IEnumerable<Slot> ItemsUnchanged(Vector vector, Kind kind, string what, string otherwise)
    {
        var terms = vector.Items.OfType<Term>().ToList();
        var isNumeric = terms.TrueForAll(term => Stored.Number(term.Value) is not null);
        if (
            terms.Count < Math.Max(3, vector.Items.Count)
            || terms.TrueForAll(term => term.IsFixed)
            || terms.Exists(term => term.Value is null or Blank)
        )
        {
            return vector.Items.SelectMany(
                (item, i) =>
                    Unchanged(item, kind, vector.Labels is null ? what : $"{what}[{TableValue.KeyOf(vector.Labels[i])}]", otherwise)
            );
        }

        var now = draft.Range(vector, what, "now", kind);
        return now.Guards.Append(Once("same", now, () =>
            {
                var copy = Area.Spanning(
                    draft.Column(terms.ConvertAll(term => new Slot(term.Value)), vector.Labels, $"{what}, as exported", "for a check", kind)
                )!;
                var form =
                    isNumeric ? $"SUMPRODUCT(1-({Same}))"
                    : terms[0].Value is BooleanValue ? "SUMPRODUCT(--({0}<>{1}))"
                    : "SUMPRODUCT(1-EXACT({0},{1}))";
                return Add(
                    $"Changed cells in {what}",
                    otherwise,
                    draft.Compute(Term.Fill(form, None, now, Term.Of(copy)) with { Guards = [] }),
                    None,
                    Kind.Number,
                    "{0}={1}"
                );
            }));
    }

    private Slot Equal(Term term, Kind kind, string what, string otherwise) => Once("same", term, () => Add(
                $"{what} is unchanged",
                otherwise,
                draft.Compute(term with { Guards = [] }),
                term.Value!,
                kind,
                Stored.Number(term.Value) is not null ? Same
                    : term.Value is BooleanValue ? "{0}={1}"
                    : "EXACT({0},{1})"
            ));

    private Slot Once(string purpose, Term term, Func<Slot> make)
    {
        var key = purpose + term.Write(area => $"\0{(areas.TryAdd(area, areas.Count) ? areas.Count - 1 : areas[area])}\0");
        return known.GetValueOrDefault(key) ?? (known[key] = make());
    }

    private Slot Add(string what, string otherwise, Slot now, Value exported, Kind kind, string test)
    {
        var then = new Slot(exported);
        then.Format = now.Format = NumberFormats.For(kind, [kind == Kind.Number && test == "{0}={1}" ? new(exported, Look.Label) : now]);
        var holds = new Slot(BooleanValue.Of(true), formula: Term.Fill($"IFERROR({test},FALSE)", null, Term.Of(now), Term.Of(then)));
        all.Add(new(what, otherwise, now, then, holds));
        draft.Names.Request(new(holds, holds), FormattableString.Invariant($"check_{all.Count}"), Translator.LastRank);
        return holds;
    }
}
