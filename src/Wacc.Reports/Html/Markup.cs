using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Html;

/// <summary>A piece of HTML. Text gets in only through a hole of <see cref="Tags"/>, where it is escaped, so none can become markup.</summary>
internal readonly record struct Markup(string Source)
{
    public static Markup None => new("");

    public static Markup Tags(Builder markup) => new(markup.ToString());

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> write) =>
        new(string.Concat(items.Select(item => write(item).Source)));

    [InterpolatedStringHandler]
    public readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder source = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string literal) => source.Append(literal);

        public void AppendFormatted(Markup markup) => source.Append(markup.Source);

        public void AppendFormatted(string? text) => source.Append(WebUtility.HtmlEncode(PlainText.Safe(text ?? "")));

        public void AppendFormatted(int number) => source.Append(number.ToString(CultureInfo.InvariantCulture));

        public override string ToString() => source.ToString();
    }
}
