using System.Globalization;
using System.Text;

namespace Wacc.Data.Tests;

/// <summary>Synthetic files, and a series in a form that a test can state in one line.</summary>
internal static class Sample
{
    public static DataFile File(string text) => File(Encoding.UTF8.GetBytes(text));

    public static DataFile File(byte[] bytes) => DataFile.FromBytes(bytes, "f.csv");

    public static SeriesReading Read(string text, Quantity quantity = Quantity.Number, ReadOptions? options = null) =>
        File(text).ReadSeries(quantity, options ?? new());

    public static string Refusal(string text, Quantity quantity = Quantity.Number, ReadOptions? options = null) =>
        Assert.Throws<DataException>(() => Read(text, quantity, options)).Message;

    /// <summary>Such as "Daily 2020-01-13=4.25 2020-01-14=4.5".</summary>
    public static string Show(this SeriesReading reading) =>
        reading.Series.Frequency
        + string.Concat(
            reading
                .Series.Dates.ToArray()
                .Zip(reading.Series.Values.ToArray(), (date, value) => string.Create(CultureInfo.InvariantCulture, $" {date:O}={value}"))
        );
}
