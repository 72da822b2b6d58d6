using System.Buffers.Binary;
using System.Text;

namespace Wacc.Data.Tests;

/// <summary>Encodings, archives, workbooks and limits.</summary>
public sealed class FileTests
{
    private const string Text = "Mois;Clôture\nFévr 2020;4,25\nMars 2020;4,5\n";
    private const string Expected = "Monthly 2020-02-29=4.25 2020-03-31=4.5";

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("iso-8859-1", false, "\r\n")]
    public void Encodings_and_line_ends_change_nothing(string name, bool marked, string lineEnd)
    {
        var (encoding, text) = (Encoding.GetEncoding(name), Text.Replace("\n", lineEnd));
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        Assert.Equal(text, TextDecoder.Decode(bytes, "f"));
        Assert.Equal(Expected, Read(bytes, new(Column: "cloture")));
    }

    [Fact]
    public void A_guessed_code_page_draws_a_warning_and_a_clause_settles_it()
    {
        var file = Sample.File([.. "name,x\nSp"u8, 0xF3, 0xB3, .. "ka,1\n"u8]);

        Assert.Contains("`encoding", Assert.Single(file.ReadTable(new()).Warnings).Message);
        Assert.Equal("Spółka", file.ReadTable(new(Encoding: "windows-1250")).Columns[0].Cells[0]);
        Assert.Contains("line 2", Assert.Throws<DataException>(() => file.ReadTable(new(Encoding: "utf-8"))).Message);
        Assert.Contains("not a known encoding", Assert.Throws<DataException>(() => file.ReadTable(new(Encoding: "runes"))).Message);
    }

    [Fact]
    public void Archives_are_opened_and_damage_is_noticed()
    {
        var (gzip, zip) = (Packed.Gzip(Encoding.UTF8.GetBytes(Text)), Packed.Zip(("Metadata.csv", "code,note\nA,b\n"), ("data.csv", Text)));

        Assert.Equal(Expected, Read(gzip));
        Assert.Equal(Expected, Read(zip));
        Assert.Contains("damaged", Refusal(gzip[..^12]));
        zip[zip.AsSpan().IndexOf("4,25"u8)] = (byte)'5';
        Assert.Contains("damaged", Refusal(zip));
    }

    [Fact]
    public void A_workbooks_percentages_are_fractions_and_its_notes_are_passed_over()
    {
        var file = Sample.File(Packed.Workbook(("Notes", "Read me"), ("Data", "date|y\n@43843|%0.0425\n@43844|#N/A\n@43845|4.5%")));

        Assert.Equal("Daily 2020-01-13=0.0425 2020-01-15=0.045", file.ReadSeries(Quantity.Rate, new()).Show());
        Assert.Equal(0.0425, file.ReadSeries(Quantity.Rate, new(Unit: Unit.Percent)).Series.Values[0]);
    }

    [Fact]
    public void A_workbooks_error_cell_is_no_gap() =>
        Assert.Contains("line 3: '#DIV/0!'", Refusal(Packed.Workbook(("Data", "date|y\n@43843|=1\n@43844|#DIV/0!"))));

    [Fact]
    public void Sheets_that_disagree_need_a_clause()
    {
        var bytes = Packed.Workbook(("A", "date|close\n@43843|=1.125"), ("B", "date|close\n@43843|=2.125"));

        Assert.Contains("'A', 'B'. Pick one with `sheet", Refusal(bytes));
        Assert.Equal("Daily 2020-01-13=2.125", Read(bytes, new(Sheet: "b")));
    }

    [Fact]
    public void The_hash_is_of_the_bytes_that_were_read()
    {
        using var scratch = new Scratch();
        var file = DataFile.Open(scratch.Write("f.csv", "abc"), "f.csv");
        scratch.Write("f.csv", "changed");

        // The example of FIPS 180.
        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", file.Sha256);
    }

    [Fact]
    public void What_is_no_readable_file_is_refused_by_name()
    {
        using var scratch = new Scratch();
        using (var huge = File.Create(scratch.PathOf("huge")))
        {
            huge.SetLength(150_000_001);
        }

        string Open(string path) => Assert.Throws<DataException>(() => DataFile.Open(path, "f")).Message;
        Assert.StartsWith("f does not exist", Open(scratch.PathOf("absent")));
        Assert.StartsWith("f is a folder", Open(scratch.Folder));
        Assert.StartsWith("f is too large", Open(scratch.PathOf("huge")));
        Assert.Contains("binary", Refusal([0x89, .. "PNG"u8, 0, 0, 0, 13, 0xFF]));
        Assert.Contains("web page", Refusal([.. "<!DOCTYPE html>"u8]));
        Assert.Contains("empty", Refusal([]));
    }

    [Fact]
    public void What_unpacks_or_spreads_too_far_is_refused()
    {
        var zip = Packed.Zip(("xl/workbook.xml", "x"));
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), 2_000_000_000);

        Assert.Contains("when unpacked", Refusal(zip));
        Assert.Contains("when unpacked", Refusal(Packed.Gzip(new byte[1_000_000], times: 151)));
        Assert.Contains("20,000 columns", Sample.Refusal(new string(',', 20_000)));
        Assert.Contains("cells", Sample.Refusal(new string(',', 19_000) + new string('\n', 10_000)));
    }

    private static string Read(byte[] bytes, ReadOptions? options = null) =>
        Sample.File(bytes).ReadSeries(Quantity.Number, options ?? new()).Show();

    private static string Refusal(byte[] bytes) => Assert.Throws<DataException>(() => Read(bytes)).Message;
}
