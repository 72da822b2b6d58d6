using System.Security.Cryptography;
using System.Text;

namespace Wacc.Data.Tests;

/// <summary>A folder of files as one panel. The prices are synthetic.</summary>
public sealed class FolderTests : IDisposable
{
    private const string Yahoo = "Date,Close,Adj Close\n2021-03-01,20,10\n2021-03-02,22,11\n",
        German = "Datum;Schluss\n22.03.2021;5,5\n23.03.2021;5,6\n";

    private readonly Scratch scratch = new();

    private DataFile Folder => DataFile.OpenFileOrFolder(scratch.Folder, "prices");

    [Fact]
    public void Each_file_is_a_series_in_its_own_layout_and_a_broken_one_harms_no_other()
    {
        Write(
            ("DTE.DE.csv", Yahoo),
            ("kpn.TXT", German),
            ("broken.csv", "<html>"),
            ("README.md", "notes"),
            ("~$kpn.xlsx", "lock"),
            (".hidden.csv", Yahoo)
        );
        var panel = Folder.ReadPanel(Quantity.Price, new());

        Assert.Equal(["DTE.DE", "broken", "kpn"], panel.Keys);
        Assert.Equal([10, 11], panel.Read("DTE.DE").Series.Values.ToArray());
        Assert.Equal([5.5, 5.6], panel.Read("KPN").Series.Values.ToArray());
        Assert.Equal([20, 22], Folder.ReadPanel(Quantity.Price, new(Column: "Close")).Read("DTE.DE").Series.Values.ToArray());
        Refuses("broken.csv", () => panel.Read("broken"));
        Refuses("no file for 'DTE'", () => panel.Read("DTE"));
        Refuses("no file for '../kpn'", () => panel.Read("../kpn"));
    }

    [Fact]
    public void Two_files_for_one_key_are_refused()
    {
        Write(("KPN.csv", Yahoo), ("KPN.txt", German));
        Refuses("several files for 'KPN'", () => Folder.ReadPanel(Quantity.Price, new()).Read("KPN"));
    }

    [Fact]
    public void Only_a_panel_comes_from_a_folder_and_not_from_an_empty_one()
    {
        Refuses("holds no csv", () => Folder);
        Write(("KPN.csv", Yahoo));
        Refuses("is a folder, not a file", () => Folder.ReadSeries(Quantity.Price, new()));
        Refuses("is a folder, not a file", () => Folder.ReadTable(new()));
    }

    [Fact]
    public void The_hash_covers_every_name_and_content()
    {
        static string Sha(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        Write(("b.csv", Yahoo), ("a.csv", German));
        Assert.Equal(Sha($"{Sha(German)}  a.csv\n{Sha(Yahoo)}  b.csv\n"), Folder.Sha256);
    }

    public void Dispose() => scratch.Dispose();

    private static void Refuses(string saying, Func<object> read) =>
        Assert.Contains(saying, Assert.Throws<DataException>(read).Message, StringComparison.Ordinal);

    private void Write(params (string Name, string Text)[] files) => Array.ForEach(files, file => scratch.Write(file.Name, file.Text));
}
