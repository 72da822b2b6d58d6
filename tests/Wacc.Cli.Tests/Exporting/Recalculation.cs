using System.Diagnostics;
using System.Text.Json;

namespace Wacc.Cli.Tests.Exporting;

/// <summary>Exports workbooks, changes their inputs, and has one run of LibreOffice recalculate them all from nothing.</summary>
internal sealed class Recalculation : IDisposable
{
    private readonly List<(string Name, Action<Spreadsheet, List<string>> Judge)> cases = [];

    public Scratch Scratch { get; } = new();

    /// <param name="call">A target and its flags.</param>
    public string Export(params string[] call)
    {
        var path = Scratch.PathOf($"{Guid.NewGuid():N}.xlsx");
        Call.Wacc(["export", .. call, "-o", path]).Exits(0);
        return path;
    }

    /// <summary>Every formula must come to its stored value, and every named figure to that of <c>wacc run</c>.</summary>
    public void Reproduces(string workbook, params string[] call)
    {
        using var exported = new Spreadsheet(workbook);
        var stored = exported
            .Cells.Where(cell => cell.Value.CellFormula is not null)
            .Select(cell => (Address: cell.Key, cell.Value.CellFormula!.Text, Value: exported[cell.Key]))
            .ToList();
        Add(string.Join(' ', call), exported, (found, faults) =>
        {
            faults.AddRange(
                stored
                    .Where(cell => !Spreadsheet.Agree(cell.Value, found[cell.Address]))
                    .Take(5)
                    .Select(cell => $"{cell.Address} ={cell.Text} is {found[cell.Address]}, not {cell.Value}")
            );
            Compare(found, call, faults, mayStop: false);
        });
    }

    /// <summary>After a change, every figure must be that of a call which makes the same change.</summary>
    /// <param name="mayStop">A figure may be an error instead, provided that the alarm is raised.</param>
    public void Follows(string workbook, Action<Spreadsheet> change, string[] call, bool mayStop = false) =>
        After(workbook, string.Join(' ', call), change, (found, faults) => Compare(found, call, faults, mayStop));

    /// <summary>After a change, the alarm must be raised on the summary, and these figures must be errors.</summary>
    public void Stops(string workbook, string name, Action<Spreadsheet> change, params string[] figures) =>
        After(workbook, name, change, (found, faults) =>
        {
            faults.AddRange(IsAlarmed(found) ? [] : ["there is no alarm"]);
            faults.AddRange(
                figures
                    .Where(figure => found[figure] is not (string and ['#', ..]))
                    .Select(figure => $"{figure} still shows {found[figure]}")
            );
        });

    public void Verify()
    {
        var start = new ProcessStartInfo(
            Needs.Program("soffice")!,
            [
                $"-env:UserInstallation={new Uri(Scratch.PathOf("profile"))}",
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                Scratch.PathOf("out"),
                .. cases.Select((_, i) => Scratch.PathOf($"{i}.xlsx")),
            ]
        )
        {
            RedirectStandardOutput = true,
        };
        using (var office = Process.Start(start)!)
        {
            office.StandardOutput.ReadToEnd();
            office.WaitForExit();
        }

        var report = new List<string>();
        foreach (var (index, (name, judge)) in cases.Index())
        {
            using var found = new Spreadsheet(Scratch.PathOf($"out/{index}.xlsx"));
            var faults = new List<string>();
            judge(found, faults);
            report.AddRange(faults.Take(8).Select(fault => $"{name}: {fault}"));
        }

        Assert.True(report.Count == 0, string.Join('\n', report.Take(100)));
    }

    public void Dispose() => Scratch.Dispose();

    private static bool IsAlarmed(Spreadsheet found) =>
        found["Summary!A2"] is string alarm && alarm.StartsWith("DO NOT RELY", StringComparison.Ordinal);

    private static void Compare(Spreadsheet found, string[] call, List<string> faults, bool mayStop)
    {
        var run = Call.Wacc(["run", .. call, "--format", "json"]);
        if (IsAlarmed(found) ? !mayStop : run.Output == "")
        {
            faults.Add(run.Output == "" ? $"there is no alarm, though the engine says {run.Error}" : "the alarm is raised");
        }

        foreach (var figure in run.Output == "" ? [] : run.Json.GetProperty("figures").EnumerateObject().ToList())
        {
            if (
                figure.Value.GetProperty("value") is { ValueKind: JsonValueKind.Number } value
                && found[found.Names.ContainsKey(figure.Name) ? figure.Name : "_" + figure.Name] is var shown
                && !Spreadsheet.Agree(value.GetDouble(), shown)
                && !(mayStop && IsAlarmed(found) && shown is string and ['#', ..])
            )
            {
                faults.Add($"{figure.Name} is {shown}, not {value}");
            }
        }
    }

    private void After(string workbook, string name, Action<Spreadsheet> change, Action<Spreadsheet, List<string>> judge)
    {
        using var exported = new Spreadsheet(workbook);
        change(exported);
        Add($"changed, {name}", exported, judge);
    }

    private void Add(string name, Spreadsheet workbook, Action<Spreadsheet, List<string>> judge)
    {
        workbook.SaveStripped(Scratch.PathOf($"{cases.Count}.xlsx"));
        cases.Add((name, judge));
    }
}
