namespace Wacc.Data.Layouts;

/// <summary>The parts of a heading by which a series may also be asked for.</summary>
internal static class Aliases
{
    /// <summary>The code at the end of a title: in brackets, or a last word of capitals and digits.</summary>
    public static string? CodeIn(string title)
    {
        var last = title[(title.LastIndexOf(' ') + 1)..];
        var code = last is ['(' or '[', .. var inner, ')' or ']'] ? inner : last;
        return last.Length < title.Length && code.Length >= 6 && !code.Any(char.IsLower) && code.Any(char.IsLetter) ? code : null;
    }

    public static IEnumerable<string> Of(string label)
    {
        var code = CodeIn(label);
        if (code is not null)
        {
            yield return code;
        }

        if (label is [.., ')' or ']'] && label.AsSpan().LastIndexOfAny('(', '[') is > 0 and var open)
        {
            yield return label[..open];
            yield return label[(open + 1)..^1];
        }

        // A series key has many parts. A ticker has two, and its exchange must not pass for a name.
        var key = code ?? label;
        if (!key.Contains(' ') && key.Split('.', ',') is var parts && (parts.Length > 3 || key.Contains(',')))
        {
            yield return key[(parts[0].Length + 1)..];
            foreach (var part in parts)
            {
                yield return part;
            }
        }
    }
}
