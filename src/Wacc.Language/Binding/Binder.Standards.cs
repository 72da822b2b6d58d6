using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Binds a standard. Its conditions are expressions like any others, over a methodology in which every standard name is an input.</summary>
internal sealed partial class Binder
{
    private bool IsStandard => scope.Block.Kind == BlockKind.Standard;

    public static Standard BindStandard(Compilation compilation, BlockSyntax block)
    {
        var (written, at) = (compilation.ScopeOf(block), block.Name.Location);
        var inputs = StandardName.All.Select(name => new SlotSyntax(
            at,
            new(at, name.Name),
            IsSource: false,
            new(at, name.IsRate ? "rate" : "number"),
            null
        ));

        // So that `frequency(x) == weekly` needs no quotes.
        var words = Questions
            .Answers("frequency")!
            .Select(word => new RuleSyntax(at, new(at, word), null, new LiteralSyntax(at, new TextValue(word))));
        var binder = new Binder(
            compilation,
            new(
                null,
                block with
                {
                    Members = [.. inputs, .. words, .. written.Functions.Values],
                },
                null,
                null,
                written.Diagnostics,
                written.IsSpoilt
            )
        );
        List<Requirement> requirements =
        [
            .. written.Entries.Values.Select(entry => entry.Supply).OfType<RequirementSyntax>().Select(binder.BindRequirement),
        ];
        foreach (var function in written.Functions.Values)
        {
            binder.IsSound(function);
        }

        var isEmpty = requirements.Count == 0 && !written.IsSpoilt && compilation.Scripts.Diagnostics.Count == 0;
        return new(
            block,
            requirements,
            [.. binder.scope.Diagnostics.Concat(binder.diagnostics).Concat(isEmpty ? [Messages.EmptyStandard(at)] : []).Distinct()]
        );
    }

    private Requirement BindRequirement(RequirementSyntax syntax)
    {
        var condition = checks.Conform(Bind(syntax.Condition, Context.Rule), Kind.Boolean, "a requirement");
        diagnostics.AddRange(condition.Descendants(_ => false).Select(Misfit).OfType<Diagnostic>().Take(1));
        return new(syntax, condition);
    }

    private static Diagnostic? Misfit(Node node) =>
        node switch
        {
            CallNode { Function.Parameters: [{ Name: Questions.Subject }, ..], Operands: [var subject, ..] } call
                when Questions.Has(call.Function) && (subject is not FigureNode named || StandardName.Find(named.Figure.Name) is null) =>
                Messages.NeedsAFigure(subject.Location, call.Function.Name),
            CallNode { Function.Name: "==" or "!=", Operands: [var left, var right] } => NeverAnswered(left, right)
                ?? NeverAnswered(right, left),
            ConstantNode { Kind.Sort: not Sort.Table }
            or FigureNode
            or CallNode
            or ChoiceNode
            or FunctionNode
            or ListNode
            or AsOfNode
            or UnknownNode => null,
            _ => Messages.NotInAStandard(node.Location),
        };

    private static Diagnostic? NeverAnswered(Node question, Node answer) =>
        (question, answer) is (CallNode call, ConstantNode { Value: TextValue word })
        && Questions.Answers(call.Function.Name) is { } answers
        && !answers.Contains(word.Text)
            ? Messages.NeverTheAnswer(answer.Location, call.Function.Name, answers, Wording.Nearest(word.Text, answers))
            : null;
}
