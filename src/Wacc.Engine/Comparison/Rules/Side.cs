using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>One of two plans that are compared. A standard figure that both have is compared on its own, so other rules see only its name.</summary>
internal sealed class Side(Plan plan, Plan other)
{
    private readonly Dictionary<Facet, Reading> readings = [];
    private readonly Dictionary<string, string> identities = [];
    private readonly HashSet<string> guessed = [];

    public Plan Plan => plan;

    /// <summary>Reads the rules of standard figures too, in place of their names. For use once the slots are paired.</summary>
    public Reading InFull => field ??= Read(Facet.None, Identity, throughStandardFigures: true);

    /// <summary>A standard figure that the other side has too.</summary>
    public bool IsCommon(Figure figure) => figure.IsStandard() && other.Find(figure.Name) is not null;

    /// <summary>Whether a slot has been paired with one of the other side.</summary>
    public bool IsPaired(string slot) => identities.ContainsKey(slot);

    /// <summary>The same for two slots that are paired, and for no others.</summary>
    public string Identity(string slot) => identities.GetValueOrDefault(slot) ?? $"unpaired {slot}";

    /// <summary>Whether a slot was paired only for being alone of its kind, so that its value may mean something else on the other side.</summary>
    public bool IsGuessed(string slot) => guessed.Contains(slot);

    public void Pair(string slot, string identity, bool isGuess)
    {
        identities[slot] = identity;
        guessed.UnionWith(isGuess ? [slot] : []);
        readings.Clear();
    }

    /// <summary>The slots that a rule reads, itself or through its helpers, in the order in which it names them.</summary>
    public IEnumerable<Node> SlotsBeneath(Node rule) => rule.Beneath(figure => !IsCommon(figure)).Where(IsSlot).DistinctBy(Slots.NameOf);

    public bool IsSlot(Node node) => Slots.NameOf(node) is not null && !(node is FigureNode reference && IsCommon(reference.Figure));

    public Reading Read(Facet ignored = Facet.None) => readings.GetValueOrDefault(ignored) ?? (readings[ignored] = Read(ignored, Identity));

    /// <param name="identity">What each slot is read as.</param>
    /// <param name="throughStandardFigures">Whether to read their rules too, in place of their names.</param>
    public Reading Read(Facet ignored, Func<string, string> identity, bool throughStandardFigures = false) =>
        new(
            node =>
                node is FigureNode reference && IsCommon(reference.Figure) && (!throughStandardFigures || reference.Figure.IsSlot())
                    ? Fingerprint.Of(reference.Figure.Name)
                : Slots.NameOf(node) is not { } slot ? null
                : node.Rows is not null || !node.Kind.IsSingle ? Fingerprint.Of($"slot {identity(slot)}").AsMany()
                : Fingerprint.Of($"slot {identity(slot)}"),
            ignored
        );
}
