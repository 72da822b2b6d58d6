namespace Wacc.Data.Tests.Services;

public class AtomicFileTests
{
    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("report.html", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("half"u8);
                throw new IOException("No space left on device");
            }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void A_writer_may_close_the_stream()
    {
        using var scratch = new Scratch();

        AtomicFile.Write(scratch.Write("report.html", "old and longer"), stream =>
        {
            using var writer = new StreamWriter(stream);
            writer.Write("new");
        });

        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }
}
