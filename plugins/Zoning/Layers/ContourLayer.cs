using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The contour lines of a map's values, cut to the region.</summary>
internal static class ContourLayer
{
    public static Table Of(ZoneMap map, IEnumerable<double> givenLevels, string title, RunContext context)
    {
        context.BeginStage("tracing the contours");
        double[] levels = [.. givenLevels.Distinct()];
        using var contours = new ShapeRows(context);
        context.For(levels.Length, index =>
        {
            foreach (var (number, line) in ContourTracer.Trace(map.Surface, levels[index], context).Index())
            {
                var inRegion = map.Clipper.Clip(line);
                if (inRegion.IsEmpty)
                    continue;

                var stored = contours.Shapes.AddLines(RegionClipper.PartsOf<LineString>(inRegion));
                contours.Add(new ShapeRow(Group: index, number, Km2: 0, stored));
            }
        });

        var (rows, shapes) = contours.InOrder(OgcGeometryType.MultiLineString);
        var levelColumn = new Column("level", new LazyList<double>(rows.Count, row => levels[rows[row].Group]));
        return new Table([levelColumn], shapes, context.Frame, Space.Map) { Legend = new Legend(title, "level") };
    }
}
