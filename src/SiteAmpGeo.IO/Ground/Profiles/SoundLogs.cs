namespace SiteAmpGeo.IO;

/// <summary>Reads a table of many logs so that the fault of one does not hide those of the others.</summary>
internal static class SoundLogs
{
    /// <summary>
    /// Units are judged from whole columns, so the table is read as one. Only if that fails is each site tried alone,
    /// and the sound ones are then read together.
    /// </summary>
    /// <param name="source">The table.</param>
    /// <param name="named">Its rows, named by their sites.</param>
    /// <param name="options">The user's.</param>
    /// <param name="read">Reads any of its rows.</param>
    /// <returns>What was read, which is null if every site is bad; and the bad sites.</returns>
    public static (T? Sound, List<BadSite> Bad) Read<T>(
        SourceTable source,
        Table named,
        ReadOptions options,
        Func<SourceTable, ReadOptions, T> read
    )
        where T : class
    {
        try
        {
            return (read(source, options), []);
        }
        catch (BadInputException) when (NamesSeveralSites(named))
        {
            var quiet = options with { Warn = _ => { }, Note = (_, _) => { }, Unused = (_, _) => { } };
            var sites = Enumerable.Range(0, named.RowCount).ToLookup(named.NameOf);
            var faults = sites.Select(rows => FaultOf(rows.Key, () => read(RowsOf(source, [.. rows]), quiet), options));
            var bad = faults.OfType<BadSite>().ToList();
            if (bad.Count == 0)
                throw;

            int[] soundRows = [.. Enumerable.Range(0, named.RowCount).Except(bad.SelectMany(site => sites[site.Site]))];
            return (soundRows.Length > 0 ? read(RowsOf(source, soundRows), options) : null, bad);
        }
    }

    private static bool NamesSeveralSites(Table table)
    {
        string?[] names = [.. Enumerable.Range(0, table.RowCount).Select(table.Name).Distinct()];
        return !table.HasOnlyWeakNames && names.Length > 1 && !names.Contains(null);
    }

    private static BadSite? FaultOf(string site, Func<object> read, ReadOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            read();
            return null;
        }
        catch (BadInputException error)
        {
            return new BadSite(site, error.Message);
        }
    }

    private static SourceTable RowsOf(SourceTable source, int[] rows) =>
        source with
        {
            Table = source.Table.Rows(rows),
            Geometry = source.Geometry is { } shapes ? [.. rows.Select(row => shapes[row])] : null,
        };
}
