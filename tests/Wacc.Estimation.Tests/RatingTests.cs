namespace Wacc.Estimation.Tests;

public class RatingTests
{
    [Theory]
    [InlineData("AAA", "Aaa", 21)]
    [InlineData("A", "A2", 16)]
    [InlineData("BBB+", "Baa1", 14)]
    [InlineData(" bbb\u2212", "BAA3", 12)]
    [InlineData("BB+", "Ba1", 11)]
    [InlineData("CC", "Ca", 2)]
    [InlineData("SD", "RD", 0)]
    public void The_scales_line_up(string letters, string other, int notch)
    {
        Assert.Equal(Parse(letters), Parse(other));
        Assert.Equal(Parse(letters).GetHashCode(), Parse(other).GetHashCode());
        Assert.Equal(notch, Parse(letters).Notch);
    }

    [Fact]
    public void A_rating_is_shown_on_its_own_scale() =>
        Assert.Equal("Baa3 BBB- Aaa AAA", $"{Parse("baa3")} {Parse("bbb-")} {Parse("Aaa")} {Parse("AAA")}");

    [Theory]
    [InlineData("")]
    [InlineData("NR")]
    [InlineData("AAA+")]
    [InlineData("Baa4")]
    public void Other_text_is_no_rating(string text) => Assert.False(Rating.TryParse(text, out _));

    private static Rating Parse(string text)
    {
        Assert.True(Rating.TryParse(text, out var rating));
        return rating;
    }
}
