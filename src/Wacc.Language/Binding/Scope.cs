using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Binding;

/// <summary>The statements in force for one name.</summary>
/// <param name="Definition">Its source, input or rule.</param>
/// <param name="Supply">Its <c>given</c> or <c>data</c> line.</param>
internal sealed record Entry(NameSyntax Name, NamedMember? Definition = null, NamedMember? Supply = null, PublishedSyntax? Published = null)
{
    /// <summary>The layer that has the supply.</summary>
    public Scope? SuppliedIn { get; init; }

    public BlockSyntax? PublishedIn { get; init; }

    public UncertainSyntax? Uncertain { get; init; }
}

/// <summary>What is in force in a block: each layer (methodologies, then decisions, then flags) replaces by name what lies beneath it.</summary>
internal sealed class Scope
{
    private readonly List<Diagnostic> diagnostics = [];

    /// <param name="methodology">For a decision, the one that it names after <c>under</c>.</param>
    /// <param name="after">For a decision, the one that it names after <c>after</c>.</param>
    public Scope(
        Scope? beneath,
        BlockSyntax block,
        BlockSyntax? methodology,
        BlockSyntax? after,
        IEnumerable<Diagnostic> faults,
        bool isSpoilt
    )
        : this(beneath, block)
    {
        Methodology = block.Kind == BlockKind.Methodology ? block : methodology ?? Methodology;
        After = after ?? After;
        IsSpoilt |= isSpoilt || block.IsSpoilt;
        diagnostics.AddRange(faults);

        // The headline is the parent's own result, so it neither checks nor stands in for a child.
        if (Entries.GetValueOrDefault("wacc") is { Published: not null } headline)
        {
            Entries["wacc"] = headline with { Published = null };
        }

        Apply(block.Members);
    }

    /// <summary>A decision under the flags of one call.</summary>
    public Scope(Scope beneath, Overrides flags)
        : this(beneath, beneath.Block)
    {
        (Flags, AsOf) = (flags, flags.AsOf ?? AsOf);
        Apply(flags.Supplies);
    }

    private Scope(Scope? beneath, BlockSyntax block)
    {
        (Beneath, Block) = (beneath, block);
        Entries = beneath is null ? [] : new(beneath.Entries);
        Functions = beneath is null ? [] : new(beneath.Functions);
        if (beneath is not null)
        {
            (Methodology, After, Basis, AsOf) = (beneath.Methodology, beneath.After, beneath.Basis, beneath.AsOf);
            (Incomplete, IsSpoilt) = (beneath.Incomplete, beneath.IsSpoilt);
            diagnostics.AddRange(beneath.diagnostics);
        }
    }

    public Scope? Beneath { get; }

    public BlockSyntax Block { get; }

    public Overrides? Flags { get; }

    public OrderedDictionary<string, Entry> Entries { get; }

    public Dictionary<string, FunctionSyntax> Functions { get; }

    public BlockSyntax? Methodology { get; }

    public BlockSyntax? After { get; }

    public BasisSyntax? Basis { get; private set; }

    public DateOnly? AsOf { get; private set; }

    public string? Incomplete { get; private set; }

    /// <summary>A statement or a parent was lost to an error, so a name that is not found may well exist.</summary>
    public bool IsSpoilt { get; }

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>Set once it is bound.</summary>
    public Plan? Plan { get; set; }

    /// <summary>From the bottom up to this one.</summary>
    public IEnumerable<Scope> Layers => Beneath is null ? [this] : Beneath.Layers.Append(this);

    private void Apply(IEnumerable<Member> members)
    {
        // A name may have, in one block, a rule or a supply, a declaration to go with a supply, a print and an uncertainty.
        var seen = new Dictionary<string, Member>();
        foreach (var member in members.Where(member => member is not BadMember))
        {
            var name = (member as NamedMember)?.Name.Text;
            string[] claims = member switch
            {
                RuleSyntax => [$"define {name}", $"supply {name}"],
                SlotSyntax => [$"define {name}"],
                GivenSyntax or DataSyntax => [$"supply {name}"],
                _ => [$"{member.GetType().Name} {name}"],
            };
            if (claims.Select(seen.GetValueOrDefault).FirstOrDefault(first => first is not null) is { } earlier)
            {
                diagnostics.Add(
                    member is NamedMember named
                        ? Messages.DefinedTwice(named.Name.Location, name!, earlier.Location)
                        : Messages.Repeated(
                            member.Location,
                            member switch
                            {
                                AsOfSyntax => "the date",
                                BasisSyntax => "the basis",
                                _ => "'incomplete'",
                            }
                        )
                );
                continue;
            }

            Array.ForEach(claims, claim => seen[claim] = member);
            Apply(member);
        }
    }

    private void Apply(Member member)
    {
        switch (member)
        {
            case BasisSyntax basis:
                Basis = basis;
                break;
            case AsOfSyntax date:
                AsOf = date.Date;
                break;
            case IncompleteSyntax incomplete:
                Incomplete = incomplete.Reason;
                break;
            case FunctionSyntax function:
                Functions[function.Name.Text] = function;
                break;
            case NamedMember named:
                Entries[named.Name.Text] = Replace(Entries.GetValueOrDefault(named.Name.Text) ?? new(named.Name), named);
                break;
        }
    }

    private Entry Replace(Entry entry, NamedMember member)
    {
        var withoutInherited = entry.SuppliedIn == this ? entry : entry with { Supply = null, SuppliedIn = null };
        return member switch
        {
            RuleSyntax or SlotSyntax => withoutInherited with { Name = member.Name, Definition = member },
            PublishedSyntax published => (entry.Supply is DataSyntax ? entry : withoutInherited) with
            {
                Published = published,
                PublishedIn = Block,
            },
            UncertainSyntax uncertain => entry with { Uncertain = uncertain },
            _ => entry with { Supply = member, SuppliedIn = this },
        };
    }
}
