namespace SiteAmpGeo.IO;

/// <summary>Finds a table's N values: in one column, or as blows and their penetration in two.</summary>
internal static class NValueColumns
{
    /// <summary>Our mark: a usual drive of more than this is written in millimetres.</summary>
    private const double LongestUsualDriveCm = 100;

    private static readonly string[] BlowNames = ["blows", "blow_count", "打撃回数", "合計打撃回数"];
    private static readonly string[] DriveNames = ["penetration", "貫入量", "合計貫入量"];
    private static readonly string[] Names =
    [
        "n_value",
        "n-value",
        "n値",
        "spt_n",
        "spt-n",
        "n_spt",
        "nspt",
        "spt_n_value",
        "nvalue",
        "換算n値",
    ];

    /// <summary>In a table of Vs, n may be a layer's number or porosity, and beside an E it is a northing.</summary>
    private static readonly string[] WeakNames = ["n", "spt"];

    public static bool AreIn(Table table) =>
        NamesFor(table).Concat(BlowNames).Any(name => table.Peek(name) is not null);

    /// <summary>Null if there is no such column.</summary>
    public static ImmutableArray<double>? Read(Table table, ReadOptions options)
    {
        bool hasBoth = new[] { BlowNames, DriveNames }.All(names => names.Any(name => table.Peek(name) is not null));
        if (table.FindAny(hasBoth ? BlowNames : [.. NamesFor(table), .. BlowNames]) is not { } column)
            return null;

        var counts = BlowCounts.Read(table, column, options);
        if (table.FindAny(DriveNames) is not { } penetration)
            return counts;

        // A column of N values is scaled already, unless it still has the count at which a test is stopped.
        var drives = CentimetresIn(penetration, counts, table, options);
        bool IsCount(int row) => double.IsFinite(column.Number(row)) && (hasBoth || counts[row] is 50 or 60);
        double NValueAt(int row) => IsCount(row) ? BlowCounts.Scaled(counts[row], drives[row]) : counts[row];
        return [.. Enumerable.Range(0, table.RowCount).Select(NValueAt)];
    }

    private static string[] NamesFor(Table table) =>
        LayerColumns.HasVs(table) || table.Peek("e") is not null ? Names : [.. Names, .. WeakNames];

    private static double[] CentimetresIn(
        Column column,
        ImmutableArray<double> counts,
        Table table,
        ReadOptions options
    )
    {
        var drives = table.Numbers(column.Name, "cm");
        foreach (int row in Enumerable.Range(0, drives.Length).Where(row => drives[row] < 0))
            throw table.Fault(row, $"{column.Name} is negative. Correct it.");
        if (column.Quantity.Unit is not null)
            return [.. drives];

        bool areMillimetres = 2 * drives.Count(drive => drive > LongestUsualDriveCm) > drives.Count(double.IsFinite);
        options.Note("penetration", areMillimetres ? "mm" : "cm");
        double InCentimetres(double drive, int row) =>
            BlowCounts.IsInMillimetres(counts[row], drive, areMillimetres) ? drive / 10 : drive;
        return [.. drives.Select(InCentimetres)];
    }
}
