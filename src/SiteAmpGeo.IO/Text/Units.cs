namespace SiteAmpGeo.IO;

/// <summary>The units that are recognised in headers such as "Vs (m/s)". Other text in brackets is only a remark.</summary>
internal static class Units
{
    /// <summary>Each row is one unit: our spelling, then others.</summary>
    private static readonly string[][] Spellings =
    [
        ["m", "metre", "meter", "metres", "meters"], ["km"], ["cm"], ["ft"], ["s", "sec", "秒"], ["Hz"],
        ["m/s", "m/sec"], ["km/s", "km/sec"], ["cm/s", "cm/sec", "kine"], ["ft/s"],
        ["cm/s2", "gal", "cm/s/s"], ["m/s2", "m/s/s"], ["g"], ["%g"], ["%"],
        ["t/m3", "g/cm3", "g/cc", "tf/m3"], ["kg/m3"], ["kN/m3"], ["deg", "degree", "degrees", "°", "度"],
    ];

    public static string? Recognize(string? text)
    {
        string key = Words.Key(text ?? "").Replace("^", "").Replace('²', '2').Replace('³', '3');
        return Spellings.FirstOrDefault(names => names.Contains(key, StringComparer.OrdinalIgnoreCase))?[0];
    }

    public static Quantity OfHeader(string header) => new() { Unit = Recognize(Words.SplitUnit(header).Unit) };
}
