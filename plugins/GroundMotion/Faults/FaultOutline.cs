using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A fault as seen from above, in longitude and latitude.</summary>
internal static class FaultOutline
{
    /// <summary>About a metre: the width that an upright plane is drawn with, among planes that dip.</summary>
    private const double HairDegrees = 1e-5;

    /// <summary>Corners this near are one, as in a model of many small planes with rounded coordinates.</summary>
    private const double SameCornerKm = 0.3;

    /// <summary>One for each plane, and then one for any grid. They are lines if all the planes are upright.</summary>
    public static List<Geometry> Shapes(Fault fault)
    {
        if (fault.IsPoint)
            return [new Point(fault.Planes[0].Top[0].InPlan)];
        if (fault.Grid.Count > 0)
            return [.. fault.Planes.Select(Area), Hull(fault.Grid)];
        return fault.Planes.All(IsUpright) ? [.. fault.Planes.Select(TopLine)] : [.. fault.Planes.Select(Area)];
    }

    /// <summary>The planes that do not hang from the bottom of another.</summary>
    public static List<FaultPlane> Uppermost(Fault fault)
    {
        if (fault.IsPoint)
            return [];

        var bottoms = fault.Planes.Select(plane => MiddleOf(plane.Bottom)).ToList();
        bool IsUppermost(FaultPlane plane, int index)
        {
            var top = MiddleOf(plane.Top);
            return !bottoms.Where((_, other) => other != index).Any(bottom => (bottom - top).Length < SameCornerKm);
        }

        return [.. fault.Planes.Where(IsUppermost)];
    }

    public static LineString TopLine(FaultPlane plane) => new(Array.ConvertAll(plane.Top, corner => corner.InPlan));

    private static EarthVector MiddleOf(FaultCorner[] edge) => (edge[0].Vector + edge[^1].Vector) * 0.5;

    private static bool IsUpright(FaultPlane plane) =>
        plane.Top.Zip(plane.Bottom).All(pair => pair.First.InPlan.Distance(pair.Second.InPlan) < HairDegrees);

    private static Geometry Area(FaultPlane plane)
    {
        Coordinate[] ring =
        [
            .. plane.Top.Concat(plane.Bottom.Reverse()).Append(plane.Top[0]).Select(each => each.InPlan),
        ];
        var whole = new Polygon(new LinearRing(ring));
        if (whole.IsValid && !IsUpright(plane))
            return whole;

        var quads = Enumerable
            .Range(0, plane.Top.Length - 1)
            .Select(i => plane.Top[i..(i + 2)].Concat(plane.Bottom[i..(i + 2)]));
        return OverlayNGRobust.Union(quads.Select(Hull).ToList());
    }

    private static Geometry Hull(IEnumerable<FaultCorner> corners)
    {
        var hull = new ConvexHull(
            [.. corners.Select(corner => corner.InPlan)],
            GeometryFactory.Default
        ).GetConvexHull();
        return hull.Buffer(HairDegrees, quadrantSegments: 1);
    }
}
