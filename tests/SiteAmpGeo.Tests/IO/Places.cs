using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>Places in JGD2011, for reading a mesh without a run.</summary>
internal static class Places
{
    public static GdalFrame Frame { get; } = new(Crs.Jgd2011, Crs.Jgd2011);

    public static Locations At(double longitude, double latitude) =>
        new Table([new Column("site", ["P"])]).Placed([new GeoPoint(longitude, latitude)], Frame).Locations;

    public static double ValueAt(this SurfaceSource source, double longitude, double latitude) =>
        source.ToSurface(Frame).Evaluate(At(longitude, latitude))[0];
}
