namespace Wacc.Estimation;

/// <summary>Refuses an argument that lies outside a formula's domain. <c>what</c> opens the sentence: "A bond's price".</summary>
internal static class Require
{
    public static double Positive(double value, string what) =>
        value > 0 && double.IsFinite(value) ? value : throw Refusal(what, "be above zero", value);

    public static double NotNegative(double value, string what) =>
        value >= 0 && double.IsFinite(value) ? value : throw Refusal(what, "not be negative", value);

    /// <summary>A rate at which money can grow or be discounted.</summary>
    public static double Rate(double value, string what) =>
        value > -1 && double.IsFinite(value) ? value : throw Refusal(what, "be above -100%", value * 100, "%");

    public static double Probability(double value, string what) =>
        value is > 0 and < 1 ? value : throw Refusal(what, "lie strictly between 0% and 100%", value * 100, "%");

    public static int Between(int value, int least, int most, string what) =>
        value >= least && value <= most
            ? value
            : throw Refusal(what, FormattableString.Invariant($"lie between {least} and {most}"), value);

    public static double Finite(double result, string what) =>
        double.IsFinite(result) ? result : throw new EstimationException($"{what} is too large to compute. Check the size of its inputs.");

    private static EstimationException Refusal(string what, string demand, double value, string unit = "") =>
        new(FormattableString.Invariant($"{what} must {demand}; it is {value:G10}{unit}."));
}
