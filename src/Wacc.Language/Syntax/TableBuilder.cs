using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Turns the rows of a written table into syntax.</summary>
internal sealed class TableBuilder(SourceText source, StatementParser parser, ExpressionBuilder expressions, List<Diagnostic> diagnostics)
{
    private static readonly string[] MarksOfNothing = ["-", "--", "\u2013", "\u2014", "\u2212", "n/a", "n.a.", "n.a", "..", "..."];

    public Expression Build(Location at, List<Statement> rows)
    {
        if (rows.Count == 0 || !rows[0].Cells.TrueForAll(cell => cell is [{ IsWord: true }]))
        {
            // With no columns to go by, no row can be judged.
            Withdraw(at with { Start = rows.Count == 0 ? at.End : rows[0].First.Start });
            diagnostics.Add(Messages.BadHeading(rows.Count == 0 ? at : rows[0].In(source)));
            return new BadExpression(at);
        }

        NameSyntax[] columns = [.. rows[0].Cells.Select(cell => new NameSyntax(At(cell), cell[0].Text))];
        var body = rows.Skip(1).TakeWhile(_ => diagnostics.Count <= Limits.SyntaxErrors).Select(Row).ToList();
        var ragged = body.OfType<TableRowSyntax>().Where(row => row.Cells.Count != columns.Length).ToList();
        diagnostics.AddRange(
            ragged.Count > 1 && ragged.Count == body.Count && ragged.TrueForAll(row => row.Cells.Count == ragged[0].Cells.Count)
                ? [Messages.RaggedHeading(rows[0].In(source), ragged[0].Cells.Count, columns.Length)]
                : ragged.Select(row => Messages.RaggedRow(row.Location, row.Cells.Count, columns.Length))
        );
        return ragged.Count > 0 || body.Contains(null) ? new BadExpression(at) : new TableSyntax(at, columns, body!);
    }

    private TableRowSyntax? Row(Statement row)
    {
        var unquoted = row.Cells.FindAll(IsUnquoted).ConvertAll(At);
        foreach (var cell in unquoted)
        {
            Withdraw(cell);
            diagnostics.Add(Messages.UnquotedCell(cell, MeansNothing(cell)));
        }

        var cells =
            row.IsSpoilt || unquoted.Count > 0 ? null : parser.Parse(row.Tokens, p => p.row())?.cell().Select(expressions.Cell).ToList();
        return cells is null || cells.Exists(cell => cell is not (null or LiteralSyntax))
            ? null
            : new(row.In(source), [.. cells.Cast<LiteralSyntax?>()]);
    }

    private static bool MeansNothing(Location cell) => MarksOfNothing.Contains(cell.Text, StringComparer.OrdinalIgnoreCase);

    private bool IsUnquoted(List<Token> cell) =>
        cell is [{ Type: not NUMBER } first, ..] && (first.IsWord ? !cell.Exists(token => token.Type == STRING) : MeansNothing(At(cell)));

    // What was said about single characters gives way to one message about the whole.
    private void Withdraw(Location at) =>
        diagnostics.RemoveAll(diagnostic => diagnostic.Location!.Start >= at.Start && diagnostic.Location.End <= at.End);

    private Location At(List<Token> cell) => new(source, cell[0].Start, cell[^1].End);
}
