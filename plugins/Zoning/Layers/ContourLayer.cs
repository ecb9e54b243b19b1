using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The contour lines of a map's values, cut to the region.</summary>
internal static class ContourLayer
{
    public static Table Of(ZoneMap map, IEnumerable<double> levels, string title, RunContext context)
    {
        context.BeginStage("tracing the contours");
        var byLevel = context.Map([.. levels.Distinct()], level => Trace(map, level));
        var contours = byLevel.SelectMany(lines => lines).ToList();

        var levelColumn = new Column("level", contours.Select(contour => contour.Level));
        return new Table([levelColumn], contours.Select(contour => contour.Shape), context.Frame, Space.Map)
        {
            Legend = new Legend(title, "level"),
        };
    }

    private static List<Contour> Trace(ZoneMap map, double level)
    {
        List<Contour> contours = [];
        foreach (var line in ContourTracer.Trace(map.Values, level))
        {
            var inRegion = map.Clipper.Clip(line);
            if (!inRegion.IsEmpty)
                contours.Add(new Contour(level, inRegion));
        }

        return contours;
    }

    private readonly record struct Contour(double Level, Geometry Shape);
}
