using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>Gives every column of a table a name of its own, and lists those names in messages.</summary>
internal static partial class ColumnNames
{
    private const int StationRowsChecked = 20;

    /// <summary>NIED's station lists have no header. The English and the Japanese one start differently.</summary>
    private static readonly string[][] StationListStarts =
    [
        ["station", "name", "lat", "lon"],
        ["network", "station", "name", "name_en", "lat", "lon"],
    ];

    private static readonly string[] StationListEnd = ["elevation_m", "depth_m", "prefecture", "instrument"];

    /// <summary>JMA's code_p.dat, which comes with its bulletin of intensities.</summary>
    private static readonly string[] JmaStationList = ["station", "name", "lat (ddmm)", "lon (dddmm)", "start", "end"];

    /// <summary>The sentence that ends a message about a column that was not found.</summary>
    public static string Hint(Table table, int most = 30) =>
        Hint([.. table.Columns.Select(column => column.Name)], most);

    public static string Hint(string[] names, int most = 30) => $"Its columns are: {Words.Some(names, most)}.";

    /// <summary>The table with these columns in place of its own. Messages still name its file and rows.</summary>
    public static Table Renamed(Table table, IEnumerable<Column> columns) =>
        new(Distinct(columns)) { Source = table.Source, RowNumbers = table.RowNumbers };

    /// <summary>Those of one of NIED's or JMA's station lists, if the rows fit it, and otherwise numbers.</summary>
    public static string[] ForUnheaded(List<TextRow> data)
    {
        string[]? start = Array.Find(StationListStarts, names =>
            data.Take(StationRowsChecked).All(row => IsStationRow(row, names))
        );
        string[] known = start is null ? [] : [.. start, .. StationListEnd];
        if (data.Take(StationRowsChecked).All(row => JmaStationRow().IsMatch(string.Join('\t', row.Cells))))
            known = JmaStationList;

        int width = data.Max(row => row.Cells.Length);
        return [.. Enumerable.Range(0, width).Select(i => i < known.Length ? known[i] : Numbered(i))];
    }

    /// <summary>
    /// Names the unnamed, drops empty and exact repeats, and numbers columns that share a name so that neither is
    /// picked by chance.
    /// </summary>
    public static List<Column> Distinct(IEnumerable<Column> columns)
    {
        var named = NameOrDropUnnamed(columns);
        var taken = named.Select(column => Words.Key(column.Name)).ToHashSet();
        var byName = named.ToLookup(column => Words.Key(column.Name));

        List<Column> distinct = [];
        foreach (var column in named)
        {
            var namesakes = byName[Words.Key(column.Name)].ToList();
            var first = namesakes[0];
            bool areRepeats = namesakes.Skip(1).All(other => CellsOf(other).SequenceEqual(CellsOf(first)));
            if (!areRepeats)
                distinct.Add(column with { Name = TakeFreeName(column.Name, taken) });
            else if (ReferenceEquals(column, first))
                distinct.Add(column);
        }

        return distinct;
    }

    private static List<Column> NameOrDropUnnamed(IEnumerable<Column> columns)
    {
        List<Column> named = [];
        foreach (var (i, column) in columns.Index())
        {
            if (!string.IsNullOrWhiteSpace(column.Name))
                named.Add(column);
            else if (CellsOf(column).Any(cell => cell is not null))
                named.Add(column with { Name = Numbered(i) });
        }

        return named;
    }

    private static string TakeFreeName(string name, HashSet<string> taken)
    {
        for (int number = 1; ; number++)
        {
            string candidate = $"{name}_{number}";
            if (taken.Add(Words.Key(candidate)))
                return candidate;
        }
    }

    private static bool IsStationRow(TextRow row, string[] names) =>
        StationCode().IsMatch(row[Array.IndexOf(names, "station")])
        && Numeral.TryParse(row[Array.IndexOf(names, "lat")], out double latitude)
        && Numeral.TryParse(row[Array.IndexOf(names, "lon")], out double longitude)
        && CoordinateCheck.Japan.Contains(longitude, latitude);

    private static string Numbered(int index) => $"column_{index + 1}";

    private static IEnumerable<string?> CellsOf(Column column) => Enumerable.Range(0, column.Count).Select(column.Text);

    [GeneratedRegex("^[A-Z]{3}[0-9A-Z]{3}$")]
    private static partial Regex StationCode();

    [GeneratedRegex(@"^[0-9]{7}\t[^\t]+\t[0-9]{4}\t[0-9]{5}\t[0-9]{12}(\t[0-9]*)?$")]
    private static partial Regex JmaStationRow();
}
