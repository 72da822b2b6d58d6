namespace Wacc.Cli.Tests.LibraryTests;

public class MethodologiesPageTests
{
    [Fact]
    public void The_page_is_what_the_library_gives() => GeneratedFiles.IsCurrent("docs/methodologies.md", MethodologiesPage.Text());
}
