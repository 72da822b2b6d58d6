using Wacc.Language;
using Wacc.Language.Binding;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Names;

/// <summary>Each name that some files write, with what it stands for. It walks the syntax, since a plan leaves out the rules that were replaced.</summary>
internal sealed class NameIndex
{
    private readonly Compilation compilation;
    private readonly List<Occurrence> occurrences = [];

    public NameIndex(Compilation compilation, IEnumerable<SyntaxTree> trees)
    {
        this.compilation = compilation;
        foreach (var member in trees.SelectMany(tree => tree.Declarations))
        {
            Visit(member, new(null, null));
        }
    }

    public IReadOnlyList<Occurrence> Occurrences => occurrences;

    public Occurrence? At(int offset) => occurrences.Find(name => name.Location.Start <= offset && offset <= name.Location.End);

    private void Visit(Member member, Context context)
    {
        switch (member)
        {
            case BlockSyntax block:
                occurrences.Add(new(block.Name.Location, new BlockSymbol(block)));
                Array.ForEach([block.Extends, block.Under, block.After], link => Block(link));
                foreach (var inner in block.Members)
                {
                    Visit(inner, new(block, block.Kind == BlockKind.Standard ? null : compilation.ScopeOf(block)));
                }

                return;
            case FunctionSyntax function:
                Function(function, context);
                return;
            case RequirementSyntax requirement:
                Visit(requirement.Condition, context);
                return;
            case NamedMember named when context.Scope is { } scope:
                Subject(named, scope);
                foreach (var step in named.Steps)
                {
                    var value = step is { Kind: StepKind.Adjust, Value: NameSyntax bare }
                        ? new CallSyntax(bare.Location, bare, [])
                        : step.Value;
                    Visit(value, context with { Screened = step.Kind == StepKind.Screen ? named.Name.Text : null });
                }

                return;
        }
    }

    private void Function(FunctionSyntax syntax, Context context)
    {
        var function = Callable.Of(syntax);
        occurrences.Add(new(syntax.Name.Location, new FunctionSymbol(function)));
        occurrences.AddRange(
            syntax.Parameters.Select((parameter, i) => new Occurrence(parameter.Name.Location, new ParameterSymbol(function, i)))
        );
        foreach (var part in syntax.Parameters.Select(parameter => parameter.Default).Append(syntax.Body))
        {
            Visit(part, context with { Function = function });
        }
    }

    // The name that a statement is about, the columns that it declares or writes, and its value.
    private void Subject(NamedMember member, Scope scope)
    {
        var (at, parts) = (member.Name.Location, member.Name.Text.Split('.'));
        Figure(scope, parts[0], at with { End = at.Start + parts[0].Length });
        if (parts is [_, var column])
        {
            Figure(scope, member.Name.Text, at with { Start = at.End - column.Length });
        }

        var (kind, value) = member switch
        {
            SlotSyntax slot => (slot.Kind, null),
            RuleSyntax rule => (rule.Kind, rule.Value),
            GivenSyntax given => (null, given.Value),
            PublishedSyntax published => (null, published.Value),
            _ => ((KindSyntax?)null, (member as UncertainSyntax)?.Distribution),
        };
        foreach (var heading in (kind?.Columns?.Select(declared => declared.Name) ?? []).Concat((value as TableSyntax)?.Columns ?? []))
        {
            Figure(scope, $"{parts[0]}.{heading.Text}", heading.Location);
        }

        Visit(value, new(scope.Block, scope));
    }

    private void Visit(Expression? syntax, Context context)
    {
        var parts = syntax switch
        {
            NameSyntax name => Name(name, context),
            MemberSyntax member => Member(member, context),
            CallSyntax call => Call(call, context),
            _ => syntax?.Parts() ?? [],
        };
        foreach (var part in parts)
        {
            Visit(part, context);
        }
    }

    // These three note their own names, and return the parts that are left to visit.
    private Expression[] Name(NameSyntax name, Context context)
    {
        if (context.Function?.IndexOf(name.Text) is >= 0 and var index)
        {
            occurrences.Add(new(name.Location, new ParameterSymbol(context.Function, index)));
        }
        else if (context.Scope is { } scope && !Figure(scope, name.Text, name.Location) && context.Screened is { } table)
        {
            Figure(scope, $"{table}.{name.Text}", name.Location);
        }

        return [];
    }

    private Expression[] Member(MemberSyntax member, Context context)
    {
        if (member.Owner is not NameSyntax owner || context.Function?.IndexOf(owner.Text) >= 0)
        {
            return [member.Owner];
        }

        if (context.Scope is { } scope && Figure(scope, owner.Text, owner.Location))
        {
            Figure(scope, $"{owner.Text}.{member.Member.Text}", member.Member.Location);
        }
        else if (Block(owner) is { Kind: BlockKind.Decision } decision)
        {
            Figure(compilation.ScopeOf(decision), member.Member.Text, member.Member.Location);
        }

        return [];
    }

    private IEnumerable<Expression> Call(CallSyntax call, Context context)
    {
        if (Callable.Find(compilation, context.Block, call.Location.Source, call.Function.Text) is { } function)
        {
            occurrences.Add(new(call.Function.Location, new FunctionSymbol(function)));
            occurrences.AddRange(
                call.Arguments.Select(argument => argument.Name)
                    .OfType<NameSyntax>()
                    .Where(name => function.IndexOf(name.Text) >= 0)
                    .Select(name => new Occurrence(name.Location, new ParameterSymbol(function, function.IndexOf(name.Text))))
            );
        }

        // `previous` may read a figure that only the earlier decision has.
        return
            call is { Function.Text: "previous", Arguments: [{ Value: NameSyntax figure }] }
            && context.Scope is { After: { } after } scope
            && !scope.Entries.ContainsKey(figure.Text)
            && Figure(compilation.ScopeOf(after), figure.Text, figure.Location)
            ? []
            : call.Arguments.Select(argument => argument.Value);
    }

    private BlockSyntax? Block(NameSyntax? name)
    {
        var block = name is null ? null : compilation.Scripts.FindBlock(name.Location.Source, name.Text);
        if (block is not null)
        {
            occurrences.Add(new(name!.Location, new BlockSymbol(block)));
        }

        return block;
    }

    private bool Figure(Scope scope, string name, Location at)
    {
        var figure = compilation.Bind(scope).Find(name);
        while (figure is { Role: Role.Inherited, Definition: FigureNode parent })
        {
            figure = parent.Figure;
        }

        var definition = figure?.Location ?? scope.Entries.GetValueOrDefault(name)?.Name.Location;
        if (definition is not null)
        {
            // A column's rule has the table's name in front.
            var own = definition.Text.Contains('.', StringComparison.Ordinal)
                ? definition with
                {
                    Start = definition.End - (at.End - at.Start),
                }
                : definition;
            occurrences.Add(new(at, new FigureSymbol(scope, name, own)));
        }

        return definition is not null;
    }

    /// <param name="Scope">Null where there are no figures: outside any block, and in a standard.</param>
    /// <param name="Screened">Inside a screen, the table whose columns need no prefix.</param>
    private sealed record Context(BlockSyntax? Block, Scope? Scope, Callable? Function = null, string? Screened = null);
}
