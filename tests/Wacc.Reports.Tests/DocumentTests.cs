using Wacc.Reports.Documents;

namespace Wacc.Reports.Tests;

public sealed class DocumentTests
{
    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("\t@SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("say \"a, b\"", "\"say \"\"a, b\"\"\"")]
    [InlineData("two\nlines", "two lines")]
    public void Text_in_CSV_is_one_field_and_no_formula(string text, string field) =>
        Assert.Equal(
            $"name\n{field}\n",
            Csv.Of(
                new(
                    ["name"],
                    [
                        [text],
                    ]
                )
            )
        );

    [Fact]
    public void A_number_in_CSV_has_its_full_precision_and_its_sign() =>
        Assert.Equal(
            "rate\n-0.30000000000000004\n",
            Csv.Of(
                new(
                    ["rate"],
                    [
                        [new("-30%", -(0.1 + 0.2))],
                    ]
                )
            )
        );

    [Theory]
    [InlineData("risk_free_rate", "risk_free_rate")]
    [InlineData("_a_ *b* `c`", @"\_a\_ \*b\* \`c\`")]
    [InlineData("[a](b) | <i>", @"\[a\](b) \| &lt;i&gt;")]
    public void Text_in_Markdown_is_no_markup(string text, string escaped) => Assert.Equal(escaped, Markdown.Escape(text));

    [Fact]
    public void Nothing_in_text_controls_a_terminal() => Assert.Equal("\uFFFD[2J \uFFFD\uFFFD", PlainText.Safe("\e[2J\r\u009B\u202E"));

    [Fact]
    public void A_wide_table_wraps_its_text_and_loses_no_word()
    {
        var words = string.Join(' ', Enumerable.Range(1, 60).Select(i => $"word{i}"));

        var lines = PlainText
            .Of(
                new([
                    new Table(
                        ["text", Column.Numeric("value")],
                        [
                            [words, "7.88%"],
                        ]
                    ),
                ])
            )
            .TrimEnd()
            .Split('\n');

        Assert.All(lines, line => Assert.InRange(line.Length, 1, 100));
        Assert.EndsWith("  7.88%", lines[2], StringComparison.Ordinal);
        Assert.Equal(words, string.Join(' ', lines.Skip(2).Select(line => line.Replace("7.88%", "", StringComparison.Ordinal).Trim())));
    }
}
