using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>A region around an epicentre, as in the paper's figure 5: rings of 50 km, and 4k sectors in ring k, so that none is over 79 km wide.</summary>
/// <param name="Ring">From 1.</param>
/// <param name="Number">From 1, clockwise from north; 0 for the whole ring.</param>
internal readonly record struct Sector(int Ring, int Number)
{
    private const double RingKm = 50;

    /// <summary>A place on a ring's outer edge is in that ring. An azimuth of NaN gives the whole ring.</summary>
    public static Sector At(double km, double azimuth)
    {
        int ring = Math.Max(1, (int)Math.Ceiling(km / RingKm));
        return new Sector(ring, double.IsNaN(azimuth) ? 0 : 1 + (int)(azimuth / 360 * 4 * ring));
    }

    /// <summary>In degrees.</summary>
    public Polygon Outline(GeoPoint epicentre)
    {
        var (ring, number) = this;
        IEnumerable<Coordinate> Arc(double km) =>
            Enumerable
                .Range(0, km > 0 ? 17 : 1)
                .Select(i => Sphere.Travel(epicentre, km, (number - 1 + i / 16.0) * 90 / ring))
                .Select(point => new Coordinate(point.Longitude, point.Latitude));
        Coordinate[] points = [.. Arc(ring * RingKm).Reverse(), .. Arc((ring - 1) * RingKm)];
        return new Polygon(new LinearRing([.. points, points[0]]));
    }

    public override string ToString() => Number == 0 ? $"ring {Ring}" : $"ring {Ring} sector {Number}";
}
