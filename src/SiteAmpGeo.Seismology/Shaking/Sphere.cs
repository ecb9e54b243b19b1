namespace SiteAmpGeo.Seismology;

/// <summary>Distances and directions on a sphere of 6,371 km.</summary>
public static class Sphere
{
    private const double RadiusKm = 6371;

    /// <returns>Kilometres along the great circle, and the azimuth at the start in degrees clockwise from north, from 0 to under 360.</returns>
    public static (double Km, double Azimuth) Between(GeoPoint from, GeoPoint to)
    {
        var ((sin1, cos1), (sin2, cos2), (sin, cos)) = (
            SinCos(from.Latitude),
            SinCos(to.Latitude),
            SinCos(to.Longitude - from.Longitude)
        );
        double east = cos2 * sin,
            north = cos1 * sin2 - sin1 * cos2 * cos;
        return (
            RadiusKm * Math.Atan2(double.Hypot(east, north), sin1 * sin2 + cos1 * cos2 * cos),
            (double.RadiansToDegrees(Math.Atan2(east, north)) + 360) % 360
        );
    }

    public static GeoPoint Travel(GeoPoint from, double km, double azimuth)
    {
        var ((sin1, cos1), (sinArc, cosArc), (sin, cos)) = (
            SinCos(from.Latitude),
            Math.SinCos(km / RadiusKm),
            SinCos(azimuth)
        );
        double sin2 = sin1 * cosArc + cos1 * sinArc * cos;
        return new GeoPoint(
            from.Longitude + double.RadiansToDegrees(Math.Atan2(sin * sinArc * cos1, cosArc - sin1 * sin2)),
            double.RadiansToDegrees(Math.Asin(sin2))
        );
    }

    internal static (double Sin, double Cos) SinCos(double degrees) => double.SinCosPi(degrees / 180);
}
