using System.Text.RegularExpressions;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// Tells a soil from its Japanese or English name, or its symbol. A compound goes by its head noun: 砂質シルト and sandy
/// silt are silt. The lists are our own.
/// </summary>
public static partial class SoilNames
{
    /// <summary>Null for a name that we do not know.</summary>
    public static SoilKind? KindOf(string? name)
    {
        string key = Words.Key(name ?? "");
        return Fill().IsMatch(key) ? SoilKind.Fill : MaterialOf(key);
    }

    /// <summary>Of fill, what it is made of, if its name says. Give the name as a <see cref="Words.Key"/>.</summary>
    internal static SoilKind? MaterialOf(string key)
    {
        // What follows a bracket, a comma or "with" is a remark, and of alternating beds the first is the chief.
        var breaks = key.Contains("互層") ? BreakBetweenBeds() : Break();
        var phrases = breaks.Split(Fill().Replace(key, ",")).Select(phrase => phrase.Trim());
        return phrases.Select(HeadOf).FirstOrDefault(kind => kind is not null);
    }

    private static SoilKind? HeadOf(string phrase)
    {
        Match[] matches = [Symbol().Match(phrase), Japanese().Match(phrase), English().Match(phrase)];
        if (Array.Find(matches, match => match.Success) is not { } head)
            return null;
        return Enum.GetValues<SoilKind>().First(kind => head.Groups[$"{kind}"].Success);
    }

    /// <summary>F and Fl are K-NET's surface soil and fill, FI is MLIT's, and B is that of sections.</summary>
    [GeneratedRegex(
        "盛り?土|埋め?(立て?|戻し?)?土|埋立|表土|耕作?土|客土|舗装|アスファルト|コンクリート|路盤|砕石|瓦礫|ガラ$"
            + @"|\b((back)?fill|top ?soil|surface soil|made ground|embankment|asphalt|concrete|pavement)\b"
            + "|^(f[li]?|b[scg]?)[0-9]?$"
    )]
    private static partial Regex Fill();

    /// <summary>Those of the unified and the Japanese classifications, and of strata such as As1 and Dc.</summary>
    [GeneratedRegex(
        "^((?<Gravel>g[wpmcfs]{0,2}|[ad]g)|(?<Sand>s[wpmcfgv]{0,2}|[ad]s)|(?<Silt>m[lhs]?|[ad]m)"
            + "|(?<Clay>c[lhsm]?|v[lh]?|lm|[ad]c)|(?<Peat>pt|mk|o[lhv]?|[ad]pt?)|(?<Rock>[wsh]?r|rk))"
            + "-?[0-9]?([-/・][gsmcfov][a-z]?)?$"
    )]
    private static partial Regex Symbol();

    [GeneratedRegex(
        "((?<Rock>岩|岩盤|岩類|土丹|チャート|ホルンフェルス|デイサイト)"
            + "|(?<Gravel>礫|れき|レキ|玉石|転石|砂利|岩塊|岩砕)"
            + "|(?<Sand>砂|まさ|マサ|真砂|しらす|シラス)"
            + "|(?<Silt>シルト)"
            + "|(?<Clay>粘土|粘性|ローム|ヘドロ|黒ぼく|黒ボク)"
            + "|(?<Peat>泥炭|ピート|腐植|腐食|有機|黒泥))(質?土)?(の?互層|層)?[0-9]?$"
    )]
    private static partial Regex Japanese();

    /// <summary>The last noun, but that a fragment of rock is no bed of it.</summary>
    [GeneratedRegex(
        @"\b((?<Rock>(bed)?rock|(sand|silt|mud|clay|lime)stone|shale|tuff|granite|andesite|basalt|rhyolite|schist"
            + "|slate|gneiss|chert|conglomerate|breccia)(?! fragment)"
            + "|(?<Gravel>gravel|cobble|boulder|gravelly soil)|(?<Sand>sand|sandy soil)|(?<Silt>silt|silty soil)"
            + @"|(?<Clay>clay|loam|mud|(clayey|cohesive) soil)|(?<Peat>peat|organic soil|humus))s?\b",
        RegexOptions.RightToLeft
    )]
    private static partial Regex English();

    [GeneratedRegex(@"[(),;:、]|\b(?:with|trace|some|occasional|containing)\b")]
    private static partial Regex Break();

    [GeneratedRegex("[(),、・/~〜と]")]
    private static partial Regex BreakBetweenBeds();
}
