using Wacc.Engine.Evaluating;
using Wacc.Engine.Explaining;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>A derivation in words, the same in <c>explain</c> and in the report.</summary>
/// <param name="mostRows">How many of a column's rows get a line.</param>
internal sealed class DerivationText(Derivation derivation, int mostRows = 200)
{
    private Figure Figure => derivation.Figure;

    private bool IsColumn => derivation.Subject.IsColumn;

    /// <summary>The value with up to four decimals, the print as it was printed, or how many cells there are. Empty for a series.</summary>
    public static string ValueOf(Subject subject) =>
        subject.Rows switch
        {
            [] => "",
            [var row] => ValueOf(subject.At(row)),
            _ => Wording.Count(subject.Rows.Count, "cell"),
        };

    /// <summary>As in "computed", or "3 as-printed, 7 computed".</summary>
    public static string OriginOf(Subject subject) =>
        subject.Rows.Select(subject.At).CountBy(cell => cell.OriginWord).ToList() switch
        {
            [] => subject.Figure.Rows is { } rows && subject.Evaluation.Known(rows.Table) is Unavailable ? "missing" : "not run",
            [var only] => only.Key,
            var mixed => string.Join(", ", mixed.Select(origin => $"{origin.Value} {origin.Key}")),
        };

    public static string Clauses(DataClauses clauses)
    {
        static string? Quoted(string word, string? text) => text is null ? null : $"{word} \"{text}\"";
        string?[] parts =
        [
            Quoted("sheet", clauses.Sheet),
            Quoted("column", clauses.Column),
            clauses.Unit is null ? null : $"in {clauses.Unit}",
            clauses.Dates is null ? null : $"dates {clauses.Dates} first",
            clauses.DecimalMark is null ? null : $"decimal {clauses.DecimalMark}",
            Quoted("encoding", clauses.Encoding),
            clauses.Weeks is null ? null : $"weeks {clauses.Weeks}",
        ];
        return string.Join(' ', parts.OfType<string>());
    }

    /// <summary>As in "60 monthly observations from 2016-04-30 to 2021-03-31".</summary>
    public static string Observations(Sample sample) =>
        sample.Used switch
        {
            null => "no observation",
            { Count: 1 } one => $"the observation of {one.Dates[0]:O}",
            var used =>
                $"{used.Count} {Periods.Adjective(used.Frequency)} {(sample.Series[0].View.Sampling is { Average: true } ? "averages" : "observations")} "
                    + $"from {used.Dates[0]:O} to {used.Dates[^1]:O}{(sample.ReturnCount is { } returns ? $", giving {returns} returns" : "")}",
        };

    /// <summary>What a sample lacks or lost, if anything.</summary>
    public static IEnumerable<string> Dropped(Sample sample) =>
        [
            .. sample
                .Series.Where(series => series.Gaps.Missing > 0)
                .Select(series =>
                    $"{series.Name} has no value for {series.Gaps.Missing} of {Wording.Count(series.Gaps.Expected, Period(series.View.Data.Frequency))}"
                ),
            .. sample.Unmatched > 0
                ? [$"{Wording.Count(sample.Unmatched, "observation")} on dates that only one series has"]
                : Array.Empty<string>(),
        ];

    public IEnumerable<Detail> Details() =>
        [
            .. Labelled("title", Figure.Title is null ? [] : [Figure.Title]),
            .. Rule(),
            .. IsColumn ? Column() : Single(derivation.Workings[0]),
            .. derivation.Screens.SelectMany(Screen),
            .. derivation.File is { } file
                ? [new("file", $"{file.Name} {Clauses(file.Clauses)}".TrimEnd()), new("sha256", file.Sha256)]
                : Array.Empty<Detail>(),
            .. Lacks(),
            .. Labelled(
                "about",
                Figure.Facts.Count == 0 ? [] : [string.Join(", ", Figure.Facts.Select(fact => $"{fact.Name}: {Formula.Of(fact.Value)}"))]
            ),
            .. Labelled("note", Figure.Notes),
            .. Labelled("cite", Figure.Citations),
            .. Print(),
        ];

    private static string ValueOf(Resolved result) =>
        result switch
        {
            { Value: Unavailable or SeriesValue } => "",
            { Value: RatingValue rating } => rating.Rating.ToString(),
            { StoodIn: true, Needs.Count: > 0, Value: NumberValue } => Cells.Print(result.Printed).Text,
            _ => ValueText.Of(result.Value, result.Figure.Kind),
        };

    private static string Period(Frequency frequency) => frequency == Frequency.Daily ? "weekday" : Periods.Adjective(frequency)[..^2];

    private static IEnumerable<Detail> Labelled(string label, IEnumerable<string> texts) =>
        texts.Select((text, i) => new Detail(i == 0 ? label : "", text));

    private static string Told(Part part) =>
        part.Value is SeriesValue ? part.Text : $"{part.Text} = {ValueText.Of(part.Value, part.Call.Kind)}";

