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
    private readonly IPreparedGeometry? prepared = region is null ? null : PreparedGeometryFactory.Prepare(region);
    private readonly IList<Geometry> parts = region is null ? [] : PolygonExtracter.GetPolygons(region);

    public Geometry Clip(Geometry shape)
    {
        if (prepared is null || prepared.ContainsProperly(shape))
            return shape;

        // The overlay indexes all that it is given, and Japan has hundreds of islands.
        var nearParts = parts.Where(part => part.EnvelopeInternal.Intersects(shape.EnvelopeInternal));
        var near = shape.Factory.BuildGeometry(nearParts);
        if (near.IsEmpty)
            return near;

        var cut = OverlayNGRobust.Overlay(shape, near, SpatialFunction.Intersection);
        bool isPolygon = shape.Dimension == Dimension.Surface;
        var pieces = isPolygon ? PolygonExtracter.GetPolygons(cut) : LineStringExtracter.GetLines(cut);
        return shape.Factory.BuildGeometry(pieces);
    }
}
