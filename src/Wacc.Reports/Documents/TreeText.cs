namespace Wacc.Reports.Documents;

/// <summary>Draws a <see cref="Tree"/> for a terminal.</summary>
internal static class TreeText
{
    private const int LabelWidth = 9;

    public static List<string> Lines(Tree tree)
    {
        var (branches, lines) = (tree.Branches, new List<string>());
        void Write(string first, string rest, string text) =>
            lines.AddRange(PlainText.Wrap(text, PlainText.Width - rest.Length).Select((line, i) => (i == 0 ? first : rest) + line));

        // What stands to the left of each level's children.
        var margins = new Dictionary<int, string>();
        for (var i = 0; i < branches.Count; i++)
        {
            var (level, text, details) = branches[i];
            var isLast = branches.Skip(i + 1).FirstOrDefault(later => later.Level <= level)?.Level != level;
            margins[level] = level == 0 ? "" : margins[level - 1] + (isLast ? "   " : "│  ");
            var margin = margins[level] + (i + 1 < branches.Count && branches[i + 1].Level > level ? "│ " : "  ");
            Write(level == 0 ? "" : margins[level - 1] + (isLast ? "└─ " : "├─ "), margin, text);
            foreach (var detail in details)
            {
                Write(margin + detail.Label.PadRight(LabelWidth), margin + new string(' ', LabelWidth + 2), detail.Text);
            }
        }

        return lines;
    }
}
