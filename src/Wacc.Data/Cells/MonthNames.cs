namespace Wacc.Data.Cells;

/// <summary>Month names in the main EU languages, folded, and their abbreviations.</summary>
internal static class MonthNames
{
    private static readonly string[] Names =
    [
        " january januar janner janvier enero gennaio janeiro januari styczen stycznia leden ledna ianuarie tammikuuta ιανουαριοσ "
            + "ιανουαριου ",
        " february februar fevrier febrero febbraio fevereiro februari luty lutego unor unora februarie helmikuuta φεβρουαριοσ φεβρουαριου ",
        " march marz maerz mrz mars marzo marco maart mrt marzec marca brezen brezna martie marts marcius maaliskuuta μαρτιοσ μαρτιου ",
        " april avril abril aprile kwiecien kwietnia duben dubna aprilie aprilis huhtikuuta απριλιοσ απριλιου ",
        " may mai mayo maggio maio mei maj maja kveten kvetna majus toukokuuta μαιοσ μαιου ",
        " june juni juin junio giugno junho czerwiec czerwca cerven cervna cvn iunie junius kesakuuta ιουνιοσ ιουνιου ",
        " july juli juillet julio luglio julho lipiec lipca cervenec cervence cvc iulie julius heinakuuta ιουλιοσ ιουλιου ",
        " august aout agosto augustus augusti sierpien sierpnia srpen srpna augusztus elokuuta αυγουστοσ αυγουστου ",
        " september septembre septiembre settembre setembro wrzesien wrzesnia zari septembrie szeptember syyskuuta σεπτεμβριοσ σεπτεμβριου ",
        " october oktober octobre octubre ottobre outubro pazdziernika rijen rijna octombrie lokakuuta οκτωβριοσ οκτωβριου ",
        " november novembre noviembre novembro listopada listopadu noiembrie marraskuuta νοεμβριοσ νοεμβριου ",
        " december dezember decembre diciembre dicembre dezembro grudzien grudnia prosinec prosince decembrie joulukuuta δεκεμβριοσ "
            + "δεκεμβριου ",
    ];

    /// <summary>The month, from 1, of a name or of three or more first letters that fit only one month; else 0.</summary>
    public static int Find(string word)
    {
        if (word.Length < 3)
        {
            return 0;
        }

        var (start, whole) = (" " + word, $" {word} ");
        var (found, count) = (0, 0);
        for (var month = 1; month <= Names.Length; month++)
        {
            if (Names[month - 1].Contains(start, StringComparison.Ordinal))
            {
                (found, count) = (month, count + 1);
                if (word == "mar" || Names[month - 1].Contains(whole, StringComparison.Ordinal))
                {
                    return month;
                }
            }
        }

        return count == 1 ? found : 0;
    }
}
