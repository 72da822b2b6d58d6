using System.Globalization;
using CsCheck;

namespace Wacc.Estimation.Tests;

public class RoundingTests
{
    [Theory]
    [InlineData(39.285, 0.01, 39.29)]
    [InlineData(-39.285, 0.01, -39.29)]
    [InlineData(1.005, 0.01, 1.01)]
    [InlineData((0.0375 + 0.0242) / 2, 0.0001, 0.0309)]
    [InlineData(1.00005 - 1, 0.0001, 0.0001)]
    [InlineData(0.03084999999, 0.0001, 0.0308)]
    [InlineData(20585371000, 0.01, 20585371000)]
    [InlineData(20585371000.005, 0.01, 20585371000.01)]
    [InlineData(0.07125, 0.0025, 0.0725)]
    [InlineData(1250, 500, 1500)]
    [InlineData(1e300, 0.01, 1e300)]
    [InlineData(0.7, 1.0 / 3, 2.0 / 3)]
    public void Ties_go_away_from_zero_and_the_result_is_the_decimal(double value, double multiple, double expected) =>
        Assert.Equal(expected, Rounding.ToMultiple(value, multiple));

    [Fact]
    public void Zero_has_no_sign() => Assert.False(double.IsNegative(Rounding.ToMultiple(-0.001, 0.01)));

    [Fact]
    public void A_multiple_of_zero_is_refused() => Assert.Contains("above zero", Refusal(() => Rounding.ToMultiple(1, 0)));

    [Fact]
    public void It_agrees_with_decimal_arithmetic()
    {
        var cases = Cases(
            50_000,
            Gen.Select(
                Gen.Long[-1_000_000_000, 1_000_000_000],
                Gen.Int[0, 8],
                Gen.OneOf(1m, 0.1m, 0.05m, 0.01m, 0.0025m, 0.0001m, 0.000001m)
            )
        );
        foreach (var (digits, places, multiple) in cases)
        {
            static double Nearest(decimal number) =>
                double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            var value = digits / (decimal)Math.Pow(10, places);
            var expected = Math.Round(value / multiple, MidpointRounding.AwayFromZero) * multiple;
            Assert.Equal(Nearest(expected), Rounding.ToMultiple(Nearest(value), Nearest(multiple)));
        }
    }
}
