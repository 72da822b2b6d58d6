using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language;

/// <summary>The bundled scripts, known by the names that they declare. A file is parsed when one of its names is first asked for.</summary>
internal static class Library
{
    private static readonly string[] Keywords = ["methodology ", "decision ", "standard ", "function "];
    private static readonly List<Lazy<SyntaxTree>> Files = [];
    private static readonly Dictionary<string, Lazy<SyntaxTree>> Blocks = [],
        Functions = [];

    static Library()
    {
        var assembly = typeof(Library).Assembly;
        var resources = assembly.GetManifestResourceNames();
        Array.Sort(resources, StringComparer.Ordinal);
        foreach (var resource in resources)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            var source = new SourceText(reader.ReadToEnd(), resource.Replace('\\', '/'), isBundled: true);
            Files.Add(new(() => SyntaxTree.Parse(source)));
            Index(source.Text, Files[^1]);
        }
    }

    public static IEnumerable<SyntaxTree> Trees => Files.Select(file => file.Value);

    public static IEnumerable<string> BlockNames => Blocks.Keys;

    public static IEnumerable<string> FunctionNames => Functions.Keys;

    public static BlockSyntax? FindBlock(string name) => Find<BlockSyntax>(Blocks, name);

    /// <summary>The file of a bundled block. No other is parsed.</summary>
    public static SyntaxTree TreeOf(BlockSyntax block) => Blocks[block.Name.Text].Value;

    public static FunctionSyntax? FindFunction(string name) => Find<FunctionSyntax>(Functions, name);

    private static T? Find<T>(Dictionary<string, Lazy<SyntaxTree>> index, string name)
        where T : NamedMember =>
        index.GetValueOrDefault(name)?.Value.Declarations.OfType<T>().FirstOrDefault(member => member.Name.Text == name);

    // Bundled files are formatted, so each declaration starts a line.
    private static void Index(string text, Lazy<SyntaxTree> file)
    {
        for (var start = 0; start < text.Length; start = text.IndexOf('\n', start) is var end and >= 0 ? end + 1 : text.Length)
        {
            foreach (var keyword in text[start] is ' ' or '#' ? [] : Keywords)
            {
                if (text.AsSpan(start).StartsWith(keyword, StringComparison.Ordinal))
                {
                    var rest = text.AsSpan(start + keyword.Length);
                    (keyword == "function " ? Functions : Blocks).Add(rest[..rest.IndexOfAny(' ', '(')].ToString(), file);
                }
            }
        }
    }
}
