namespace SiteAmpGeo.Sdk;

/// <summary>The units that are recognised in headers such as "Vs (m/s)" or "vs_m_s". Other text in brackets is only a remark.</summary>
public static class Units
{
    /// <summary>Standard gravity, in m/s².</summary>
    private const double Gravity = 9.80665;

    /// <summary>Each row is one unit: what it measures, its size, and its spellings with ours first.</summary>
    private static readonly (string Kind, double Size, string[] Names)[] Known =
    [
        ("length", 1, ["m", "metre", "meter", "metres", "meters"]),
        ("length", 1000, ["km"]),
        ("length", 0.01, ["cm"]),
        ("length", 0.3048, ["ft"]),
        ("time", 1, ["s", "sec", "秒"]),
        ("frequency", 1, ["Hz"]),
        ("speed", 1, ["m/s", "m/sec", "mps"]),
        ("speed", 1000, ["km/s", "km/sec"]),
        ("speed", 0.01, ["cm/s", "cm/sec", "kine"]),
        ("speed", 0.3048, ["ft/s"]),
        ("acceleration", 0.01, ["cm/s2", "gal", "cm/s/s", "cm/sec2"]),
        ("acceleration", 1, ["m/s2", "m/s/s"]),
        ("acceleration", Gravity, ["g"]),
        ("acceleration", Gravity / 100, ["%g"]),
        ("share", 1, ["ratio"]),
        ("share", 0.01, ["%", "percent"]),
        ("density", 1, ["t/m3", "g/cm3", "g/cc", "tf/m3"]),
        ("density", 0.001, ["kg/m3"]),
        ("density", 1 / Gravity, ["kN/m3"]),
        ("moment", 1, ["dyne cm", "dyne/cm", "dyn cm", "dyne-cm"]),
        ("moment", 1e7, ["N m", "nm", "n-m"]),
        ("angle", 1, ["deg", "degree", "degrees", "°", "度"]),
    ];

    /// <summary>Our spelling of a unit, or null if it is unknown.</summary>
    public static string? Recognize(string? text) => Find(text).Names?[0];

    /// <summary>What to multiply by to go from one unit to another; null unless both are known and measure the same thing.</summary>
    public static double? Factor(string? from, string? to) =>
        (Find(from), Find(to)) is var (a, b) && a.Kind is not null && a.Kind == b.Kind ? a.Size / b.Size : null;

    internal static Quantity OfHeader(string header) => new() { Unit = Recognize(Split(header).Unit) };

    /// <summary>"Vs (m/s)", "Vs[m/s]" or "vs_m_s" as the keys "vs" and "m/s".</summary>
    internal static (string Name, string? Unit) Split(string header)
    {
        string key = Words.Key(header);
        int open = key.IndexOfAny(['(', '[']);
        if (open > 0 && key[^1] is ')' or ']')
            return (key[..open].TrimEnd(' ', '_'), key[(open + 1)..^1].Trim());
        for (int cut = key.IndexOfAny(['_', ' ']); cut > 0; cut = key.IndexOfAny(['_', ' '], cut + 1))
        {
            // A lone _s is as likely to mean S waves as seconds.
            string unit = key[(cut + 1)..].Replace('_', '/');
            if (Recognize(unit) is not null && (unit != "s" || key[..cut] is "time" or "period"))
                return (key[..cut], unit);
        }

        return (key, null);
    }

    private static (string Kind, double Size, string[] Names) Find(string? text)
    {
        string key = Words.Key(text ?? "").Replace("^", "").Replace('²', '2').Replace('³', '3');
        return Array.Find(Known, unit => unit.Names.Contains(key, StringComparer.OrdinalIgnoreCase));
    }
}
