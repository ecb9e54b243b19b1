namespace SiteAmpGeo.IO;

/// <summary>The rows of a long table that belong to one site.</summary>
internal sealed record SiteRows(string Name, bool IsLabelled, int[] Rows, GeoPoint? Position)
{
    /// <summary>About 10 m.</summary>
    private const double SamePlaceDegrees = 1e-4;

    /// <summary>Names that port-advice gives. They are no station's, even in a file without 'labelled'.</summary>
    private static readonly string[] StandIns =
    [
        "reference as it is",
        "pine",
        "bamboo 1",
        "bamboo 2",
        "bamboo 3",
        "plum",
        "target",
    ];

    /// <summary>A table that names no sites is one site, called after its file.</summary>
    /// <param name="source">The table.</param>
    /// <param name="file">Its file.</param>
    /// <param name="weakNames">
    /// Columns such as "name" and "id" may name the layers, and not the site, so only some callers trust them.
    /// </param>
    public static IReadOnlyList<SiteRows> Of(SourceTable source, FileSpec file, bool weakNames = true)
    {
        var table = source.Table;
        var allRows = Enumerable.Range(0, table.RowCount);
        bool mayNameSites = weakNames || !table.HasOnlyWeakNames;
        bool namesSites = mayNameSites && allRows.Any(row => table.Name(row) is not null);
        var positions = source.Positions();

        List<SiteRows> sites = [];
        foreach (var rows in allRows.GroupBy(row => namesSites ? RequireName(table, row) : file.Stem))
        {
            bool isLabelled = namesSites && HasLabel(table, rows.First());
            sites.Add(new SiteRows(rows.Key, isLabelled, [.. rows], CommonPosition(rows, positions, table)));
        }

        return sites;
    }

    /// <summary>The row has a name, and the column 'labelled' does not say that this is only a stand-in.</summary>
    public static bool HasLabel(Table table, int row) =>
        table.Name(row) is { } name
        && !StandIns.Contains(name)
        && Words.Key(table.Find("labelled")?.Text(row) ?? "") != "no";

    private static string RequireName(Table table, int row) =>
        table.Name(row) ?? throw table.Fault(row, "the site's name is empty. Write it in every row.");

    /// <summary>The first that the site's rows give. The others must agree with it, or be empty.</summary>
    private static GeoPoint? CommonPosition(IGrouping<string, int> site, GeoPoint?[] positions, Table table)
    {
        GeoPoint? first = null;
        foreach (int row in site)
        {
            if (positions[row] is not { } position)
                continue;

            first ??= position;
            if (DegreesApart(position, first.Value) > SamePlaceDegrees)
            {
                throw table.Fault(
                    row,
                    $"{site.Key} is at another place than in its earlier rows. "
                        + "Give each site its own name, in a column called site."
                );
            }
        }

        return first;
    }

    private static double DegreesApart(GeoPoint one, GeoPoint other) =>
        Math.Abs(one.Longitude - other.Longitude) + Math.Abs(one.Latitude - other.Latitude);
}
