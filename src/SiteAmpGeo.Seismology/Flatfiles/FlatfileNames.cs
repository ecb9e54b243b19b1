namespace SiteAmpGeo.Seismology;

/// <summary>The names that a flatfile's columns go by.</summary>
/// <param name="further">The names of each column that only one method reads, with ours first.</param>
public sealed class FlatfileNames(params string[][] further)
{
    /// <summary>Ours first.</summary>
    private readonly string[][] usual =
    [
        ["event", "event_id", "eqid", "地震"],
        ["event_lon", "hypo_lon", "震央経度"],
        ["event_lat", "hypo_lat", "震央緯度"],
        ["depth_km", "depth", "hypo_depth", "震源深さ"],
        ["station", "site", "station_id", "station_code", "観測点", "観測点コード"],
        ["rrup_km", "rrup"],
        ["repi_km", "repi"],
        .. further,
    ];

    /// <summary>All the names of a column, such as "event", with ours first.</summary>
    public string[] UsualFor(string ours) => usual.First(names => names[0] == ours);

    /// <summary>The flatfile's own names by ours, from pairs such as mw=mag.</summary>
    internal Dictionary<string, string> ParseRenamings(IEnumerable<string> pairs)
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
    internal static Measure? MeasureOf(string header)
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

    private string? OursFor(string name)
    {
        if (Measure.TryParse(name, null, out var measure))
            return measure.ToString();
        return usual.FirstOrDefault(names => names.Contains(Words.Key(name)))?[0];
    }

    private BadInputException RenamesNothing(string pair)
    {
        string ours = string.Join(", ", usual.Select(names => names[0]));
        string message =
            $"'{pair}' renames nothing. Write ours=yours, once each, where ours is a measure or one of {ours}. "
            + "For the stations' coordinates, use east-column and north-column.";
        return new BadInputException(message) { Option = "columns" };
    }
}
