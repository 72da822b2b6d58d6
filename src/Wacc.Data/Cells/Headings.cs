namespace Wacc.Data.Cells;

/// <summary>What a column is to a price history. The last three can be a file's default series, the later before the earlier.</summary>
internal enum Role
{
    None,

    /// <summary>A volume, a change or a dividend.</summary>
    Aside,

    /// <summary>An open, a high or a low.</summary>
    OtherPrice,
    Value,
    Close,
    AdjustedClose,
}

/// <summary>The words by which columns are recognised, in the main EU languages.</summary>
internal static class Headings
{
    private const string Years = " year years jahr annee anno ano rok jaar ar ";
    private const string Months = " month monat mois mes mese maand miesiac period ";
    private const string Quarters = " quarter qtr quartal trimestre ";
    private const string Days = " day tag jour dia giorno dag ";
    private const string Dates =
        " date dates datum data fecha dato time periode periodo zeit zeitraum week timestamp datetime timeperiod "
        + "observationdate exchangedate tradedate pricedate datadate stichtag dt yyyymm yyyymmdd"
        + Years
        + Months
        + Quarters
        + Days;

    private const string OtherDates =
        " update updated maturity settlement settle issue expiry payment ex release released realtime revised base start ";
    private const string Keys =
        " key ticker tic symbol ric isin sedol cusip permno gvkey id code iso iso2 iso3 geo location refarea "
        + "series seriesid serieskey seriescode countrycode security instrument variable maturity tenor unit unitmeasure ";

    private const string Names =
        " name country countryname company firm stock issuer entity land pays indicator indicatorname label title currency ";
    private const string Remarks =
        " flag flags status comment comments note notes footnote footnotes remark remarks conf bemerkung bemerkungen ";
    private const string Totals =
        " min max minimum maximum std stdev standard count "
        + " total totals sum summe gesamt insgesamt average mean median mittelwert durchschnitt moyenne totale "
        + "media promedio ";
    private const string Volumes = " vol volume volumen wolumen umsatz pxvolume turnover ";

    private const string Closes =
        " close closeprice closingprice closing closelast last lastprice pxlast price prc schluss schlusskurs "
        + "zuletzt "
        + "letzter kurs dernier cloture cours ultimo cierre chiusura fechamento fecho slot slotkoers laatste zamkniecie ostatnio senaste "
        + "trpriceclose ";

    private const string AdjustedCloses =
        " adjclose adjusted adjustedclose closeadj closeadjusted adjustedprice adjprice "
        + "adjustedclosingprice "
        + "adjschluss bereinigterschlusskurs clotureajustee coursdeclotureajuste cierreajustado chiusuraaggiustata ";

    private const string OtherPrices =
        " open high low pxopen pxhigh pxlow adjopen adjhigh adjlow eroffnung eroffn erster hoch tief ouv "
        + "ouverture "
        + "plushaut plusbas apertura maximo minimo massimo otwarcie najwyzszy najnizszy ";

    private const string Asides = " change chg net variation var dividends stocksplits capitalgains" + Volumes;

    public static bool IsDate(string heading) => Is(heading, Dates);

    public static bool MentionsDate(string heading) => Mentions(heading, Dates);

    /// <summary>A date that is not that of the observation, such as a maturity or a time of publication.</summary>
    public static bool IsOtherDate(string heading) => Mentions(heading, OtherDates);

    public static bool IsYear(string heading) => Is(heading, Years);

    public static bool IsMonth(string heading) => Is(heading, Months);

    public static bool IsQuarter(string heading) => Is(heading, Quarters);

    public static bool IsDay(string heading) => Is(heading, Days);

    public static bool IsKey(string heading) => Is(heading, Keys);

    public static bool IsName(string heading) => Mentions(heading, Names);

    public static bool IsRemark(string heading) =>
        Words.Split(heading) is [.., var last] && Words.IsIn(last, Remarks) || Is(heading, " flagcodes ");

    public static bool IsTotal(string label) => Mentions(label, Totals);

    public static bool IsVolume(string heading) => Mentions(heading, Volumes);

    public static bool IsUnit(string heading) => Mentions(heading, " unit units measure einheit unite ");

    public static bool IsObservation(string heading) => Is(heading, " obsvalue ");

    public static Role RoleOf(string heading) =>
        Words.Squash(WithoutCurrency(heading)) switch
        {
            // Headings that were copied from a web page with their tooltips.
            var word when word.StartsWith("adjcloseadjusted", StringComparison.Ordinal) => Role.AdjustedClose,
            var word when word.StartsWith("closeclose", StringComparison.Ordinal) => Role.Close,
            var word when Words.IsIn(word, AdjustedCloses) => Role.AdjustedClose,
            var word when Words.IsIn(word, Closes) => Role.Close,
            var word when Words.IsIn(word, " value obsvalue wert valeur valor valore ") => Role.Value,
            var word when Words.IsIn(word, OtherPrices) => Role.OtherPrice,
            var word => Words.IsIn(word, Asides) ? Role.Aside : Role.None,
        };

    private static string WithoutCurrency(string heading) =>
        heading is [.. var field, '(', _, _, _, ')'] && Affixes.IsCurrency(heading[^4..^1]) ? field : heading;

    private static bool Is(string heading, string list) => Words.IsIn(Words.Squash(heading), list);

    private static bool Mentions(string heading, string list) => Words.Split(heading).Exists(word => Words.IsIn(word, list));
}
