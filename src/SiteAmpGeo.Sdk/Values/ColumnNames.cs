namespace SiteAmpGeo.Sdk;

/// <summary>What the headers of a <see cref="Table"/> are taken to mean.</summary>
internal static class ColumnNames
{
    /// <summary>Headers of a column that names sites, the most telling first.</summary>
    private static readonly string[] SiteHeaders =
    [
        "station",
        "site",
        "station_id",
        "site_id",
        "station_code",
        "site_code",
        "code",
        "観測点コード",
        "観測点",
        "観測点名",
        "地点",
        "地点名",
    ];

    /// <summary>Headers of a column that names the rows, which need not be sites.</summary>
    private static readonly string[] WeakHeaders = ["name", "id", "名称"];

    private static readonly string[] BoreholeHeaders =
    [
        "borehole",
        "borehole_id",
        "borehole_no",
        "borehole_name",
        "boring",
        "boring_id",
        "boring_no",
        "boring_name",
        "bh",
        "bh_id",
        "bh_no",
        "hole",
        "hole_id",
        "holeid",
        "well",
        "well_id",
        "loca_id",
        "ボーリング",
        "ボーリング名",
        "ボーリング番号",
        "ボーリングno",
        "孔名",
        "孔番",
        "孔番号",
    ];

    /// <summary>
    /// The column that names a table's rows, if it has one. Text is preferred to numbers. A column "borehole" may hold
    /// a sensor's values, so it counts only as text, and last.
    /// </summary>
    public static Column? NameColumnOf(Table table) =>
        Best(Among(table, [.. SiteHeaders, .. WeakHeaders]))
        ?? Among(table, BoreholeHeaders).Find(column => column.Type == ColumnType.Text);

    /// <summary>The column that says whose layer each row of a table of logs is, if it has one.</summary>
    public static Column? LogColumnOf(Table table)
    {
        var candidates = Among(table, [.. SiteHeaders, .. BoreholeHeaders]);
        return candidates.Find(column => column.IsChosen) ?? Best(Among(table, SiteHeaders)) ?? Best(candidates);
    }

    public static bool IsWeak(Column column) => WeakHeaders.Contains(Words.Key(column.Name));

    /// <summary>The columns that have this key but for a unit, a remark, or spaces in place of underscores.</summary>
    public static List<Column> Alike(ImmutableArray<Column> columns, string key) =>
        [.. columns.Where(column => IsAlike(column.Name, key))];

    /// <summary>The frequency in a header such as "0.5Hz", "0,5_hz" or "0.5 (Hz)", if it holds one.</summary>
    public static double? FrequencyOf(Column column)
    {
        string withoutUnit = Words.Key(column.Name).Replace("hz", "").TrimEnd(' ', '_', '(', ')');
        bool isNumber = Numeral.TryParse(withoutUnit.Replace(',', '.'), out double frequency);
        return isNumber && frequency > 0 ? frequency : null;
    }

    /// <summary>The existing columns, with <c>input_</c> put before each name that an added column takes.</summary>
    public static List<Column> MakeWayFor(List<Column> added, ImmutableArray<Column> existing)
    {
        var addedKeys = added.Select(column => Words.Key(column.Name)).ToHashSet();
        var takenKeys = existing.Select(column => Words.Key(column.Name)).Concat(addedKeys).ToHashSet();
        List<Column> kept = [];
        foreach (var column in existing)
        {
            bool clashes = addedKeys.Contains(Words.Key(column.Name));
            kept.Add(clashes ? SetAside(column, takenKeys) : column);
        }

        return kept;
    }

    private static List<Column> Among(Table table, string[] headers) =>
        [.. headers.Select(table.Peek).OfType<Column>()];

    private static Column? Best(List<Column> candidates) =>
        candidates.Find(column => column.IsChosen)
        ?? candidates.Find(column => column.Type == ColumnType.Text)
        ?? candidates.FirstOrDefault();

    private static Column SetAside(Column column, HashSet<string> takenKeys)
    {
        string name = column.Name;
        while (takenKeys.Contains(Words.Key(name)))
            name = $"input_{name}";
        takenKeys.Add(Words.Key(name));
        return column with { Name = name };
    }

    private static bool IsAlike(string header, string key)
    {
        // "Top depth (m)" is top_depth, and "thickness_m (ft)" is both thickness_m and thickness.
        var (name, unit) = Units.Split(header);
        if (name.Replace(' ', '_') == key || name == key)
            return true;
        if (unit is not null && HeaderText.BracketsOf(header).Count > 0 && Units.Split(name).Name == key)
            return true;

        string underscored = Words.Narrow(header).Trim().Replace(' ', '_');
        return underscored.Equals(key, StringComparison.OrdinalIgnoreCase);
    }
}
