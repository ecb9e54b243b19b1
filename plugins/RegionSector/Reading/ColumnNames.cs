using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The names that a flatfile's columns go by.</summary>
internal static class ColumnNames
{
    /// <summary>Ours first. A bare "magnitude" is not among them, since it may be JMA's and not Mw.</summary>
    private static readonly string[][] Usual =
    [
        ["event", "event_id", "eqid", "地震"],
        ["mw", "moment_magnitude"],
        ["event_lon", "hypo_lon", "震央経度"],
        ["event_lat", "hypo_lat", "震央緯度"],
        ["depth_km", "depth", "hypo_depth", "震源深さ"],
        ["event_type", "type", "eq_type", "eq.type", "地震タイプ"],
        ["station", "site", "station_id", "station_code", "観測点", "観測点コード"],
        ["avs30", "vs30"],
        ["sn"],
        ["rrup_km", "rrup"],
        ["repi_km", "repi"],
    ];

    public static string[] UsualFor(string ours) => Usual.First(names => names[0] == ours);

    /// <summary>The flatfile's own names by ours, from pairs such as mw=mag.</summary>
    public static Dictionary<string, string> ParseRenamings(IEnumerable<string> pairs)
    {
        Dictionary<string, string> renamed = [];
        foreach (string pair in pairs)
        {
            string[] parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            string? ours = OursFor(parts[0]);
            if (parts.Length < 2 || ours is null || renamed.ContainsKey(ours))
                throw RenamesNothing(pair);
            renamed.Add(ours, parts[1]);
        }

        return renamed;
    }

    /// <summary>The measure that a header names, if any. It may end in a unit, as in "PGA (g)" or "sa_0.3_g".</summary>
    public static Measure? MeasureOf(string header)
    {
        for (int end = 0; end <= header.Length; end++)
        {
            bool nameMayEndHere = end == header.Length || IsUnit(header[end..]);
            if (nameMayEndHere && Measure.TryParse(header[..end].TrimEnd(' ', '_'), null, out var measure))
                return measure;
        }

        return null;
    }

    private static bool IsUnit(string ending)
    {
        string unit = ending.Trim(' ', '_', '(', ')', '[', ']', '（', '）').Replace('_', '/');
        return Units.Recognize(unit) is not null;
    }

    private static string? OursFor(string name)
    {
        if (Measure.TryParse(name, null, out var measure))
            return measure.ToString();
        return Usual.FirstOrDefault(names => names.Contains(Words.Key(name)))?[0];
    }

    private static BadInputException RenamesNothing(string pair)
    {
        string ours = string.Join(", ", Usual.Select(names => names[0]));
        string message =
            $"'{pair}' renames nothing. Write ours=yours, once each, where ours is a measure or one of {ours}. "
            + "For the stations' coordinates, use east-column and north-column.";
        return new BadInputException(message) { Option = "columns" };
    }
}
