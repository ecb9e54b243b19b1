using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>The one type of geometry that a layer declares for all its rows.</summary>
internal static class LayerGeometry
{
    /// <summary>OGR's wkbUnknown.</summary>
    private const OgcGeometryType Mixture = 0;

    /// <summary>Null for a plain table.</summary>
    public static OgcGeometryType? TypeOf(Table table)
    {
        if (table.Geometry is null)
            return null;
        if (table.Geometry is LazyShapeList lazy)
            return lazy.Type;

        var shapes = table.Geometry.Where(shape => shape is { IsEmpty: false }).ToList();
        if (shapes.Count == 0)
            return TypeOfEmpty(table.Legend);
        if (shapes.All(shape => shape is Point))
            return OgcGeometryType.Point;
        if (shapes.All(shape => shape is IPuntal))
            return OgcGeometryType.MultiPoint;
        if (shapes.All(shape => shape is ILineal))
            return OgcGeometryType.MultiLineString;
        if (shapes.All(shape => shape is IPolygonal))
            return OgcGeometryType.MultiPolygon;
        return Mixture;
    }

    /// <summary>Wraps a single shape in a collection, where the layer's type is one.</summary>
    public static Geometry Promote(Geometry shape, OgcGeometryType? type) =>
        shape switch
        {
            Point point when type == OgcGeometryType.MultiPoint => new MultiPoint([point]),
            LineString line when type == OgcGeometryType.MultiLineString => new MultiLineString([line]),
            Polygon polygon when type == OgcGeometryType.MultiPolygon => new MultiPolygon([polygon]),
            _ => shape,
        };

    /// <summary>A legend with categories is that of zones, and one without is that of contours.</summary>
    private static OgcGeometryType TypeOfEmpty(Legend? legend)
    {
        if (legend is null)
            return OgcGeometryType.Point;
        return legend.Categories.Count > 0 ? OgcGeometryType.MultiPolygon : OgcGeometryType.MultiLineString;
    }
}
