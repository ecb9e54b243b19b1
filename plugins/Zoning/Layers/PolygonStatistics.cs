using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The user's polygons, with columns for the values and zones inside each.</summary>
internal static class PolygonStatistics
{
    private const string Cure = "Give a polygon layer.";

    public static Table Compute(Table input, ZoneMap map, double? threshold, string title, RunContext context)
    {
        var polygons = input.In(Space.Map);
        RequirePolygons(polygons);
        var shapes = polygons.Geometry!;

        context.BeginStage("summing the cells in each polygon");
        var cells = new MapCursors(map);
        List<PolygonTotals> totals = [];
        foreach (var shape in shapes)
        {
            new StagePart(context).Report((double)totals.Count / shapes.Count);
            var inside = new PolygonTotals(map, cells, threshold);
            if (shape is { IsEmpty: false })
                inside.Add(map.Clipper.Clip(shape), context.Cancellation);
            totals.Add(inside);
        }

        WarnOfEmpty(input, totals, context);
        var wholeArea = new Column("area_km2", shapes.Select(shape => shape is null ? double.NaN : map.AreaKm2(shape)));
        var statistics = Tabulate(totals, map.Classification, withExceedance: threshold is not null);
        return polygons.With([wholeArea, .. statistics]).WithLegend(new Legend(title, "mean"));
    }

    public static void RequirePolygons(Table input)
    {
        BadInputException.ThrowIf(input.Geometry is null, "polygons", $"{input.Source} has no geometry. {Cure}");
        foreach (var (row, shape) in input.Geometry.Index())
        {
            if (shape is { IsEmpty: false, Dimension: not Dimension.Surface })
                throw input.Fault(row, $"this is a {shape.GeometryType}, but polygons are needed. {Cure}");
        }
    }

    private static List<Column> Tabulate(List<PolygonTotals> totals, Classification classification, bool withExceedance)
    {
        Column WhereMapped(string name, Func<PolygonTotals, double> statistic) =>
            new(name, totals.Select(inside => inside.MappedKm2 > 0 ? statistic(inside) : double.NaN));

        List<Column> columns =
        [
            new Column("mapped_km2", totals.Select(inside => inside.MappedKm2)),
            WhereMapped("mean", inside => inside.Mean),
            WhereMapped("min", inside => inside.Min),
            WhereMapped("max", inside => inside.Max),
            WhereMapped("main_zone", inside => inside.MainZone),
        ];
        foreach (int zone in classification.Zones)
            columns.Add(WhereMapped($"zone_{zone}_km2", inside => inside.ZoneKm2(zone)));
        if (withExceedance)
            columns.Add(WhereMapped("exceedance", inside => inside.MeanExceedance));
        return columns;
    }

    private static void WarnOfEmpty(Table input, List<PolygonTotals> totals, RunContext context)
    {
        var emptyRows = Enumerable.Range(0, totals.Count).Where(row => totals[row].MappedKm2 == 0);
        var names = emptyRows.Select(input.Describe).ToList();
        if (names.Count > 0)
        {
            context.Warn(
                $"{input.Source}: no mapped cell lies in {Words.Count(names.Count, "polygon")}, "
                    + $"whose statistics are empty: {Words.Some(names)}."
            );
        }
    }
}