    private IEnumerable<Detail> Rule()
    {
        if (derivation.Rule is { } rule && (IsColumn || rule != ValueOf(derivation.Subject) || Figure.Steps.Any()))
        {
            yield return new(
                Figure.IsSupplied
                    ? Figure.IsSet
                        ? "set"
                        : "given"
                    : "rule",
                rule
            );
        }

        // Where each step is not told with its effect, it is still part of the rule.
        if (IsColumn || (derivation.Workings[0].Steps.Count == 0 && derivation.Screens.Count == 0))
        {
            foreach (var (step, text) in derivation.Steps)
            {
                yield return new("step", text + (step.IsOmitted ? ": left out by --without" : ""));
            }
        }
    }

    private IEnumerable<Detail> Single(Working working)
    {
        if (working.Filled is { } filled && filled != ValueOf(working.Result))
        {
            yield return new("", $"= {filled}");
        }

        foreach (var detail in Limited(derivation.Parts, part => Explained(part, working.Result)))
        {
            yield return detail;
        }

        foreach (var step in working.Steps)
        {
            yield return new("step", $"{step.Filled}: {Effect(step)}", (step.After as NumberValue)?.Number);
        }

        if (working.Result.Value is TableValue table)
        {
            yield return new("rows", Wording.List(table.Rows.DefaultIfEmpty("none"), most: mostRows));
        }

        if (derivation.File is not null && working.Result.Value is SeriesValue { View: var view } && view.Visible() is { Count: > 0 } clip)
        {
            var later = view.Data.Count - clip.End;
            yield return new(
                "data",
                $"{clip.Count} {Periods.Adjective(view.Data.Frequency)} values from {clip.First:O} to {clip.Last:O}"
                    + (later > 0 ? $"; {later} later than the decision {(later == 1 ? "is" : "are")} hidden" : "")
            );
        }
    }

    private IEnumerable<Detail> Explained(Part part, Resolved result)
    {
        var number = (part.Value as NumberValue)?.Number;
        if (part.Call is FunctionNode call)
        {
            var source = call.Function.Citations is { Count: > 0 } citations ? $" ({string.Join("; ", citations)})" : "";
            var value =
                part.Value is NumberValue && part.Body != ValueText.Of(part.Value, call.Kind)
                    ? $" = {ValueText.Of(part.Value, call.Kind)}"
                    : "";
            yield return new("where", $"{call.Name} is {part.Body}{value}{source}", number);
        }
        else if (part.Value != result.Value || derivation.Parts.Count > 1)
        {
            yield return new("where", (part.Row is null || part.Row == result.Row ? "" : $"{part.Row}: ") + Told(part), number);
        }

        foreach (var detail in Evidence(part))
        {
            yield return detail;
        }
    }

    private IEnumerable<Detail> Evidence(Part part) =>
        [
            .. part.Sample is { } sample
                ? [sample.Window is { } window ? new("window", $"{window}: {Observations(sample)}") : new("reads", Observations(sample))]
                : Array.Empty<Detail>(),
            .. Labelled("dropped", part.Sample is null ? [] : Dropped(part.Sample)),
            .. Labelled("dropped", part.LeftOut.Count == 0 ? [] : [$"{Wording.List(part.LeftOut, most: mostRows)}, for an empty cell"]),
        ];

    private string Effect(StepTaken step)
    {
        // An adjusting function may turn a rate into a plain number.
        string Text(Value value) =>
            ValueText.Of(value, ReferenceEquals(value, step.Before) && step.Step.Input.Kind.IsRate ? step.Step.Input.Kind : Figure.Kind);
        return step.IsSkipped
                ? $"left out{(step.Step.IsOmitted ? " by --without" : ", with nothing before it")}, so still {Text(step.After)}"
            : step.After is SeriesValue ? "applied to each observation"
            : step.Before == step.After ? $"leaves {Text(step.After)}"
            : $"{Text(step.Before)} → {Text(step.After)}{(step.Previous is null ? "" : $", after {Text(step.Previous)} in {derivation.Subject.Evaluation.Earlier()!.Plan.Name}")}";
    }

