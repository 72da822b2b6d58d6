using Wacc.Data.Grids;
using Wacc.Data.Layouts;

namespace Wacc.Data.Files;

/// <summary>One grid of a file and the series in it, each worked out once.</summary>
internal sealed class Sheet
{
    private readonly Lazy<Grid> grid;
    private readonly Lazy<Catalogue> catalogue;

    /// <param name="name">Empty for a plain text file.</param>
    public Sheet(string name, Func<Grid> read, bool hidden = false)
    {
        (Name, Hidden) = (name, hidden);
        grid = new(read);
        catalogue = new(() => Layout.Recognise(Grid));
    }

    public string Name { get; }

    public bool Hidden { get; }

    public Grid Grid => grid.Value;

    public Catalogue Catalogue => catalogue.Value;
}
