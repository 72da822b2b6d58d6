namespace Wacc.Language;

/// <summary>Bounds on a script, far above real use, so that one from another party cannot exhaust time, memory or stack.</summary>
internal static class Limits
{
    public const int ScriptCharacters = 5_000_000;
    public const int BracketDepth = 200;
    public const int StatementTokens = 20_000;
    public const int SyntaxErrors = 200;
    public const int UsedFiles = 500;

    /// <summary>Links in a chain of <c>extends</c>, <c>after</c> and references to other decisions.</summary>
    public const int DeclarationDepth = 500;

    /// <summary>Operations made by writing out function calls and carrying windows through names, in one plan.</summary>
    public const int Expansion = 500_000;

    /// <summary>Operations on the longest path through a plan. <see cref="LargeStack"/> has room for this many.</summary>
    public const int PlanDepth = 60_000;

    /// <summary>Operations in all the plans of one script together. A decision counts its methodology's again.</summary>
    public const int Operations = 1_000_000;

    /// <summary>Values that evaluating one decision keeps: one for each operation in each row, and one for every eight items of a list.</summary>
    public const int Values = 3_000_000;

    /// <summary>Items that evaluating one decision passes to functions. An observation of a series counts for a sixteenth.</summary>
    public const int ItemsRead = 50_000_000;

    /// <summary>Rows of a table that a function makes.</summary>
    public const int GeneratedRows = 100_000;
}
