using System.Text;

namespace Wacc.Cli.Tests;

public sealed class FmtTests : IDisposable
{
    private const string Messy = "decision d{ # Größe\r\nwacc=5.0%}",
        Tidy = "decision d {  # Größe\r\n  wacc = 5.0%\r\n}\r\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void A_file_keeps_its_encoding_and_its_line_ends(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Bytes(string text) => encoding.GetBytes((isMarked ? "\uFEFF" : "") + text);
        var path = scratch.Write("a.wacc", Bytes(Messy));

        Assert.Equal(path + "\n", Call.Wacc("fmt", path).Exits(0).Output);
        Assert.Equal(Bytes(Tidy), File.ReadAllBytes(path));
        Assert.Empty(Call.Wacc("fmt", "--check", path).Exits(0).Output);
    }

    [Fact]
    public void A_check_lists_the_untidy_files_of_a_folder_and_writes_nothing()
    {
        var messy = scratch.Write("deep/a.wacc", Messy);
        scratch.Write("b.wacc", Tidy);

        Assert.Equal(Path.GetFullPath(messy) + "\n", Call.Wacc("fmt", "--check", scratch.Folder).Exits(1).Output);
        Assert.Equal(Messy, File.ReadAllText(messy));
    }

    [Fact]
    public void A_file_that_does_not_parse_is_untouched_and_the_others_are_formatted()
    {
        var (broken, messy) = (scratch.Write("a.wacc", "decision d{x=4,07%}"), scratch.Write("b.wacc", Messy));

        Assert.Contains("WACC0106", Call.Wacc("fmt", scratch.Folder).Exits(2).Error, StringComparison.Ordinal);
        Assert.Equal(("decision d{x=4,07%}", Tidy), (File.ReadAllText(broken), File.ReadAllText(messy)));
    }

    [Fact]
    public void A_read_only_file_is_untouched()
    {
        var file = new FileInfo(scratch.Write("a.wacc", Messy)) { IsReadOnly = true };

        Assert.Contains("read-only", Call.Wacc("fmt", file.FullName).Exits(2).Error, StringComparison.Ordinal);
        Assert.Equal(Messy, File.ReadAllText(file.FullName));
        file.IsReadOnly = false;
    }
}
