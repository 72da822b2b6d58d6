using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The 082 series: workbooks.</summary>
internal static partial class Messages
{
    public static Diagnostic NotAWorkbook(string path) => Error(820, null, $"A workbook's name ends in .xlsx, and '{path}' does not.");

    public static Diagnostic WouldReplaceData(string path) =>
        Error(821, null, $"{path} holds data that the decision reads, and is left unchanged. Give the workbook another name.");

    public static Diagnostic SheetTooLarge(string sheet) =>
        Error(822, null, $"The sheet '{sheet}' would need more rows or columns than a spreadsheet has. Use fewer rows, draws or windows.");

    public static Diagnostic WorkbookWithoutWacc(string decision, IReadOnlyList<string> needs) =>
        Warning(830, null, $"The workbook has no wacc, since '{decision}' lacks {Wording.List(needs)}.");
}
