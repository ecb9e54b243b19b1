using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Cuts shapes to the study area, if there is one. The scraps of lower dimension that a cut leaves are dropped.
/// </summary>
internal sealed class RegionClipper(Geometry? region)
{
    /// <summary>A part of the region with no more vertices than this is not worth cropping.</summary>
    private const int FewVertices = 100;

    /// <summary>The room round a shape in which the region is kept, as a share of the shape's size.</summary>
    private const double CropMargin = 0.01;

    private readonly IPreparedGeometry? prepared = region is null ? null : PreparedGeometryFactory.Prepare(region);

    private readonly Polygon[] parts = region is null
        ? []
        : [.. PolygonExtracter.GetPolygons(region).Cast<Polygon>().Where(part => !part.IsEmpty).Select(Clockwise)];

    public bool HasRegion => prepared is not null;

    /// <summary>The polygons or lines of a shape that has been cut.</summary>
    public static T[] PartsOf<T>(Geometry cut)
        where T : Geometry =>
        [.. Enumerable.Range(0, cut.IsEmpty ? 0 : cut.NumGeometries).Select(cut.GetGeometryN).Cast<T>()];

    public bool LeavesWhole(Geometry shape) => prepared is null || prepared.ContainsProperly(shape);

    public Geometry Clip(Geometry shape)
    {
        if (LeavesWhole(shape))
            return shape;

        var near = shape.Factory.BuildGeometry(PartsNear(shape.EnvelopeInternal));
        if (near.IsEmpty)
            return near;

        var cut = OverlayNGRobust.Overlay(shape, near, SpatialFunction.Intersection);
        bool isPolygon = shape.Dimension == Dimension.Surface;
        var pieces = isPolygon ? PolygonExtracter.GetPolygons(cut) : LineStringExtracter.GetLines(cut);
        return shape.Factory.BuildGeometry(pieces);
    }

    private static Polygon Clockwise(Polygon part)
    {
        static LinearRing Turned(LinearRing ring, bool anticlockwise) =>
            ring.IsCCW == anticlockwise ? ring : (LinearRing)((Geometry)ring).Reverse();

        var holes = part.Holes.Where(hole => !hole.IsEmpty).Select(hole => Turned(hole, anticlockwise: true));
        return part.Factory.CreatePolygon(Turned(part.Shell, anticlockwise: false), [.. holes]);
    }

    /// <summary>The overlay copies and indexes all that it is given, and Japan has a long coast.</summary>
    private List<Geometry> PartsNear(Envelope bounds)
    {
        List<Geometry> near = [];
        foreach (var part in parts.Where(part => part.EnvelopeInternal.Intersects(bounds)))
            near.AddRange(part.NumPoints <= FewVertices ? [part] : BoxCrop.Of(part, BoxAround(bounds, part)));
        return near;
    }

    /// <summary>
    /// Holds the whole of each side that may meet the shape. So the crop moves no point of the cut, and neighbouring
    /// zones still share their vertices.
    /// </summary>
    private static Envelope BoxAround(Envelope bounds, Polygon part)
    {
        var box = bounds.Copy();
        foreach (var ring in part.Holes.Prepend(part.Shell).Where(ring => ring.EnvelopeInternal.Intersects(bounds)))
        {
            var points = ring.Coordinates;
            for (int i = 1; i < points.Length; i++)
            {
                if (bounds.Intersects(points[i - 1], points[i]))
                    box.ExpandToInclude(new Envelope(points[i - 1], points[i]));
            }
        }

        box.ExpandBy(CropMargin * box.MaxExtent);
        return box;
    }
}
