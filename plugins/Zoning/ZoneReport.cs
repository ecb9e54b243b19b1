namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The layers, summary and notes of zoning on a grid.</summary>
internal static class ZoneReport
{
    public static void AddTo(Result result, ZoneMap map, ZoningOptions options, string title, RunContext context)
    {
        var zones = new ZoneLayers(map, context);
        var levels = options.Contours.Count > 0 ? options.Contours : map.Classification.Breaks;
        result.Tables["zones"] = zones.Polygons($"Zones: {title}");
        result.Tables["zone_areas"] = zones.Areas();
        result.Tables["contours"] = ContourLayer.Of(map, levels, $"Contours: {title}", context);
        if (options.Polygons is { } polygons)
        {
            if (options.GroupBy.Count > 0)
                polygons = new PolygonGroups(polygons, options.GroupBy).Dissolve(result, context);

            string legend = $"Polygon means: {title}";
            var statistics = PolygonStatistics.Compute(polygons, map, options.Threshold, legend, context);
            result.Tables["statistics"] = WithCaution(statistics, options);
        }

        var classAreasKm2 = zones.ClassAreasKm2;
        result.Summary["patches"] = zones.PatchCount;
        result.Summary["area_km2"] = classAreasKm2.Sum();
        result.Summary["cells_raised"] = map.Moved.Raised;
        result.Summary["cells_lowered"] = map.Moved.Lowered;

        result.Notes.Add($"{title}, by zone: {ListAreas(map.Classification, classAreasKm2)}.");
        string filled = Words.Count(classAreasKm2.Count(km2 => km2 > 0), "zone");
        result.Headline = $"{title}: {filled} over {Numeral.Format(classAreasKm2.Sum(), 4)} km².";
        if (options.MinArea > 0)
            result.AddCaveat(DescribeMerging(options.MinArea, map.Moved), applies: map.Moved.Lowered > 0);
        if (options.Breaks.Count > 0 && classAreasKm2.Count(km2 => km2 > 0) == 1)
        {
            context.Warn(
                $"All of {title} falls in one class. Check that the breaks are in its unit, and not logarithms."
            );
        }
    }

    private static Table WithCaution(Table statistics, ZoningOptions options)
    {
        if (options.Threshold is null || Overconfidence.Of(options.Surface.Band) is not { } doubt)
            return statistics;

        var cautions = Enumerable.Repeat(doubt.OfExceedance, statistics.RowCount);
        return statistics.With([new Column("exceedance_caution", cautions)]);
    }

    private static string ListAreas(Classification classification, ImmutableArray<double> classAreasKm2)
    {
        List<string> areas = [];
        foreach (var (category, km2) in classification.Categories.Zip(classAreasKm2))
        {
            if (km2 > 0)
                areas.Add($"{category.Label}, {Numeral.Format(km2, 4)} km²");
        }

        return string.Join("; ", areas);
    }

    private static string DescribeMerging(double leastKm2, MovedCells moved) =>
        $"Merging patches under {leastKm2} km² raised the class of {Words.Count(moved.Raised, "cell")} "
        + $"and lowered that of {moved.Lowered:N0}.";
}
