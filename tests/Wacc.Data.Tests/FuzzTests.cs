using System.Globalization;
using System.Reflection;
using System.Text;

namespace Wacc.Data.Tests;

/// <summary>Seeded. WACC_FUZZ_RUNS asks for a longer run.</summary>
public sealed class FuzzTests
{
    private static readonly string[] Splinters =
    [
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\n\n",
        "\r",
        " ",
        "/",
        "-",
        ".",
        "%",
        "(",
        ")",
        "#",
        ":",
        "\\",
        "0",
        "99",
        "1e308",
        "2020",
        "Date",
        "Close",
        "é",
        "Q",
    ];

    private static readonly int Runs = int.TryParse(Environment.GetEnvironmentVariable("WACC_FUZZ_RUNS"), out var runs) ? runs : 1500;

    [Fact]
    public void A_mutated_file_is_read_or_refused_and_nothing_else()
    {
        var samples = new[] { typeof(LayoutTests), typeof(TableTests) }
            .SelectMany(type => type.GetMethods())
            .OrderBy(method => method.Name, StringComparer.Ordinal)
            .SelectMany(method => method.GetCustomAttributes<InlineDataAttribute>().SelectMany(data => data.GetData(method).Single()))
            .OfType<string>()
            .Where(text => text.Contains('\n'))
            .Select(Encoding.UTF8.GetBytes)
            .ToList();
        samples.AddRange([
            Packed.Workbook(("A", "date|y\n@43843|%0.04\n@43844|=1")),
            Packed.Gzip(samples[0]),
            Packed.Zip(("a", "2020,1\n2021,2"), ("b", "x")),
        ]);
        var (random, read) = (new Random(1), 0);
        for (var run = 0; run < Runs; run++)
        {
            var bytes = Mutate(samples[random.Next(samples.Count)], random);
            var file = Sample.File(bytes);
            read += Survives(bytes, () => file.Describe(new()));
            Survives(bytes, () => file.ReadSeries((Quantity)(run % 3), new()));
            Survives(bytes, () => file.ReadPanel(Quantity.Price, new()) is var panel ? panel.Keys.Select(panel.Read).ToList() : []);
            Survives(bytes, () =>
                file.ReadTable(
                    new(),
                    run % 2 == 0 ? null : new Dictionary<string, CellType> { ["date"] = CellType.Date, ["y"] = CellType.Rate }
                )
            );
        }

        Assert.InRange(read, Runs / 4, Runs * 9 / 10);
    }

    [Fact]
    public void Any_values_in_any_order_and_either_notation_read_back_exactly()
    {
        var random = new Random(2);
        var german = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };
        for (var run = 0; run < 100; run++)
        {
            var days = Enumerable
                .Range(0, 30)
                .Select(day => (Date: new DateOnly(2020, 1, 1).AddDays(day), Value: random.NextInt64(-999_999_999, 999_999_999) / 1e4))
                .ToArray();
            var values = days.Select(day => day.Value).ToArray();
            random.Shuffle(days);

            Assert.Equal(values, Values(days.Select(day => FormattableString.Invariant($"{day.Date:O},{day.Value:F4}\n"))));
            Assert.Equal(
                values,
                Values(
                    days.Select(day =>
                        string.Create(CultureInfo.InvariantCulture, $"{day.Date:dd/MM/yyyy};{day.Value.ToString("N4", german)}\n")
                    )
                )
            );
        }
    }

    private static double[] Values(IEnumerable<string> lines) => Sample.Read(string.Concat(lines)).Series.Values.ToArray();

    private static int Survives(byte[] bytes, Func<object> read)
    {
        var fault = Record.Exception(read);
        Assert.True(fault is null or DataException, $"{fault}\non:\n{Encoding.UTF8.GetString(bytes)}");
        return fault is null ? 1 : 0;
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 5); edits > 0; edits--)
        {
            var at = random.Next(bytes.Length + 1);
            var end = Math.Min(bytes.Length, at + random.Next(1, 12));
            bytes = random.Next(8) switch
            {
                0 => [.. bytes[..at], .. bytes[end..]],
                1 => [.. bytes[..end], .. bytes[at..]],
                2 => [.. bytes[..at], (byte)random.Next(256), .. bytes[Math.Min(at + 1, end)..]],
                3 when edits == 1 => bytes[..at],
                _ => [.. bytes[..at], .. Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]), .. bytes[at..]],
            };
        }

        return bytes;
    }
}
