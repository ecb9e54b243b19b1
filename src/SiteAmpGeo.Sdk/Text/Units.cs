namespace SiteAmpGeo.Sdk;

/// <summary>
/// The units that are recognised in headers such as "Vs (m/s)" or "vs_m_s". Other text in brackets is only a remark.
/// </summary>
public static class Units
{
    /// <summary>Standard gravity, in m/s².</summary>
    private const double Gravity = 9.80665;

    /// <summary>Each row is one unit: what it measures, its size, and its spellings with ours first.</summary>
    private static readonly KnownUnit[] Known =
    [
        new(Kind.Length, 1, ["m", "metre", "meter", "metres", "meters"]),
        new(Kind.Length, 1000, ["km"]),
        new(Kind.Length, 0.01, ["cm"]),
        new(Kind.Length, 0.3048, ["ft"]),
        new(Kind.Time, 1, ["s", "sec", "秒"]),
        new(Kind.Frequency, 1, ["Hz"]),
        new(Kind.Speed, 1, ["m/s", "m/sec", "mps"]),
        new(Kind.Speed, 1000, ["km/s", "km/sec"]),
        new(Kind.Speed, 0.01, ["cm/s", "cm/sec", "kine"]),
        new(Kind.Speed, 0.3048, ["ft/s"]),
        new(Kind.Acceleration, 0.01, ["cm/s2", "gal", "cm/s/s", "cm/sec2"]),
        new(Kind.Acceleration, 1, ["m/s2", "m/s/s"]),
        new(Kind.Acceleration, Gravity, ["g"]),
        new(Kind.Acceleration, Gravity / 100, ["%g"]),
        new(Kind.Share, 1, ["ratio"]),
        new(Kind.Share, 0.01, ["%", "percent"]),
        new(Kind.Density, 1, ["t/m3", "g/cm3", "g/cc", "tf/m3"]),
        new(Kind.Density, 0.001, ["kg/m3"]),
        new(Kind.Density, 1 / Gravity, ["kN/m3"]),
        new(Kind.Moment, 1, ["dyne cm", "dyne/cm", "dyn cm", "dyne-cm"]),
        new(Kind.Moment, 1e7, ["N m", "nm", "n-m"]),
        new(Kind.Angle, 1, ["deg", "degree", "degrees", "°", "度"]),
    ];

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

    internal static Quantity OfHeader(string header) => new() { Unit = Recognize(Split(header).Unit) };

    /// <summary>"Vs (m/s)", "Vs[m/s]" or "vs_m_s" as the keys "vs" and "m/s".</summary>
    internal static (string Name, string? Unit) Split(string header)
    {
        string key = Words.Key(header);
        int bracket = key.IndexOfAny(['(', '[']);
        bool endsInBrackets = bracket > 0 && key[^1] is ')' or ']';
        if (!endsInBrackets)
            return SplitSuffix(key);

        string name = key[..bracket].TrimEnd(' ', '_');
        string unit = key[(bracket + 1)..^1].Trim();
        return (name, unit);
    }

    /// <summary>Cuts at the first underscore or space that a known unit follows.</summary>
    private static (string Name, string? Unit) SplitSuffix(string key)
    {
        for (int cut = key.IndexOfAny(['_', ' ']); cut > 0; cut = key.IndexOfAny(['_', ' '], cut + 1))
        {
            string name = key[..cut];
            string unit = key[(cut + 1)..].Replace('_', '/');

            // A lone _s is as likely to mean S waves as seconds.
            bool mayMeanSWaves = unit == "s" && name is not ("time" or "period");
            if (Recognize(unit) is not null && !mayMeanSWaves)
                return (name, unit);
        }

        return (key, null);
    }

    private static KnownUnit? Find(string? text)
    {
        string key = Words.Key(text ?? "").Replace("^", "").Replace('²', '2').Replace('³', '3');
        return Array.Find(Known, unit => unit.Spellings.Contains(key, StringComparer.OrdinalIgnoreCase));
    }

    private sealed record KnownUnit(Kind Kind, double Size, string[] Spellings);
}
