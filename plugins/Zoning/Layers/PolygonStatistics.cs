using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The values and zones inside each of the user's polygons. Each cell counts by the exact area that the polygon covers.</summary>
internal static class PolygonStatistics
{
    /// <summary>Rows of cells taken at a time, which bounds the memory for a polygon as large as the grid.</summary>
    private const int Strip = 256;

    public static Table Compute(Table input, ZoneMap map, double? threshold, string title, RunContext context)
    {
        var polygons = input.In(Space.Map);
        if (polygons.Geometry is not { } shapes)
        {
            throw new BadInputException($"{input.Source} has no geometry. Give a polygon layer.")
            {
                Option = "polygons",
            };
        }

        var sums = shapes
            .Select(
                (shape, row) =>
                    shape is null || shape.IsEmpty ? new Sums(map)
                    : shape.Dimension == Dimension.Surface ? Measure(map.Clipper.Clip(shape), map, threshold)
                    : throw input.Fault(
                        row,
                        $"this is a {shape.GeometryType}, but polygons are needed. Give a polygon layer."
                    )
            )
            .ToList();

        var empty = Enumerable.Range(0, sums.Count).Where(row => sums[row].Area == 0).Select(input.Describe).ToList();
        if (empty.Count > 0)
        {
            context.Warn(
                $"{input.Source}: no mapped cell lies in {Words.Count(empty.Count, "polygon")}, whose statistics are empty: {Words.Some(empty)}."
            );
        }

        Column Of(string name, Func<Sums, double> value) =>
            new(name, sums.Select(sum => sum.Area > 0 ? value(sum) : double.NaN));
        return polygons
            .With([
                new Column("area_km2", shapes.Select(shape => shape is null ? double.NaN : map.AreaOf(shape))),
                new Column("mapped_km2", sums.Select(sum => sum.Area)),
                Of("mean", sum => sum.Value / sum.Area),
                Of("min", sum => sum.Min),
                Of("max", sum => sum.Max),
                Of("main_zone", sum => Array.LastIndexOf(sum.ZoneAreas, sum.ZoneAreas.Max())),
                .. Enumerable
                    .Range(1, map.Classification.Count)
                    .Select(zone => Of($"zone_{zone}_km2", sum => sum.ZoneAreas[zone])),
                .. threshold is null ? [] : new[] { Of("exceedance", sum => sum.Exceedance / sum.Area) },
            ])
            .WithLegend(new Legend(title, "mean"));
    }

    private static Sums Measure(Geometry shape, ZoneMap map, double? threshold)
    {
        var (sums, grid) = (new Sums(map), map.Values.Grid);
        var box = shape.EnvelopeInternal.Intersection(grid.Bounds);
        if (box.IsNull)
            return sums;
        int west = (int)grid.X.PositionOf(box.MinX),
            width = (int)grid.X.PositionOf(box.MaxX) - west + 1,
            south = (int)grid.Y.PositionOf(box.MinY);
        var coverage = new CellCoverage(grid, shape);
        for (int north = (int)grid.Y.PositionOf(box.MaxY); north <= south; north += Strip)
        {
            double[] shares = coverage.Shares(new Window(west, north, width, Math.Min(Strip, south - north + 1))) ?? [];
            for (int i = 0; i < shares.Length; i++)
            {
                int column = west + i % width,
                    row = north + i / width;
                if (shares[i] == 0 || map.Values[column, row] is var value && double.IsNaN(value))
                    continue;
                double area = shares[i] * map.CellArea(row);
                sums.Area += area;
                sums.Value += area * value;
                sums.ZoneAreas[map.Classes[column, row]] += area;
                (sums.Min, sums.Max) = (Math.Min(sums.Min, value), Math.Max(sums.Max, value));
                if (threshold is { } level)
                    sums.Exceedance += area * map.Classification.Exceedance(value, map.Deviations![column, row], level);
            }
        }
        return sums;
    }

    private sealed class Sums(ZoneMap map)
    {
        public readonly double[] ZoneAreas = new double[map.Classification.Count + 1];
        public double Area,
            Value,
            Exceedance,
            Min = double.PositiveInfinity,
            Max = double.NegativeInfinity;
    }
}
