using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// The lines or polygons of a <see cref="Table"/>, fetched as well-known binary (WKB) each time they are asked for. The
/// table takes no copy, and the host writes the bytes as they are.
/// </summary>
public sealed class LazyShapeList : LazyList<Geometry?>
{
    /// <param name="count">How many rows there are.</param>
    /// <param name="type">MultiLineString or MultiPolygon.</param>
    /// <param name="wkbAt">
    /// Gives a row's shape, of that type and not empty. Called on several threads, until the run ends. The list gives
    /// a shape of one part as that part.
    /// </param>
    public LazyShapeList(int count, OgcGeometryType type, Func<int, byte[]> wkbAt)
        : base(count, row => Parse(wkbAt(row)))
    {
        if (type is not (OgcGeometryType.MultiLineString or OgcGeometryType.MultiPolygon))
            throw new ArgumentException("Lazy shapes are of the type MultiLineString or MultiPolygon.", nameof(type));
        Type = type;
        WkbAt = wkbAt;
    }

    internal OgcGeometryType Type { get; }

    internal Func<int, byte[]> WkbAt { get; }

    private static Geometry Parse(byte[] wkb)
    {
        var shape = new WKBReader().Read(wkb);
        return shape.NumGeometries == 1 ? shape.GetGeometryN(0) : shape;
    }
}
