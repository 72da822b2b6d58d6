namespace Wacc.Data.Services;

/// <summary>Where a service gives its series as SDMX-CSV.</summary>
/// <param name="Root">The address that the environment can replace.</param>
/// <param name="Queues">Whether it may answer with a ticket in place of the data.</param>
internal sealed record Publisher(string Name, string Root, string DataPath, string Query, string ExampleKey, bool Queues = false)
{
    private static readonly Publisher[] All =
    [
        new("ecb", "https://data-api.ecb.europa.eu/service", "data", "format=csvdata", "IRS.M.DE.L.L40.CI.0000.EUR.N.Z"),
        new(
            "eurostat",
            "https://ec.europa.eu/eurostat/api/dissemination",
            "sdmx/2.1/data",
            "format=SDMX-CSV",
            "irt_lt_mcby_m.M.MCBY.DE",
            Queues: true
        ),
        new(
            "bundesbank",
            "https://api.statistiken.bundesbank.de/rest",
            "data",
            "format=sdmx_csv&lang=en",
            "BBSSY.D.REN.EUR.A630.000000WT1010.A"
        ),
    ];

    public static Publisher Named(string name) =>
        Array.Find(All, publisher => publisher.Name == name)
        ?? throw new DataException(
            $"\"{ForeignText.Clean(name)}\" is not a data service. There are {string.Join(", ", All.Select(p => p.Name))}."
        );

    /// <summary>This service at the address in <c>WACC_{NAME}_URL</c>, if that is set.</summary>
    public Publisher Mirrored(Func<string, string?> environment)
    {
        var variable = $"WACC_{Name.ToUpperInvariant()}_URL";
        if (environment(variable) is not { Length: > 0 } address)
        {
            return this;
        }

        // The address goes into the lock file, which is shared: it must hold no secret.
        return
            Uri.TryCreate(address, UriKind.Absolute, out var root)
            && root is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
            ? this with
            {
                Root = root.AbsoluteUri.TrimEnd('/'),
            }
            : throw new DataException($"{variable} must be an http or https address with no password and no query, like {Root}.");
    }

    public Uri Address(ServiceSeries series) => new($"{Root}/{DataPath}/{series.Resource}?{Query}");

    /// <param name="what"><c>status</c> or <c>data</c>.</param>
    public Uri QueueAddress(string what, string ticket) => new($"{Root}/1.0/async/{what}/{ticket}");
}