    private IEnumerable<Detail> Column()
    {
        var parts = derivation.Parts.ToLookup(part => part.Row);
        var workings = derivation.Workings.Where(working => working.Result.Value is not SeriesValue).ToList();
        var isMixed = workings.DistinctBy(working => working.Result.OriginWord).Count() > 1;
        string Head(Resolved cell) =>
            $"{cell.Row}: {ValueOf(cell)}{(isMixed || cell.IsMissing ? $" ({cell.OriginWord})" : "")}".Replace(
                "  ",
                " ",
                StringComparison.Ordinal
            );

        // Cells with no arithmetic of their own run on in one paragraph.
        if (
            workings.TrueForAll(working =>
                (working.Filled is null || working.Filled == ValueOf(working.Result))
                && working.Steps.Count == 0
                && !parts.Contains(working.Result.Row)
            )
        )
        {
            var rest = workings.Count > mostRows ? $"; and {workings.Count - mostRows} more" : "";
            return workings.TrueForAll(working => working.Result.IsMissing || working.Result.Value == new TextValue(working.Result.Row!))
                ? []
                : [new("cells", string.Join("; ", workings.Take(mostRows).Select(working => Head(working.Result))) + rest)];
        }

        string Line(Working working)
        {
            var samples = parts[working.Result.Row].Select(part => part.Sample).OfType<Sample>().ToList();
            string[] facts =
            [
                working.Filled is null
                || (
                    samples.Count == 1
                    && parts[working.Result.Row].First().Value == (working.Steps is [var first, ..] ? first.Before : working.Result.Value)
                )
                    ? ""
                    : working.Filled,
                .. samples.Select(Observations).Distinct(),
                .. samples.SelectMany(Dropped).Distinct().Select((dropped, i) => i == 0 ? $"dropped: {dropped}" : dropped),
                .. working.Steps.Where(step => !step.IsSkipped).Select(step => $"{step.Step.Name} {Effect(step)}"),
            ];
            return string.Join(
                " from ",
                new[] { Head(working.Result), string.Join("; ", facts.Where(fact => fact != "")) }.Where(text => text != "")
            );
        }

        var windows = derivation
            .Parts.Where(part => part.Row is not null)
            .Select(part => part.Sample?.Window)
            .OfType<Window>()
            .Distinct()
            .Select(window => window.ToString());
        return
        [
            .. parts[null].SelectMany(part => Evidence(part).Prepend(new("where", Told(part)))),
            .. Labelled("window", windows.Any() ? [Wording.List(windows)] : []),
            .. Limited(workings, working =>
                [new(working == workings[0] ? "cells" : "", Line(working), (working.Result.Value as NumberValue)?.Number)]
            ),
        ];
    }

    private IEnumerable<Detail> Screen(Screening screen) =>
        [
            new("screen", $"{screen.Step.Name}: {screen.Condition}"),
            new("", screen.Step.IsOmitted ? "left out by --without" : $"keeps {screen.Before - screen.Fallen.Count} of {screen.Before}"),
            .. Limited(screen.Fallen.GroupBy(row => row.Why, row => row.Row).ToList(), reason =>
                [new("", $"drops {Wording.List(reason, most: mostRows)}: {Failed(reason.Key)}")]
            ),
        ];

    private static string Failed(string condition) =>
        condition switch
        {
            "false" or "not true" => $"it is {condition}",
            "empty" => "the cell is empty",
            _ => $"{condition} does not hold",
        };

    private IEnumerable<Detail> Lacks()
    {
        foreach (
            var cells in derivation
                .Workings.Select(working => working.Result)
                .Where(result => result.Needs.Count > 0)
                .GroupBy(result => result.StoodIn)
        )
        {
            var needs = cells.SelectMany(cell => cell.OtherNeeds).Distinct().ToList();
            var why =
                needs.Count > 0
                    ? $"the rule needs {Wording.List(needs, most: 8)}, which the decision does not supply"
                    : "the decision does not supply it";
            var range =
                cells.First() is { Value: NumberValue { Number: var number }, Printed.Leeway: > 0 and var leeway } && !IsColumn
                    ? $"; the true value lies between {ValueText.Of(new NumberValue(number - leeway), Figure.Kind, 10)} and {ValueText.Of(new NumberValue(number + leeway), Figure.Kind, 10)}"
                    : "";
            yield return cells.Key ? new("stand-in", $"the print, because {why}{range}") : new("missing", $"nothing is printed, and {why}");
        }
    }

    private IEnumerable<Detail> Print()
    {
        if (Figure.Print is not { } print || derivation.Subject.Restated is not null)
        {
            return [];
        }

        var result = IsColumn ? null : derivation.Workings[0].Result;
        string[] parts =
        [
            result is { StoodIn: false, Printed.Value: not (TableValue or Blank) } ? Cells.Print(result.Printed).Text : "",
            print.IsCheck ? "" : $"for {print.Decision.Name.Text}",
            print.Syntax.Citations.Count == 0 ? "" : $"in {string.Join("; ", print.Syntax.Citations)}",
        ];

        // What is said of a whole printed table is told once, with the table.
        return
        [
            .. Labelled("printed", parts.Any(part => part != "") ? [string.Join(' ', parts.Where(part => part != ""))] : []),
            .. Labelled("note", Figure.Rows is null ? print.Syntax.Notes : []),
            .. Labelled("erratum", Figure.Rows is null && print is { IsCheck: true, Erratum: { } erratum } ? [erratum] : []),
        ];
    }

    private IEnumerable<Detail> Limited<T>(IReadOnlyList<T> items, Func<T, IEnumerable<Detail>> details) =>
        [
            .. items.Take(mostRows).SelectMany(details),
            .. Labelled("", items.Count > mostRows ? [$"and {items.Count - mostRows} more"] : []),
        ];
}
