using Wacc.Estimation.TimeSeries;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Syntax;

/// <summary>An expression as written.</summary>
internal abstract record Expression(Location Location)
{
    /// <summary>The expressions directly inside it. A part that was left out is null.</summary>
    public IEnumerable<Expression?> Parts() =>
        this switch
        {
            OperationSyntax operation => operation.Operands,
            ChoiceSyntax choice => [choice.Condition, choice.Then, choice.Else],
            CallSyntax call => call.Arguments.Select(argument => argument.Value),
            MemberSyntax member => [member.Owner],
            IndexSyntax index => [index.Owner, index.Key],
            ListSyntax list => list.Items,
            WindowSyntax window => (IEnumerable<Expression?>)[window.Body, window.Length, window.First, window.Last, window.Covering],
            _ => [],
        };
}

/// <summary>Stands where a fault has been reported, so that it causes no further message.</summary>
internal sealed record BadExpression(Location Location) : Expression(Location);

internal sealed record NameSyntax(Location Location, string Text) : Expression(Location);

/// <summary>A number, date, duration, text or truth value.</summary>
/// <param name="IsRate">Written with <c>%</c> or <c>bp</c>.</param>
/// <param name="LastDigit">What one unit in a number's last written digit is worth: 0.0001 for <c>4.07%</c>.</param>
internal sealed record LiteralSyntax(Location Location, Value Value, bool IsRate = false, double LastDigit = 0) : Expression(Location);

/// <summary>An operator and its one or two operands.</summary>
internal sealed record OperationSyntax(Location Location, string Operator, IReadOnlyList<Expression> Operands) : Expression(Location);

internal sealed record ChoiceSyntax(Location Location, Expression Condition, Expression Then, Expression Else) : Expression(Location);

internal sealed record CallSyntax(Location Location, NameSyntax Function, IReadOnlyList<ArgumentSyntax> Arguments) : Expression(Location);

internal sealed record ArgumentSyntax(NameSyntax? Name, Expression Value);

/// <summary>A table's column, another decision's figure, or a part of a result.</summary>
internal sealed record MemberSyntax(Location Location, Expression Owner, NameSyntax Member) : Expression(Location);

internal sealed record IndexSyntax(Location Location, Expression Owner, Expression Key) : Expression(Location);

internal sealed record ListSyntax(Location Location, IReadOnlyList<Expression> Items) : Expression(Location);

/// <summary>Each row has a cell for each column; an empty cell is null.</summary>
internal sealed record TableSyntax(Location Location, IReadOnlyList<NameSyntax> Columns, IReadOnlyList<TableRowSyntax> Rows)
    : Expression(Location);

internal sealed record TableRowSyntax(Location Location, IReadOnlyList<LiteralSyntax?> Cells);

/// <param name="Clause">From <c>over</c>, <c>from</c> or the frequency to the end.</param>
internal sealed record WindowSyntax(
    Location Location,
    Expression Body,
    Location Clause,
    Expression? Length,
    Expression? First,
    Expression? Last,
    Sampling? Sampling,
    Expression? Covering
) : Expression(Location);
