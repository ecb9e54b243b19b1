namespace SiteAmpGeo.IO;

/// <summary>Reads a table of many logs so that the fault of one does not hide those of the others.</summary>
internal static class SoundLogs
{
    /// <summary>
    /// Units are judged from whole columns, so the table is read as one. Only if that fails is each site tried alone,
    /// and the sound ones are then read together.
    /// </summary>
    public static LogFile Read(SourceTable source, FileSpec file, ReadOptions options)
    {
        var table = source.Table;
        try
        {
            return LogTable.Read(source, file, options);
        }
        catch (BadInputException) when (NamesSeveralSites(table))
        {
            var sites = Enumerable.Range(0, table.RowCount).ToLookup(table.NameOf);
            var badSites = sites.Select(rows => FaultOf(rows, source, file, options)).OfType<BadSite>().ToList();
            if (badSites.Count == 0)
                throw;

            var badRows = badSites.SelectMany(bad => sites[bad.Site]);
            int[] soundRows = [.. Enumerable.Range(0, table.RowCount).Except(badRows)];
            var sound = soundRows.Length > 0 ? LogTable.Read(RowsOf(source, soundRows), file, options) : new LogFile();
            return sound with { BadSites = [.. badSites] };
        }
    }

    private static bool NamesSeveralSites(Table table)
    {
        string?[] names = [.. Enumerable.Range(0, table.RowCount).Select(table.Name).Distinct()];
        return !table.HasOnlyWeakNames && names.Length > 1 && !names.Contains(null);
    }

    private static BadSite? FaultOf(IGrouping<string, int> site, SourceTable source, FileSpec file, ReadOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            LogTable.Read(RowsOf(source, [.. site]), file, new ReadOptions { InputCrs = options.InputCrs });
            return null;
        }
        catch (BadInputException error)
        {
            return new BadSite(site.Key, error.Message);
        }
    }

    private static SourceTable RowsOf(SourceTable source, int[] rows) =>
        source with
        {
            Table = source.Table.Rows(rows),
            Geometry = source.Geometry is { } shapes ? [.. rows.Select(row => shapes[row])] : null,
        };
}
