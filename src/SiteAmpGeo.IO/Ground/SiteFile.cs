namespace SiteAmpGeo.IO;

/// <summary>The profiles, spectra or records of one file.</summary>
internal sealed record SiteFile<T>(IReadOnlyList<T> Sites, bool IsSynthetic = false);

/// <summary>The rows of a long table that belong to one site.</summary>
internal sealed record SiteRows(string Name, int[] Rows, GeoPoint? Position)
{
    /// <summary>About 10 m.</summary>
    private const double SamePlaceDegrees = 1e-4;

    /// <summary>A table that names no sites is one site, called after its file.</summary>
    /// <param name="source">The table.</param>
    /// <param name="file">Its file.</param>
    /// <param name="weakNames">Columns such as "name" and "id" may name the layers, and not the site, so only some callers trust them.</param>
    public static IReadOnlyList<SiteRows> Of(SourceTable source, FileSpec file, bool weakNames = true)
    {
        var table = source.Table;
        bool named =
            Enumerable.Range(0, table.RowCount).Any(row => table.Name(row) is not null)
            && (weakNames || !table.HasOnlyWeakNames);
        var positions = source.Positions();
        var sites = Enumerable
            .Range(0, table.RowCount)
            .GroupBy(row =>
                !named
                    ? file.Stem
                    : table.Name(row) ?? throw table.Fault(row, "the site's name is empty. Write it in every row.")
            );
        return
        [
            .. sites.Select(rows =>
            {
                var first = rows.Select(row => positions[row]).FirstOrDefault(position => position is not null);
                foreach (
                    int row in rows.Where(row =>
                        Math.Abs((positions[row]?.Longitude - first?.Longitude) ?? 0)
                            + Math.Abs((positions[row]?.Latitude - first?.Latitude) ?? 0)
                        > SamePlaceDegrees
                    )
                )
                {
                    throw table.Fault(
                        row,
                        $"{rows.Key} is at another place than in its earlier rows. Give each site its own name, in a column called site."
                    );
                }
                return new SiteRows(rows.Key, [.. rows], first);
            }),
        ];
    }
}
