namespace SiteAmpGeo.IO;

/// <summary>Reads a table of logs, with a row for each layer or for each penetration test.</summary>
internal static class LogTable
{
    private static readonly string[] DittoMarks = ["〃", "同上", "\"", "ditto"];

    /// <exception cref="BadInputException">At the first fault of any site.</exception>
    public static LogFile Read(SourceTable source, FileSpec file, ReadOptions options)
    {
        var table = source.Table;
        if (NValueColumns.AreIn(table))
            table = BareDepths.Named(table, options);

        var materials = new LayerColumns(table, options);
        var tests = TestRows.AreIn(table) ? new TestRows(table, materials) : null;
        var depths = tests is null ? new DepthColumns(table) : null;
        var water = new WaterColumn(table, options);
        var sites = SiteRows.Of(source with { Table = table }, file, weakNames: false);
        var logs = new LogFile { IsSynthetic = source.IsSynthetic };

        var unused = UnusedColumns.Of(table);
        options.Unused(file.Path, unused);
        if (depths is not null)
            StackedLogs.Refuse(table, unused, sites, depths);
        UnusedColumns.RefuseDatum(table, options);
        if (!materials.HasDamping)
            RefuseUnusedDamping(table);

        foreach (var site in sites)
        {
            bool isBoring = materials.StandInForVs(site.Rows);
            Layer LayerAt(DepthColumns.LayerRow at) =>
                isBoring ? materials.MaybeWithoutVs(at.Row, at.Thickness) : materials.At(at.Row, at.Thickness);

            var hole = new Boring(site.Name, [.. tests?.LayersOf(site) ?? depths!.LayersOf(site).Select(LayerAt)])
            {
                IsLabelled = site.IsLabelled,
                Position = site.Position,
                WaterDepth = water.DepthAt(site),
            };
            logs =
                isBoring || tests is not null
                    ? logs.With(WithSoilsCarriedDown(hole))
                    : logs with
                    {
                        Sites = logs.Sites.Add(hole.ToProfile(hole.Layers)),
                    };
        }

        return logs;
    }

    /// <summary>A boring's soil is often written only where it changes, and its age and curve with it.</summary>
    private static Boring WithSoilsCarriedDown(Boring boring)
    {
        Layer[] layers = [.. boring.Layers];
        for (int i = 1; i < layers.Length; i++)
        {
            var (above, layer) = (layers[i - 1], layers[i]);
            if (DittoMarks.Contains(Words.Key(layer.Age ?? "")))
                layer = layer with { Age = above.Age };
            if (layer.Soil is null || DittoMarks.Contains(Words.Key(layer.Soil)))
            {
                // In a table with no soils, an empty curve is a linear layer.
                string? curve = above.Soil is null ? layer.Curve : layer.Curve ?? above.Curve;
                layer = layer with { Soil = above.Soil, Age = layer.Age ?? above.Age, Curve = curve };
            }

            layers[i] = layer;
        }

        return boring with
        {
            Layers = [.. layers],
        };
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
}
