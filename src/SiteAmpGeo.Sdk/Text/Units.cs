using System.Text.RegularExpressions;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// The units that are recognised in headers such as "Vs (m/s)" or "vs_m_s".
/// </summary>
public static partial class Units
{
    /// <summary>Standard gravity, in m/s².</summary>
    private const double Gravity = 9.80665;

    /// <summary>The international foot, in metres.</summary>
    private const double Foot = 0.3048;

    /// <summary>The avoirdupois pound, in tonnes.</summary>
    private const double Pound = 0.45359237e-3;

    /// <summary>
    /// Each row is one unit: what it measures, its size, and its spellings with ours first. The parts of a quotient may
    /// be spelt in any of their own ways, as in feet/sec.
    /// </summary>
    private static readonly KnownUnit[] Known =
    [
        new(Kind.Length, 1, ["m", "metre", "meter", "metres", "meters", "メートル"]),
        new(Kind.Length, 1000, ["km", "kilometre", "kilometer", "kilometres", "kilometers", "キロメートル"]),
        new(Kind.Length, 0.01, ["cm", "centimetre", "centimeter", "centimetres", "centimeters", "センチ"]),
        new(Kind.Length, 0.001, ["mm", "millimetre", "millimeter", "millimetres", "millimeters", "ミリ"]),
        new(Kind.Length, Foot, ["ft", "foot", "feet", "フィート"]),
        new(Kind.Length, Foot / 12, ["in", "inch", "inches", "インチ"]),
        new(Kind.Length, 3 * Foot, ["yd", "yard", "yards"]),
        new(Kind.Length, 5280 * Foot, ["mi", "mile", "miles"]),
        new(Kind.Time, 1, ["s", "sec", "秒", "secs", "second", "seconds"]),
        new(Kind.Time, 0.001, ["ms", "msec", "millisecond", "milliseconds", "ミリ秒"]),
        new(Kind.Frequency, 1, ["Hz", "hertz", "cps", "1/s", "ヘルツ"]),
        new(Kind.Frequency, 1000, ["kHz"]),
        new(Kind.Frequency, 1 / Math.Tau, ["rad/s"]),
        new(Kind.Speed, 1, ["m/s", "mps"]),
        new(Kind.Speed, 1000, ["km/s", "kmps"]),
        new(Kind.Speed, 0.01, ["cm/s", "kine", "カイン"]),
        new(Kind.Speed, 0.001, ["mm/s"]),
        new(Kind.Speed, 1e-6, ["um/s", "μm/s", "µm/s"]),
        new(Kind.Speed, 1e-9, ["nm/s"]),
        new(Kind.Speed, Foot, ["ft/s", "fps"]),
        new(Kind.Speed, Foot / 12, ["in/s"]),
        new(Kind.Acceleration, 0.01, ["cm/s2", "gal", "gals", "ガル"]),
        new(Kind.Acceleration, 1, ["m/s2"]),
        new(Kind.Acceleration, 0.001, ["mm/s2"]),
        new(Kind.Acceleration, 1e-5, ["mgal"]),
        new(Kind.Acceleration, 1e-6, ["um/s2", "μm/s2", "µm/s2"]),
        new(Kind.Acceleration, 1e-9, ["nm/s2"]),
        new(Kind.Acceleration, Foot, ["ft/s2"]),
        new(Kind.Acceleration, Foot / 12, ["in/s2"]),
        new(Kind.Acceleration, Gravity, ["g"]),
        new(Kind.Acceleration, Gravity / 100, ["%g", "% g"]),
        new(Kind.Acceleration, Gravity / 1000, ["mg"]),
        new(Kind.Share, 1, ["ratio", "fraction"]),
        new(Kind.Share, 0.01, ["%", "percent", "pct", "パーセント"]),
        new(Kind.Density, 1, ["t/m3", "g/cm3", "g/cc", "tf/m3", "gm/cc", "gf/cm3", "Mg/m3", "ton/m3", "gcm3"]),
        new(Kind.Density, 0.001, ["kg/m3", "kgf/m3", "kgm3"]),
        new(Kind.Density, 1 / Gravity, ["kN/m3", "knm3"]),
        new(Kind.Density, Pound / (Foot * Foot * Foot), ["lb/ft3", "pcf", "lbf/ft3", "lbs/ft3"]),
        new(Kind.Moment, 1, ["dyne cm", "dyne/cm", "dyn cm", "dyne-cm", "dyn-cm"]),
        new(Kind.Moment, 1e7, ["N m", "nm", "n-m"]),
        new(Kind.MomentPerSecondSquared, 1, ["dyne cm/s2"]),
        new(Kind.MomentPerSecondSquared, 1e7, ["N m/s2"]),
        new(Kind.Angle, 1, ["deg", "degree", "degrees", "°", "度", "decimal degrees"]),
        new(Kind.Angle, 180 / Math.PI, ["rad", "radian", "radians"]),
    ];

    private static readonly Dictionary<string, KnownUnit> BySpelling = IndexSpellings();

