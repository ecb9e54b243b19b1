using System.Text.RegularExpressions;

namespace SiteAmpGeo.Sdk;

/// <summary>Tells a unit in a header's brackets from a remark, as in "Vs (ft/sec)" and "Vs (measured)".</summary>
internal static partial class HeaderText
{
    /// <summary>Words of units that we cannot convert, alone or as a part of one.</summary>
    private static readonly string[] OtherUnits = Listed(
        "dm hm fathom fathoms furlong furlongs chain chains knot knots kt kts kph mph kmh hr hour hours minute minutes "
            + "kg lb lbs lbf kip kips kcf pci kn kgf tf gf pa kpa mpa gpa psi psf ksf ksi tsf dyne dyn db "
            + "mhz rpm gon grad mrad arcsec arcmin permil ppm m2 m3 cm3 ft3 s2 尺 寸 間 里 ノット"
    );

    /// <summary>Words that are written in lower case like a unit, and are none.</summary>
    private static readonly string[] RemarkWords = Listed(
        "avg ave average mean median geomean min max minimum maximum best lower upper low high typical approx "
            + "obs est calc meas pred ref raw final initial new old true input output data value model fit design "
            + "field lab log insitu situ site soil rock layer top base bottom total wet dry bulk sat moist natural "
            + "downhole uphole crosshole borehole surface outcrop bedrock suspension inversion refraction array "
            + "ps spt cpt masw spac sh sv vs vp rho xi ns ew ud horizontal vertical shear linear small "
            + "count counts none unitless dimensionless optional proxy slope geology mesh jma nied usgs "
            + "epicentral hypocentral rupture focal east north decimal dd utc jst id name code text"
    );

    /// <summary>These have a slash between what could be units.</summary>
    private static readonly string[] Directions = ["n/s", "e/w", "u/d", "h/v", "v/h", "s/n", "p/s", "s/p", "s/b"];

    /// <summary>Where a time is needed, these are minutes, hours and days, and no remarks.</summary>
    private static readonly string[] LongTimes = ["min", "h", "d"];

    /// <summary>What each pair of brackets after the name holds.</summary>
    public static List<string> BracketsOf(string header)
    {
        string text = Words.Narrow(header).Trim();
        if (text.IndexOfAny(['(', '[']) <= 0)
            return [];
        return [.. Bracketed().Matches(text).Select(match => match.Groups["inside"].Value.Trim())];
    }

    /// <summary>
    /// The unit that a header's brackets state: in our spelling if it is known, and otherwise as it is written, so that
    /// it agrees with no other. Null if they hold only remarks.
    /// </summary>
    public static string? UnitInBrackets(string header)
    {
        var parts = BracketsOf(header).SelectMany(inside => inside.Split([',', ';', '、']));
        string[] units = [.. parts.Select(UnitIn).OfType<string>().Distinct()];
        return units.Length == 0 ? null : string.Join(" and ", units);
    }

    /// <summary>As <see cref="UnitInBrackets"/>, of a text that stands alone.</summary>
    public static string? UnitIn(string text)
    {
        string key = Words.Key(text);
        if (key.Length == 0 || Directions.Contains(key))
            return null;
        if ((Units.Recognize(key) ?? Units.Recognize(Qualifier().Replace(key, ""))) is { } known)
            return known;

        string[] words = WordsOf(key);
        bool isBuiltOfUnits = UnitSign().IsMatch(key) && words.Any(IsUnitWord);
        bool isOtherUnit = words.Length <= 2 && words.Any(OtherUnits.Contains) && !char.IsAsciiDigit(key[0]);
        return isBuiltOfUnits || isOtherUnit || Multiplier().IsMatch(key) ? text.Trim() : null;
    }

    /// <summary>
    /// A remark that may yet be a unit of what is needed: it holds one, as "100 m" does, or it is a lone word in lower
    /// case that we do not know. Null if the header has none.
    /// </summary>
    public static string? DoubtfulRemark(string header, string neededUnit) =>
        BracketsOf(header).Find(remark => HoldsUnitLike(neededUnit, remark) || IsStrangeWord(remark));

    private static bool HoldsUnitLike(string neededUnit, string remark)
    {
        string key = Words.Key(remark);
        if (LongTimes.Contains(key))
            return Units.Factor("s", neededUnit) is not null;

        // "S wave" and "in situ" hold no second and no inch.
        var words = WordsOf(key).Where(word => word is not ("s" or "in") || char.IsAsciiDigit(key[0]));
        return words.Any(word => Units.Factor(word, neededUnit) is not null);
    }

    private static bool IsStrangeWord(string remark) =>
        remark.Length > 1
        && remark.Split('/').All(word => word.Length > 0 && word.All(char.IsAsciiLetterLower))
        && !remark.Split('/').Any(RemarkWords.Contains)
        && !Directions.Contains(remark)
        && !remark.EndsWith("ed", StringComparison.Ordinal)
        && !remark.EndsWith("ing", StringComparison.Ordinal);

    private static bool IsUnitWord(string word) => Units.Recognize(word) is not null || OtherUnits.Contains(word);

    private static string[] WordsOf(string key) => [.. Word().Matches(key).Select(match => match.Value)];

    private static string[] Listed(string words) => words.Split(' ');

    /// <summary>One level of brackets may lie within, as in (kg/(m3)).</summary>
    [GeneratedRegex(@"[(\[](?<inside>(?:[^()\[\]]|\([^()]*\))*)[)\]]")]
    private static partial Regex Bracketed();

    /// <summary>What stands round a unit without changing it, as in "in feet", "GL-m" and "m bgl".</summary>
    [GeneratedRegex(@"^(in |units? ?[:=] ?|単位 ?:? ?|g\.?l\.? ?- ?)| ?(bgl|bgs|below (ground|surface).*)$")]
    private static partial Regex Qualifier();

    /// <summary>Joins units into another, as in km/h, gal*s and m^2.</summary>
    [GeneratedRegex(@"[/*^·・]| per ")]
    private static partial Regex UnitSign();

    /// <summary>As in x100, 10^3 and 1e-3.</summary>
    [GeneratedRegex(@"^([x×*] ?10|10 ?(\^|\*\*)|1e[-+]?[0-9]|1/10|‰)")]
    private static partial Regex Multiplier();

    [GeneratedRegex(@"\p{L}+[23]?|%")]
    private static partial Regex Word();
}
