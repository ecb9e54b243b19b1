namespace SiteAmpGeo.IO;

/// <summary>
/// Settles whether a table of N values has a row for each test or for each layer, and names its depths so. The signs
/// are our own.
/// </summary>
internal static class BareDepths
{
    /// <summary>A drive starts 15 cm below the foot of the hole, which is drilled to a half or whole metre.</summary>
    private const double SeatingMetres = 0.15;

    private const double WidestTestSpacing = 2;
    private const double LongestDriveMetres = 0.6;
    private const int LeastEvenSpacings = 2;
    private const int Centimetres = 2;

    private static readonly string[] Names = ["depth", "深度", "深さ"];

    /// <summary>The table with a column test_depth or base_depth, if it needs one.</summary>
    public static Table Named(Table table, ReadOptions options)
    {
        if (TestRows.AreIn(table))
            return table;
        if (DepthColumns.AreIn(table))
            return WithDrivesAsTests(table);
        if (table.FindAny(Names) is not { } column)
            return table;

        double[] depths = [.. table.Numbers(column.Name, "m").Where(double.IsFinite)];
        bool areEven = AreEvenlySpaced(depths);
        bool endWholeMetres = depths.All(depth => depth > 0 && double.IsInteger(depth));
        bool areTests = Most(depths, IsAfterSeating) || (areEven && !endWholeMetres);
        options.Note("depths", areTests ? "of tests" : "of the layers' bases");
        if (!areTests && !areEven)
            Question(column, depths, table, options);
        return table.With([column with { Name = areTests ? "test_depth" : "base_depth" }]);
    }

    /// <summary>A top and a base such as 1.15 and 1.45, with gaps between the rows, are those of a drive.</summary>
    private static Table WithDrivesAsTests(Table table)
    {
        if (DepthColumns.TopAndBaseOf(table) is not var (top, bottom))
            return table;

        var rows = table.Numbers(top.Name, "m").Zip(table.Numbers(bottom.Name, "m"), (Top, Base) => (Top, Base));
        bool areShort = Most([.. rows.Select(row => row.Base - row.Top)], length => length <= LongestDriveMetres);
        bool areApart = Most([.. rows.Zip(rows.Skip(1), (upper, lower) => lower.Top - upper.Base)], gap => gap > 0);
        if (!areShort || !areApart)
            return table;

        var others = table.Columns.Where(column => column != top && column != bottom);
        return ColumnNames.Renamed(table, [.. others, top with { Name = "test_depth" }]);
    }

    private static void Question(Column column, double[] depths, Table table, ReadOptions options)
    {
        string mapping = column.Name.All(char.IsLetter) ? $"base_depth={column.Name}" : $"\"base_depth={column.Name}\"";
        string cure = $"call it base_depth, top_depth or test_depth, as with --columns {mapping}.";
        if (depths.Contains(0))
            throw new BadInputException($"{table.Source}: {column.Name} could be of layers or of tests: {cure}");
        options.Warn($"{table.Source}: {column.Name} was read as the base of each layer. To say what it is, {cure}");
    }

    private static bool IsAfterSeating(double depth) => Math.Round(depth % 0.5, Centimetres) == SeatingMetres;

    private static bool AreEvenlySpaced(double[] depths)
    {
        var steps = depths.Zip(depths.Skip(1), (upper, lower) => Math.Round(lower - upper, 1));
        double[] spacings = [.. steps.Where(step => step > 0)];
        if (spacings.Length < LeastEvenSpacings)
            return false;

        var (usual, count) = spacings.CountBy(spacing => spacing).MaxBy(pair => pair.Value);
        return usual <= WidestTestSpacing && count >= LeastEvenSpacings && 2 * count > spacings.Length;
    }

    private static bool Most(double[] values, Func<double, bool> test) => 2 * values.Count(test) > values.Length;
}
