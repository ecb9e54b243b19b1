namespace SiteAmpGeo.Seismology;

/// <summary>Distances and directions on a sphere of 6,371 km.</summary>
public static class Sphere
{
    public const double RadiusKm = 6371;

    /// <returns>
    /// Kilometres along the great circle, and the azimuth at the start in degrees clockwise from north, from 0 to
    /// under 360.
    /// </returns>
    public static (double Km, double Azimuth) Between(GeoPoint from, GeoPoint to)
    {
        var start = SinCos(from.Latitude);
        var end = SinCos(to.Latitude);
        var longitudeStep = SinCos(to.Longitude - from.Longitude);

        // The unit vector from the Earth's centre to the end, along the east, north and vertical of the start.
        double east = end.Cos * longitudeStep.Sin;
        double north = start.Cos * end.Sin - start.Sin * end.Cos * longitudeStep.Cos;
        double up = start.Sin * end.Sin + start.Cos * end.Cos * longitudeStep.Cos;

        double arc = Math.Atan2(double.Hypot(east, north), up);
        double azimuth = double.RadiansToDegrees(Math.Atan2(east, north));
        return (RadiusKm * arc, (azimuth + 360) % 360);
    }

    public static GeoPoint Travel(GeoPoint from, double km, double azimuth)
    {
        var start = SinCos(from.Latitude);
        var arc = Math.SinCos(km / RadiusKm);
        var heading = SinCos(azimuth);

        double sinLatitude = start.Sin * arc.Cos + start.Cos * arc.Sin * heading.Cos;
        double longitudeStep = Math.Atan2(heading.Sin * arc.Sin * start.Cos, arc.Cos - start.Sin * sinLatitude);
        return new GeoPoint(
            from.Longitude + double.RadiansToDegrees(longitudeStep),
            double.RadiansToDegrees(Math.Asin(sinLatitude))
        );
    }

    internal static (double Sin, double Cos) SinCos(double degrees) => double.SinCosPi(degrees / 180);
}
