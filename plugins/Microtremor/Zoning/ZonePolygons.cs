using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Triangulate;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>The ground of each zone: the Voronoi cells of its points, within the port's outline.</summary>
internal static class ZonePolygons
{
    /// <summary>Points are at one place if their metres agree to so many decimals.</summary>
    private const int PlaceDecimals = 2;

    public static Geometry[] Of(List<Zone> zones, Survey survey, RunContext context)
    {
        var zonesByPlace = ZonesByPlace(zones, survey, context);

        var voronoi = new VoronoiDiagramBuilder { ClipEnvelope = survey.Outline.EnvelopeInternal };
        voronoi.SetSites([.. zonesByPlace.Select(place => place.Key)]);
        var cells = voronoi.GetDiagram(survey.Outline.Factory).Geometries;

        // A cell carries the place that it surrounds as its UserData.
        var cellsByZone = cells.ToLookup(cell => zonesByPlace[(Coordinate)cell.UserData].First(), GeometryFixer.Fix);
        return [.. zones.Select((_, zone) => UnionWithin(survey.Outline, [.. cellsByZone[zone]]))];
    }

    private static ILookup<Coordinate, int> ZonesByPlace(List<Zone> zones, Survey survey, RunContext context)
    {
        int[] zoneOfPoint = Zone.IndexByPoint(zones, survey);
        var zonesByPlace = Enumerable
            .Range(0, zoneOfPoint.Length)
            .ToLookup(point => PlaceOf(point, survey.Sites.Locations), point => zoneOfPoint[point]);

        BadInputException.ThrowIf(
            zonesByPlace.Count < 2,
            "sites",
            "All the points are at one place. Check their coordinates."
        );
        if (zonesByPlace.Any(zonesThere => zonesThere.Distinct().Count() > 1))
        {
            context.Warn(
                "Two points at one place are in different zones. The ground around it goes to the first one's."
            );
        }

        return zonesByPlace;
    }

    private static Coordinate PlaceOf(int point, Locations locations) =>
        new(Math.Round(locations.Easting[point], PlaceDecimals), Math.Round(locations.Northing[point], PlaceDecimals));

    private static Geometry UnionWithin(Geometry outline, List<Geometry> cells)
    {
        if (cells.Count == 0)
            return outline.Factory.BuildGeometry([]);

        var union = OverlayNGRobust.Union(cells);
        var within = OverlayNGRobust.Overlay(union, outline, SpatialFunction.Intersection);
        return outline.Factory.BuildGeometry(PolygonExtracter.GetPolygons(within));
    }
}
