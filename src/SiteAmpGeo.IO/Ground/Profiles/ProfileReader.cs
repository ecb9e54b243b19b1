namespace SiteAmpGeo.IO;

/// <summary>Reads the ground at single sites: a long table with a row for each layer, or one of NIED's logs.</summary>
internal static class ProfileReader
{
    public static SiteFile<Profile> Read(FileSpec file, ReadOptions options)
    {
        if (NiedLog.TryRead(file, options) is { } log)
            return new SiteFile<Profile>([log]);

        var source = TableReader.Read(file, options);
        UnusedColumns.CountCoordinatesAsUsed(source);
        if (IsFromSeismoSoil(source.Table))
            source = source with { Table = NameSeismoSoilColumns(source.Table, options) };

        var materials = new LayerColumns(source.Table, options);
        var depths = new DepthColumns(source.Table);
        var sites = SiteRows.Of(NamedByLog(source), file, weakNames: false);
        bool isSynthetic = source.IsSynthetic;

        var unused = UnusedColumns.Of(source.Table);
        options.Unused(file.Path, unused);
        StackedLogs.Refuse(source.Table, unused, sites, depths);
        UnusedColumns.RefuseDatum(source.Table, options);
        if (!materials.HasDamping)
            RefuseUnusedDamping(source.Table);

        List<Profile> profiles = [];
        foreach (var site in sites)
        {
            var layers = depths.LayersOf(site).Select(layer => materials.At(layer.Row, layer.Thickness));
            profiles.Add(new Profile(site.Name, layers) { IsLabelled = site.IsLabelled, Position = site.Position });
        }

        return new SiteFile<Profile>(profiles, isSynthetic);
    }

    /// <summary>The table with its rows named by their site or borehole, and not by a layer's name.</summary>
    private static SourceTable NamedByLog(SourceTable source)
    {
        if (Sdk.ColumnNames.LogColumnOf(source.Table) is not { } names)
            return source;
        return source with { Table = source.Table.With([names with { Name = "site", IsChosen = true }]) };
    }

    private static void RefuseUnusedDamping(Table table)
    {
        const string Cure = "Give --columns damping=NAME for a fraction of critical, or --columns qs=NAME for a Q.";
        UnusedColumns.RefuseDamping(table, Cure);

        if (UnusedColumns.Of(table).Find(IsLetterForDamping) is { } column)
            throw UnusedColumns.Unusable(table, column, "a damping", Cure);
    }

    /// <summary>With a unit of length, h is a thickness and D a depth.</summary>
    private static bool IsLetterForDamping(Column column) =>
        (Units.Split(column.Name).Name, column.Quantity.Unit) is ("h" or "hs", null or "%") or ("d", "%");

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
