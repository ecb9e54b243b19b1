using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>Finds the header among the first rows of a table of mesh codes, and gives it the user's names.</summary>
internal static partial class MeshHeader
{
    private static readonly string[] CodeNames =
    [
        "code",
        "mesh",
        "mesh3",
        "meshcode",
        "mesh_code",
        "mesh code",
        "メッシュコード",
        "メッシュ",
    ];

    /// <summary>A cheap test, which spares most other files the splitting.</summary>
    public static bool MayBeIn(string head) => LongCode().IsMatch(head) || CodeNames.Any(Words.Key(head).Contains);

    /// <summary>
    /// The name may be followed by its datum in brackets, and the Japanese one led by its level. A program that saves
    /// J-SHIS's file again takes the # of its header for part of the name.
    /// </summary>
    public static bool IsCodeName(string header)
    {
        string name = Units.Split(header.TrimStart('#', ' ')).Name;
        return CodeNames.Contains(name) || name.EndsWith("メッシュコード", StringComparison.Ordinal);
    }

    /// <summary>
    /// The last row above the codes that names them, since a title may too. If none does, the row above the first
    /// code, which the user may have renamed. Negative if there is neither.
    /// </summary>
    public static int IndexAmong(List<TextRow> rows)
    {
        int first = rows.FindIndex(NamesCodes);
        if (first < 0)
            return rows.FindIndex(row => !row.IsComment && row.Cells.Any(LongCode().IsMatch)) - 1;

        int data = rows.FindIndex(first + 1, HoldsCode);
        return data < 0 ? first : rows.FindLastIndex(data - 1, NamesCodes);
    }

    /// <summary>The header after --columns. Each name keeps its place, and one that is ignored is left blank.</summary>
    public static string[] Mapped(string[] names, string path, ReadOptions options)
    {
        // The map works on tables, so each column of this one holds its own place.
        var places = names.Select((name, i) => new Column(name, [i]) { Quantity = Units.OfHeader(name) });
        var named = places.Where(column => column.Name.Length > 0).DistinctBy(column => Words.Key(column.Name));
        var written = new SourceTable(new Table(named) { Source = path });
        var mapped = options.Columns.Apply(written, options with { Note = (_, _) => { } });
        if (ReferenceEquals(mapped, written))
            return names;

        string[] ours = [.. names];
        foreach (var column in written.Table.Columns)
            ours[(int)column.Number(0)] = "";
        foreach (var column in mapped.Table.Columns)
            ours[(int)column.Number(0)] = column.Name;

        if (ours.Any(IsCodeName) && !ours.Any(CoordinateColumns.IsCoordinateName))
        {
            foreach (var column in mapped.Table.Columns)
                column.MarkUsed();
        }

        return ours;
    }

    private static bool NamesCodes(TextRow row) => row.Cells.Length > 1 && row.Cells.Any(IsCodeName);

    private static bool HoldsCode(TextRow row) =>
        !row.IsComment && row.Cells.Any(cell => MeshLayout.ParseCode(cell) is not null);

    /// <summary>A code of the 1 km mesh or a finer one, in Japan.</summary>
    [GeneratedRegex("(?<![0-9.])[3-6][0-9][2-5][0-9][0-7]{2}[0-9]{2}[1-4]{0,3}(?![0-9])")]
    private static partial Regex LongCode();
}
