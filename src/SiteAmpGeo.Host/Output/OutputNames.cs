namespace SiteAmpGeo.Host;

/// <summary>
/// Turns the names of bands, tables and figures, which may be users' text, into distinct and harmless file and layer
/// names.
/// </summary>
internal sealed class OutputNames
{
    private const int MaxLength = 60;

    // Windows devices, and what a GeoPackage keeps for itself.
    private static readonly string[] Reserved = ["con", "prn", "aux", "nul", GeoPackageWriter.StylesTable];
    private static readonly string[] ReservedStarts = ["gpkg", "sqlite_", "rtree_"];

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>In a project, each name starts with its step's id.</summary>
    public static string Prefixed(string? step, string name) => step is null ? name : $"{step}_{name}";

    /// <summary>
    /// A name of letters, digits, underscores, hyphens and inner dots, not given out before with this extension.
    /// </summary>
    public string Claim(string? step, string wanted, string extension)
    {
        string name = Harmless(Prefixed(step, wanted));
        string candidate = name;
        for (int copy = 2; !taken.Add($"{candidate}.{extension}"); copy++)
            candidate = $"{name}_{copy}";
        return candidate;
    }

    private static string Harmless(string wanted)
    {
        var characters = wanted.Take(MaxLength).Select(c => char.IsLetterOrDigit(c) || c is '-' or '.' ? c : '_');
        string name = string.Concat(characters).Replace("..", "_").Trim('.', '-', '_');
        return name.Length == 0 || IsReserved(name) ? $"value_{name}".TrimEnd('_') : name;
    }

    private static bool IsReserved(string name)
    {
        string stem = name.Split('.')[0].ToLowerInvariant();
        bool isWindowsPort = stem.Length == 4 && stem[..3] is "com" or "lpt" && char.IsAsciiDigit(stem[3]);
        return isWindowsPort
            || Reserved.Contains(stem)
            || ReservedStarts.Any(start => stem.StartsWith(start, StringComparison.Ordinal));
    }
}
