using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>
/// A region around an epicentre, as in the paper's figure 5: rings of 50 km, and 4k sectors in ring k, so that none is
/// over 79 km wide.
/// </summary>
/// <param name="Ring">From 1.</param>
/// <param name="Number">From 1, clockwise from north; null for the whole ring.</param>
internal readonly record struct Sector(int Ring, int? Number)
{
    private const double RingKm = 50;
    private const int SectorsInFirstRing = 4;
    private const double FirstRingSectorDegrees = 360.0 / SectorsInFirstRing;
    private const int SegmentsPerArc = 16;

    /// <summary>Tables give 0 for the whole ring.</summary>
    public int NumberInTables => Number ?? 0;

    /// <summary>A place on a ring's outer edge is in that ring. With no azimuth, it is the whole ring.</summary>
    public static Sector At(double km, double? azimuth)
    {
        int ring = Math.Max(1, (int)Math.Ceiling(km / RingKm));
        if (azimuth is null)
            return new Sector(ring, Number: null);

        double turns = azimuth.Value / 360;
        return new Sector(ring, 1 + (int)(turns * SectorsInFirstRing * ring));
    }

    /// <summary>In degrees. Null where there are no directions to draw it by.</summary>
    public Polygon? Outline(GeoPoint? epicentre)
    {
        if (epicentre is not { } centre || Number is not { } number)
            return null;

        var outer = Arc(centre, number, Ring * RingKm);
        var inner = Arc(centre, number, (Ring - 1) * RingKm);
        outer.Reverse();
        return new Polygon(new LinearRing([.. outer, .. inner, outer[0]]));
    }

    public override string ToString() => Number is { } number ? $"ring {Ring} sector {number}" : $"ring {Ring}";

    /// <summary>Clockwise. At the epicentre, it is one point.</summary>
    private List<Coordinate> Arc(GeoPoint epicentre, int number, double radiusKm)
    {
        int points = radiusKm > 0 ? SegmentsPerArc + 1 : 1;
        List<Coordinate> arc = [];
        for (int i = 0; i < points; i++)
        {
            double sectorsFromNorth = number - 1 + (double)i / SegmentsPerArc;
            double azimuth = sectorsFromNorth * FirstRingSectorDegrees / Ring;
            var point = Sphere.Travel(epicentre, radiusKm, azimuth);
            arc.Add(new Coordinate(point.Longitude, point.Latitude));
        }

        return arc;
    }
}
