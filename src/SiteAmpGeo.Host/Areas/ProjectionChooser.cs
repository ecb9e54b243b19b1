using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Picks the plane on which distances are measured.</summary>
internal static class ProjectionChooser
{
    // The errors of scale that are accepted, as fractions.
    private const double OwnSystemTolerance = 0.01;
    private const double UtmTolerance = 0.002;

    /// <summary>About how many places the distortion is sampled at.</summary>
    private const int DistortionSamples = 16;

    /// <summary>
    /// The data's own metric system if it is true to 1 %; else their UTM zone if true to 0.2 %; else a conformal
    /// projection centred on them.
    /// </summary>
    /// <param name="own">The system of the main input, if there is one.</param>
    /// <param name="places">Longitudes and latitudes.</param>
    public static Crs Choose(Crs? own, IReadOnlyList<Coordinate> places)
    {
        if (own is { IsMetric: true } && Distortion(own, places) <= OwnSystemTolerance)
            return own;

        var box = places.Count == 0 ? CoordinateCheck.Japan : BoxOf(places);
        if (UtmZone(box) is { } utm && Distortion(utm, places) <= UtmTolerance)
            return utm;

        return CentredOn(box);
    }

    /// <summary>The greatest error of scale, as a fraction, at the outermost places and a sample of the rest.</summary>
    public static double Distortion(Crs plane, IReadOnlyList<Coordinate> places)
    {
        if (places.Count == 0)
            return 0;

        int stride = places.Count / DistortionSamples + 1;
        Coordinate[] probes =
        [
            .. places.Where((_, i) => i % stride == 0),
            places.MinBy(place => place.X)!,
            places.MaxBy(place => place.X)!,
            places.MinBy(place => place.Y)!,
            places.MaxBy(place => place.Y)!,
        ];
        return probes.Max(place => ScaleError(plane, place));
    }

    /// <summary>Infinite where the plane cannot show the place.</summary>
    private static double ScaleError(Crs plane, Coordinate place)
    {
        var scale = GdalFrame.ScaleAt(plane, place.X, place.Y);
        double error = Math.Max(Math.Abs(scale.East - 1), Math.Abs(scale.North - 1));
        return double.IsNaN(error) ? double.PositiveInfinity : error;
    }

    /// <summary>The zone of the box's centre; null if the box is two zones wide, or too near a pole.</summary>
    private static Crs? UtmZone(Envelope box)
    {
        const int ZoneDegrees = 6;
        const int LastZone = 60;
        const double MaxLatitude = 80;

        double latitude = box.Centre.Y;
        bool suitsUtm = box.Width < 2 * ZoneDegrees && Math.Abs(latitude) < MaxLatitude;
        if (!suitsUtm)
            return null;

        int zone = Math.Min(LastZone, (int)((CentralLongitude(box) + 180) / ZoneDegrees) + 1);
        return Crs.Parse($"EPSG:{UtmCode(zone, box)}");
    }

    /// <summary>JGD2011 has zones 51 to 55, from EPSG:6688. WGS 84 has all, north and south.</summary>
    private static int UtmCode(int zone, Envelope box)
    {
        if (IsInJapan(box) && zone <= 55)
            return 6688 + zone - 51;
        return box.Centre.Y < 0 ? 32700 + zone : 32600 + zone;
    }

    /// <summary>Lambert's conformal conic in the middle latitudes, and a stereographic projection elsewhere.</summary>
    private static Crs CentredOn(Envelope box)
    {
        var datum = IsInJapan(box) ? Crs.Jgd2011 : Crs.Parse("EPSG:4326");
        double longitude = ToHalfDegree(CentralLongitude(box));

        bool isInMiddleLatitudes = Math.Abs(box.Centre.Y) is > 15 and < 75 && box.Height < 60;
        if (!isInMiddleLatitudes)
        {
            double latitude = ToHalfDegree(box.Centre.Y);
            return Crs.Stereographic(
                $"{datum.Name} / stereographic {latitude} {longitude}",
                datum,
                longitude,
                latitude
            );
        }

        // Standard parallels a sixth in from the edges even out the scale.
        double south = ToHalfDegree(box.MinY + box.Height / 6);
        double north = ToHalfDegree(box.MaxY - box.Height / 6);
        string name = $"{datum.Name} / Lambert conformal conic {south} {north} {longitude}";
        return Crs.Conic(name, datum, south, north, longitude);
    }

    /// <summary>Rounding keeps one added station from changing the system.</summary>
    private static double ToHalfDegree(double degrees) => Math.Round(2 * degrees) / 2;

    private static bool IsInJapan(Envelope box) => CoordinateCheck.Japan.Contains(box.Centre);

    /// <summary>From -180 to 180.</summary>
    private static double CentralLongitude(Envelope box) => Math.IEEERemainder(box.Centre.X, 360);

    /// <summary>Goes across the 180th meridian if that is shorter.</summary>
    private static Envelope BoxOf(IReadOnlyList<Coordinate> places)
    {
        var plain = new Envelope(places);
        var eastward = places.Select(place => new Coordinate(place.X < 0 ? place.X + 360 : place.X, place.Y));
        var wrapped = new Envelope(eastward);
        return wrapped.Width < plain.Width - 1 ? wrapped : plain;
    }
}
