namespace SiteAmpGeo.IO;

/// <summary>Reads the ground at single sites: a long table of layers or of tests, or one of NIED's logs.</summary>
internal static class ProfileReader
{
    /// <exception cref="BadInputException">For a fault of the whole file, or of its only site.</exception>
    public static LogFile Read(FileSpec file, ReadOptions options)
    {
        if (NiedLog.TryRead(file, options) is { } log)
            return new LogFile { Sites = [log] };

        var unplaced = TableReader.ReadUnplaced(file, options);
        var (source, misplaced) = SoundLogs.Read(unplaced, NamedByLog(unplaced).Table, options, Placed);

        // If no site can be placed, the fault is the table's.
        if (source is null)
            throw new BadInputException(misplaced[0].Cause);

        UnusedColumns.CountCoordinatesAsUsed(source);
        if (IsFromSeismoSoil(source.Table))
            source = source with { Table = NameSeismoSoilColumns(source.Table, options) };

        source = Namesakes.WithinTable(NamedByLog(source), options);
        var (logs, bad) = SoundLogs.Read(source, source.Table, options, (rows, how) => LogTable.Read(rows, file, how));
        return (logs ?? new LogFile()) with { BadSites = [.. misplaced, .. bad] };
    }

    private static SourceTable Placed(SourceTable table, ReadOptions options) =>
        table.Geometry is null ? CoordinateColumns.Locate(table, options) : CoordinateCheck.Settle(table, options);

    /// <summary>The table with its rows named by their site or borehole, and not by a layer's name.</summary>
    private static SourceTable NamedByLog(SourceTable source)
    {
        if (Sdk.ColumnNames.LogColumnOf(source.Table) is not { } names)
            return source;
        return source with { Table = source.Table.With([names with { Name = "site", IsChosen = true }]) };
    }

    /// <summary>
    /// SeismoSoil's profiles have no header: thickness, Vs, damping, density in kg/m3 and material, ending in a layer
    /// of no thickness.
    /// </summary>
    private static bool IsFromSeismoSoil(Table table) =>
        table.IsUnheaded
        && table.Columns is [var thickness, _, _, var density, _]
        && table.Columns.All(column => column.Type != ColumnType.Text)
        && thickness.Number(table.RowCount - 1) == 0
        && table.Numbers(density.Name).All(LayerColumns.LooksLikeKgPerM3);

    private static Table NameSeismoSoilColumns(Table table, ReadOptions options)
    {
        options.Warn(
            $"{table.Source} has no header, and was read as SeismoSoil writes profiles: "
                + "thickness, Vs, damping, density in kg/m3."
        );

        var thickness = table.Columns[0] with { Name = "thickness" };
        var vs = table.Columns[1] with { Name = "vs" };
        var damping = table.Columns[2] with { Name = "damping" };
        var density = LayerColumns.AsDensityInKgPerM3(table.Columns[3]);
        return ColumnNames.Renamed(table, [thickness, vs, damping, density]);
    }
}
