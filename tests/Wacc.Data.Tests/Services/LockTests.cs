using Wacc.Data.Services;

namespace Wacc.Data.Tests.Services;

public class LockTests : FetchTest
{
    // Format 1 is frozen: lock files like this one must always be read. The hash is sha256sum's.
    private const string Format1 = """
        {
          "format": 1,
          "series": [
            {
              "service": "ecb",
              "key": "IRS.M.DE",
              "url": "SERVER/data/IRS/M.DE?format=csvdata",
              "fetched": "2024-04-15T09:30:00Z",
              "file": "wacc-downloads/ecb-IRS.M.DE-2024-04-15-0e45dc70c200.csv",
              "sha256": "0e45dc70c200ed19145f184d35ac3b2c6af65aec252a24b270484c0cdabcc987",
              "earlier": []
            }
          ]
        }

        """;

    private static readonly string Revised = Csv("2024-02,2.34", "2024-03,2.35", "2024-04,2.45", "2024-05,2.52");

    [Fact]
    public async Task A_fetch_records_address_date_and_hash_and_is_then_not_repeated()
    {
        Assert.Contains("Run `wacc fetch`", LocateFailure());

        Assert.Equal(["3 observations, 2024-01-31 to 2024-03-31"], (await Fetch(Original)).Notes);

        Assert.Equal(Format1.Replace("SERVER", Server.Address), File.ReadAllText(Lock));
        Assert.Equal(Original, File.ReadAllText(Locate(new("ecb", "IRS/M.DE"))));
        Assert.Equal(FetchStatus.Present, (await Fetch(Revised)).Status);
        Assert.Single(Server.Requests);
    }

    [Fact]
    public async Task Fetching_one_series_keeps_the_entries_of_others()
    {
        await Fetch(Original);
        await Fetch(Revised, series: new("bundesbank", "A.B+C"));

        Assert.Equal((Original, Revised), (File.ReadAllText(Locate()), File.ReadAllText(Locate(new("bundesbank", "A.B+C")))));
    }

    [Fact]
    public async Task An_update_reports_what_changed_and_keeps_the_old_file()
    {
        var old = (await Fetch(Original)).Download;

        var result = await Fetch(Revised, update: true);

        string[] notes =
        [
            "added 2 observations, 2024-04-30 to 2024-05-31",
            "withdrawn 1 observation, 2024-01-31",
            "revised 2024-02-29 from 2.33 to 2.34",
            $"the old file is kept as {old.File}",
        ];
        Assert.Equal(notes, result.Notes);
        Assert.Equal((Original, Revised), (File.ReadAllText(Scratch.PathOf(old.File)), File.ReadAllText(Locate())));
        Assert.Equal([old], LockFile.Find(Scratch.Folder, Yields)!.Earlier);
        Assert.Equal(FetchStatus.Unchanged, (await Fetch(Revised, update: true)).Status);
    }

    [Fact]
    public async Task An_update_names_the_series_that_came_and_went()
    {
        static string Other(string country) => $"IRS.M.{country},M,2024-01,3\r\nIRS.M.{country},M,2024-02,3.1\r\n";
        await Fetch(Original + Other("FR"));

        var notes = (await Fetch(Original + Other("IT"), update: true)).Notes;

        Assert.Collection(
            notes.SkipLast(1),
            note => Assert.EndsWith("IT: new series", note),
            note => Assert.EndsWith("FR: series withdrawn", note)
        );
    }

    [Fact]
    public async Task A_failed_update_loses_nothing()
    {
        await Fetch(Original);

        Assert.Contains("empty", await Failure("", update: true));
    }

    [Fact]
    public async Task An_edited_file_is_an_error_until_an_update_sets_it_aside()
    {
        await Fetch(Original);
        File.WriteAllText(Locate(), Revised);

        Assert.Contains("no longer matches its SHA-256", LocateFailure());
        Assert.Contains("no longer matches its SHA-256", await Failure());

        var result = await Fetch(Original, update: true);
        Assert.Equal((FetchStatus.Restored, Original), (result.Status, File.ReadAllText(Locate())));
        Assert.Equal(Revised, File.ReadAllText(Scratch.PathOf(Assert.Single(result.Notes).Split(' ')[^1])));
    }

    [Fact]
    public async Task A_checkout_with_only_the_lock_gets_the_locked_bytes_or_nothing()
    {
        Scratch.Write("wacc.lock", "\uFEFF" + Format1.ReplaceLineEndings("\r\n"));
        Assert.Contains("is missing", LocateFailure());

        Assert.Contains("has changed since it was fetched on 2024-04-15", await Failure(Revised));

        Assert.Equal(FetchStatus.Restored, (await Fetch(Original)).Status);
        Assert.Equal(Original, File.ReadAllText(Locate()));
    }

    [Fact]
    public async Task An_update_without_the_old_file_says_that_it_cannot_compare()
    {
        Scratch.Write("wacc.lock", Format1);

        Assert.Contains("what changed is unknown", (await Fetch(Revised, update: true)).Notes[^1]);
        Assert.Equal(Revised, File.ReadAllText(Locate()));
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "newer version")]
    [InlineData("\"format\": 1", "\"format\": 1.5", "is damaged")]
    [InlineData("\"series\"", "<<<<<<< HEAD", "line 3 is not valid JSON")]
    [InlineData("\"sha256\"", "\"hash\"", "\"sha256\" is missing")]
    [InlineData("\"ecb\"", "\"fed\"", "not a data service")]
    [InlineData("2024-04-15T", "April ", "is damaged")]
    [InlineData("wacc-downloads/", "../", "is not a file in the folder")]
    [InlineData("wacc-downloads/", "wacc-downloads/../", "is not a file in the folder")]
    [InlineData("wacc-downloads/", @"wacc-downloads/x\\..\\..\\", "is not a file in the folder")]
    public async Task A_lock_that_cannot_be_trusted_is_refused_and_left_alone(string from, string to, string cause)
    {
        Scratch.Write("wacc.lock", Format1.Replace(from, to));

        Assert.Contains(cause, LocateFailure());
        Assert.Contains(cause, await Failure(Original, update: true));
        Assert.Empty(Server.Requests);
    }

    [FactNeeding("ln")]
    public async Task Nothing_is_written_through_a_linked_folder()
    {
        Directory.CreateSymbolicLink(Scratch.PathOf("wacc-downloads"), Directory.CreateDirectory(Scratch.PathOf("elsewhere")).FullName);

        Assert.Contains("leads through a link", await Failure(Original));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_made_is_a_plain_error()
    {
        Scratch.Write("wacc-downloads", "a file in the way");

        Assert.Contains("could not be saved", await Failure(Original));
    }
}
