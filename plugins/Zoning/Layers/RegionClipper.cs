using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Cuts shapes to the study area, if there is one. The scraps of lower dimension that a cut leaves are dropped.</summary>
internal sealed class RegionClipper(Geometry? region)
{
    private readonly IPreparedGeometry? prepared = region is null ? null : PreparedGeometryFactory.Prepare(region);
    private readonly IList<Geometry> parts = region is null ? [] : PolygonExtracter.GetPolygons(region);

    public Geometry Clip(Geometry shape)
    {
        if (prepared is null || prepared.ContainsProperly(shape))
            return shape;

        // The overlay indexes all that it is given, and Japan has hundreds of islands.
        var near = shape.Factory.BuildGeometry(
            parts.Where(part => part.EnvelopeInternal.Intersects(shape.EnvelopeInternal))
        );
        if (near.IsEmpty)
            return near;
        var cut = OverlayNGRobust.Overlay(shape, near, SpatialFunction.Intersection);
        return shape.Factory.BuildGeometry(
            shape.Dimension == Dimension.Surface ? PolygonExtracter.GetPolygons(cut) : LineStringExtracter.GetLines(cut)
        );
    }
}