    /// <summary>At the end of a name these mean other things too: _s is S waves, and vs_ms is in m/s.</summary>
    private static readonly string[] SuffixesOfTimeOnly = ["s", "ms", "secs", "second", "seconds"];

    private static readonly string[] NeverSuffixes = ["in", "mi", "mg", "rad", "fraction", "foot", "yard"];

    private enum Kind
    {
        Length,
        Time,
        Frequency,
        Speed,
        Acceleration,
        Share,
        Density,
        Moment,
        MomentPerSecondSquared,
        Angle,
    }

    /// <summary>Our spelling of a unit, or null if it is unknown.</summary>
    public static string? Recognize(string? text) => Find(text)?.Spellings[0];

    /// <summary>
    /// What to multiply by to go from one unit to another; null unless both are known and measure the same thing.
    /// </summary>
    public static double? Factor(string? from, string? to)
    {
        var source = Find(from);
        var target = Find(to);
        if (source is null || target is null || source.Kind != target.Kind)
            return null;
        return source.Size / target.Size;
    }

    /// <summary>An unknown unit is kept as it is written, so that whatever needs another refuses it.</summary>
    internal static Quantity OfHeader(string header)
    {
        string? suffix = SplitSuffix(SplitBrackets(Words.Key(header)).Name).Unit;
        return new Quantity { Unit = HeaderText.UnitInBrackets(header) ?? Recognize(suffix) };
    }

    /// <summary>"Vs (m/s)", "Vs[m/s]" or "vs_m_s" as the keys "vs" and "m/s".</summary>
    internal static (string Name, string? Unit) Split(string header)
    {
        var (name, unit) = SplitBrackets(Words.Key(header));
        return unit is null ? SplitSuffix(name) : (name, unit);
    }

    private static (string Name, string? Unit) SplitBrackets(string key)
    {
        int bracket = key.IndexOfAny(['(', '[']);
        bool endsInBrackets = bracket > 0 && key[^1] is ')' or ']';
        if (!endsInBrackets)
            return (key, null);

        string name = key[..bracket].TrimEnd(' ', '_', '/');
        string unit = key[(bracket + 1)..^1].Trim();
        return (name, unit);
    }

    /// <summary>Cuts at the first underscore or space that a known unit follows, or before a last % sign.</summary>
    private static (string Name, string? Unit) SplitSuffix(string key)
    {
        for (int cut = key.IndexOfAny(['_', ' ']); cut > 0; cut = key.IndexOfAny(['_', ' '], cut + 1))
        {
            string name = key[..cut].TrimEnd(',');
            string unit = key[(cut + 1)..].Replace('_', '/');
            bool isTime = name is "time" or "period";
            bool mayMeanOther = NeverSuffixes.Contains(unit) || (SuffixesOfTimeOnly.Contains(unit) && !isTime);
            if (!mayMeanOther && Recognize(unit) is not null)
                return (name, unit);
        }

        return key is [.., >= 'a', '%'] ? (key[..^1], "%") : (key, null);
    }

    private static KnownUnit? Find(string? text)
    {
        string key = Words.Key(text ?? "").Replace("**", "").Replace("^", "").Replace('²', '2').Replace('³', '3');
        return BySpelling.GetValueOrDefault(key) ?? BySpelling.GetValueOrDefault(Respelt(key));
    }

    /// <summary>"feet per sec", "ft s-1" and "ft / sec." as "ft/s", and "m/sec/sec" as "m/s2".</summary>
    private static string Respelt(string key)
    {
        string plain = key.Replace('⁻', '-').Replace('¹', '1').Replace(" per ", "/").Replace("/per/", "/");
        if (plain.AsSpan().ContainsAny("-*.·・"))
            plain = Product().Replace(NegativePower().Replace(plain, "/${unit}${power}"), " ");

        string quotient = string.Join('/', plain.Split('/').Select(RespeltPart));
        return quotient.EndsWith("/s/s", StringComparison.Ordinal) ? $"{quotient[..^2]}2" : quotient;
    }

    private static string RespeltPart(string part)
    {
        string word = part.Trim();
        string power = word is [_, .., '2' or '3'] ? word[^1..] : "";
        return BySpelling.TryGetValue(word[..^power.Length], out var unit) ? unit.Spellings[0] + power : word;
    }

    private static Dictionary<string, KnownUnit> IndexSpellings()
    {
        Dictionary<string, KnownUnit> index = new(StringComparer.OrdinalIgnoreCase);
        foreach (var unit in Known)
        {
            foreach (string spelling in unit.Spellings)
                index[spelling] = unit;
        }

        return index;
    }

    /// <summary>The end of "m s-1" or "kg.m-3".</summary>
    [GeneratedRegex(@"[ *.·・]?(?<unit>sec|s|cm|m|ft)-(1|(?<power>[23]))$")]
    private static partial Regex NegativePower();

    /// <summary>The sign in "N·m", or the stop after "sec.".</summary>
    [GeneratedRegex(@"[*.·・]")]
    private static partial Regex Product();

    private sealed record KnownUnit(Kind Kind, double Size, string[] Spellings);
}
