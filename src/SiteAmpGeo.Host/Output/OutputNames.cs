namespace SiteAmpGeo.Host;

/// <summary>Turns the names of bands, tables and figures, which may be users' text, into distinct and harmless file and layer names.</summary>
internal sealed class OutputNames
{
    private const int MaxLength = 60;

    /// <summary>Windows devices, and what a GeoPackage keeps for itself.</summary>
    private static readonly string[] Reserved = ["con", "prn", "aux", "nul", GeoPackageWriter.StylesTable],
        ReservedStarts = ["gpkg", "sqlite_", "rtree_"];

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A name of letters, digits, underscores, hyphens and inner dots, not given out before for this kind of file.</summary>
    public string Claim(string wanted, string kind)
    {
        string name = string.Concat(
                wanted.Take(MaxLength).Select(c => char.IsLetterOrDigit(c) || c is '-' or '.' ? c : '_')
            )
            .Replace("..", "_")
            .Trim('.', '-', '_');
        string stem = name.Split('.')[0].ToLowerInvariant();
        if (
            name.Length == 0
            || Reserved.Contains(stem)
            || stem is ['c', 'o', 'm', >= '0' and <= '9'] or ['l', 'p', 't', >= '0' and <= '9']
            || ReservedStarts.Any(start => stem.StartsWith(start, StringComparison.Ordinal))
        )
        {
            name = $"value_{name}".TrimEnd('_');
        }

        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(n => n == 1 ? name : $"{name}_{n}")
            .First(candidate => taken.Add($"{candidate}.{kind}"));
    }
}
