using System.Text.Json;
using Wacc.Engine.Explaining;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>The properties of one derivation. What does not apply is left out.</summary>
internal static class DerivationJson
{
    public static void Write(Utf8JsonWriter json, Derivation derivation)
    {
        var figure = derivation.Figure;
        Optional(json, "title", figure.Title);
        Optional(json, "rule", derivation.Rule);
        if (derivation.Subject.IsColumn)
        {
            json.WriteObjects("cells", derivation.Workings, working =>
            {
                json.WriteString("key", working.Result.Row);
                Write(json, working);
            });
        }
        else
        {
            Write(json, derivation.Workings[0]);
        }

        Optional(json, "parts", derivation.Parts, part => Write(json, part));
        Optional(json, "screens", derivation.Screens, screen =>
        {
            json.WriteString("name", screen.Step.Name);
            json.WriteString("condition", screen.Condition);
            json.WriteBoolean("skipped", screen.Step.IsOmitted);
            json.WriteObjects("dropped", screen.Fallen, fallen =>
            {
                json.WriteString("key", fallen.Row);
                json.WriteString("filled", fallen.Why);
            });
        });
        Optional(json, "file", derivation.File?.Name);
        Optional(json, "clauses", derivation.File is null ? null : DerivationText.Clauses(derivation.File.Clauses));
        Optional(json, "sha256", derivation.File?.Sha256);
        Optional(json, "notes", [.. figure.Notes, .. figure.Print?.Syntax.Notes ?? []]);
        Optional(json, "citations", figure.Citations);
        Optional(json, "printedIn", figure.Print?.Syntax.Citations ?? []);
        Optional(json, "erratum", figure.Print is { IsCheck: true } print ? print.Erratum : null);
    }

    private static void Write(Utf8JsonWriter json, Working working)
    {
        var result = working.Result;
        json.WriteValue("value", result.Value);
        json.WriteString("origin", result.OriginWord);
        if (result.Printed is { Value: not Blank } printed)
        {
            json.WriteValue("published", printed.Value);
        }

        Optional(json, "needs", result.Needs);
        Optional(json, "filled", working.Filled);
        Optional(json, "steps", working.Steps, step =>
        {
            json.WriteString("name", step.Step.Name);
            json.WriteString("text", step.Filled);
            json.WriteValue("before", step.Before);
            json.WriteValue("after", step.After);
            json.WriteBoolean("skipped", step.IsSkipped);
        });
    }

    private static void Write(Utf8JsonWriter json, Part part)
    {
        json.WriteString("call", part.Text);
        Optional(json, "key", part.Row);
        json.WriteValue("value", part.Value);
        Optional(json, "body", part.Body);
        Optional(json, "leftOut", part.LeftOut);
        if (part.Sample is not { } sample)
        {
            return;
        }

        json.WriteDate("from", sample.Window?.First);
        json.WriteDate("to", sample.Window?.Last);
        json.WriteDate("first", sample.Used?.Dates[0]);
        json.WriteDate("last", sample.Used?.Dates[^1]);
        json.WriteString("frequency", sample.Used is null ? null : Periods.Adjective(sample.Used.Frequency));
        json.WriteNumber("observations", sample.Used?.Count ?? 0);
        if (sample.ReturnCount is { } returns)
        {
            json.WriteNumber("returns", returns);
        }

        json.WriteNumber("unmatched", sample.Unmatched);
        json.WriteObjects("series", sample.Series, series =>
        {
            json.WriteString("name", series.Name);
            json.WriteNumber("periods", series.Gaps.Expected);
            json.WriteNumber("missing", series.Gaps.Missing);
        });
    }

    private static void Optional(Utf8JsonWriter json, string name, string? text)
    {
        if (text is { Length: > 0 })
        {
            json.WriteString(name, text);
        }
    }

    private static void Optional(Utf8JsonWriter json, string name, IReadOnlyList<string> texts)
    {
        if (texts.Count > 0)
        {
            json.WriteStrings(name, texts);
        }
    }

    private static void Optional<T>(Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<T> write)
    {
        if (items.Count > 0)
        {
            json.WriteObjects(name, items, write);
        }
    }
}
