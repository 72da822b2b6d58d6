using Wacc.Reports.Documents;

namespace Wacc.Cli.Tests;

public class WarmUpTests
{
    // A call hides a failed rehearsal, and would only be slower.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_rehearsal_runs_to_its_end(bool readsFiles) => Assert.True(WarmUp.Rehearse(readsFiles, Format.Text));
}
