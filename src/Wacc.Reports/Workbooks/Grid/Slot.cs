using Wacc.Language.Values;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>What a cell is for, and so how it looks.</summary>
internal enum Look
{
    /// <summary>A formula, or plain text.</summary>
    Plain,

    /// <summary>Names a row or dates an observation. It is part of the layout, so no check watches it.</summary>
    Label,
    Input,
    StandIn,

    /// <summary>The engine's result for what a spreadsheet cannot express.</summary>
    Frozen,
    Result,
    Title,
    Section,
    Heading,
    NumberHeading,
    Remark,

    /// <summary>Wraps within its column.</summary>
    Prose,
    Alarm,
}

/// <summary>One cell. Formulas refer to it before it has an address, which it gets when a sheet is laid out.</summary>
/// <param name="value">A constant, or the engine's value for the formula. Null is #N/A.</param>
internal sealed class Slot(Value? value, Look look = Look.Plain, Term? formula = null)
{
    public Value? Value => value;

    public Look Look => look;

    public Term? Formula { get; set; } = formula;

    public string Format { get; set; } = NumberFormats.General;

    /// <summary>No input reaches it.</summary>
    public bool IsFixed { get; } = formula?.IsFixed ?? look is not (Look.Input or Look.StandIn);

    public bool IsInput => look is Look.Input or Look.StandIn;

    /// <summary>The column of a block that it is in, with its position there.</summary>
    public (Strip Strip, int Index)? Home { get; set; }

    public Sheet? Sheet { get; set; }

    public int Row { get; set; }

    public int Column { get; set; }

    public static bool Wraps(Look look) => look is Look.Prose or Look.Heading or Look.NumberHeading;

    public static Slot Text(string text, Look look = Look.Plain) => new(new TextValue(text), look);
}
