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

    public Geometry Clip(Geometry shape)
    {
        if (prepared is null || prepared.ContainsProperly(shape))
            return shape;
        var cut = OverlayNGRobust.Overlay(shape, region, SpatialFunction.Intersection);
        return shape.Factory.BuildGeometry(shape.Dimension == Dimension.Surface ? PolygonExtracter.GetPolygons(cut) : LineStringExtracter.GetLines(cut));
    }
}
