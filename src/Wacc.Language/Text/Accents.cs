using System.Text;

namespace Wacc.Language.Text;

/// <summary>Joins a letter and the combining accent after it, as Unicode's NFC does for Europe's alphabets.</summary>
/// <remarks><see cref="string.Normalize()"/> leaves text as it is under invariant globalization.</remarks>
internal static class Accents
{
    public static string Composed(string text)
    {
        StringBuilder? joined = null;
        for (var i = 1; i < text.Length; i++)
        {
            var composed = text[i] < '\u0300' ? null : Compose(joined?[^1] ?? text[i - 1], text[i]);
            if (composed is { } letter)
            {
                (joined ??= new(text[..i]))[^1] = letter;
            }
            else
            {
                joined?.Append(text[i]);
            }
        }

        return joined?.ToString() ?? text;
    }

    private static char? Compose(char letter, char accent)
    {
        var pairs = Pairs(accent);
        for (var i = 0; i < pairs.Length; i += 2)
        {
            if (pairs[i] == letter)
            {
                return pairs[i + 1];
            }
        }

        return null;
    }

    /// <summary>Each letter, then the same with the accent.</summary>
    private static string Pairs(char accent) =>
        accent switch
        {
            '\u0300' => "AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝ",
            '\u0301' => "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώГЃКЌгѓкќ",
            '\u0302' => "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
            '\u0303' => "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
            '\u0304' => "AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭ",
            '\u0306' => "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў",
            '\u0307' => "CĊcċEĖeėGĠgġIİZŻzż",
            '\u0308' => "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії",
            '\u030A' => "AÅaåUŮuů",
            '\u030B' => "OŐoőUŰuű",
            '\u030C' => "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰ",
            '\u030F' => "AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕ",
            '\u0311' => "AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ",
            '\u031B' => "OƠoơUƯuư",
            '\u0326' => "SȘsșTȚtț",
            '\u0327' => "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
            '\u0328' => "AĄaąEĘeęIĮiįUŲuųOǪoǫ",
            _ => "",
        };
}
