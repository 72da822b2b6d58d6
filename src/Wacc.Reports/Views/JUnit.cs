using System.Xml;
using System.Xml.Linq;
using Wacc.Engine.Replication;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>Verdicts as JUnit XML: a suite for each decision and a case for each figure. A stand-in is skipped, never passed.</summary>
internal static class JUnit
{
    public static void Write(IReadOnlyList<DecisionTest> tests, Stream stream) =>
        new XDocument(
            new XElement(
                "testsuites",
                Counts([.. tests.SelectMany(test => test.Figures)]),
                tests.Select(test => new XElement(
                    "testsuite",
                    new XAttribute("name", test.Plan.Name),
                    Counts(test.Figures),
                    test.Figures.Select(figure => Case(test, figure))
                ))
            )
        ).Save(stream);

    private static XAttribute[] Counts(IReadOnlyList<FigureVerdict> figures) =>
        [
            new("tests", figures.Count),
            new("failures", figures.Count(figure => figure.Verdict == Verdict.Differs)),
            new("errors", 0),
            new("skipped", figures.Count(figure => figure.Verdict == Verdict.AsPrinted)),
        ];

    private static XElement Case(DecisionTest test, FigureVerdict figure)
    {
        string[] parts =
        [
            $"{figure.Word}: published {Cells.Print(figure.Printed).Text}",
            TestView.Computed(figure).Text is { Length: > 0 } value ? $"computed {value}" : "",
            TestView.Note(figure),
        ];
        var message = Legal(string.Join(", ", parts.Where(part => part != "")));
        return new(
            "testcase",
            new XAttribute("classname", test.Plan.Name),
            new XAttribute("name", Legal(figure.Name)),
            figure.Verdict switch
            {
                Verdict.Differs => new XElement("failure", new XAttribute("message", message)),
                Verdict.AsPrinted => new XElement("skipped", new XAttribute("message", message)),
                _ => new XElement("system-out", message),
            }
        );
    }

    private static string Legal(string text) =>
        string.Concat(PlainText.Safe(text).EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));
}
