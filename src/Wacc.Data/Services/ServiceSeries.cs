namespace Wacc.Data.Services;

/// <summary>A public series as a script names it. Making one of an unknown service or a malformed key is a <see cref="DataException"/>.</summary>
/// <param name="Service"><c>ecb</c>, <c>eurostat</c> or <c>bundesbank</c>.</param>
/// <param name="Key"><c>FLOW.KEY</c> or <c>FLOW/KEY</c>. Both name the same series.</param>
internal sealed record ServiceSeries(string Service, string Key)
{
    private const int LongestKey = 1000;

    public string Service { get; } = Publisher.Named(Service).Name;

    /// <summary>Always with a dot after the flow.</summary>
    public string Key { get; } = Normalise(Service, Key.Trim());

    /// <summary><c>FLOW/KEY</c>, as in an address. No character that a key may hold needs escaping there.</summary>
    public string Resource => string.Join('/', Key.Split('.', 2));

    public override string ToString() => $"{Service} \"{Key}\"";

    private static string Normalise(string service, string key)
    {
        var parts = key.Split(['.', '/'], 2);
        var valid =
            key.Length <= LongestKey
            && parts.Length == 2
            && parts.All(part =>
                part.Any(char.IsAsciiLetterOrDigit) && part.All(c => char.IsAsciiLetterOrDigit(c) || "._-+@$".Contains(c))
            );
        return valid
            ? string.Join('.', parts)
            : throw new DataException(
                $"\"{ForeignText.Clean(key)}\" is not a series key. Write the data set and its codes, joined by dots: "
                    + $"{service} \"{Publisher.Named(service).ExampleKey}\"."
            );
    }
}
