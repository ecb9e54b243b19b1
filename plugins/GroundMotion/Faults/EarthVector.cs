using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A place or a step in km, from the centre of a sphere of 6,371 km.</summary>
internal readonly record struct EarthVector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public EarthVector Unit => this * (1 / Length);

    /// <summary>The place on the surface above it.</summary>
    public GeoPoint Above =>
        new(double.RadiansToDegrees(Math.Atan2(Y, X)), double.RadiansToDegrees(Math.Atan2(Z, double.Hypot(X, Y))));

    public static EarthVector Of(GeoPoint place, double depthKm = 0)
    {
        var longitude = double.SinCosPi(place.Longitude / 180);
        var latitude = double.SinCosPi(place.Latitude / 180);
        var up = new EarthVector(latitude.CosPi * longitude.CosPi, latitude.CosPi * longitude.SinPi, latitude.SinPi);
        return up * (Sphere.RadiusKm - depthKm);
    }

    public static EarthVector operator +(EarthVector a, EarthVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static EarthVector operator -(EarthVector a, EarthVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static EarthVector operator *(EarthVector a, double scale) => new(a.X * scale, a.Y * scale, a.Z * scale);

    /// <summary>A share of the way to another, with the depth changing evenly, so that it follows the sphere.</summary>
    public EarthVector Toward(EarthVector other, double share) =>
        (Unit * (1 - share) + other.Unit * share).Unit * double.Lerp(Length, other.Length, share);

    public double Dot(EarthVector other) => X * other.X + Y * other.Y + Z * other.Z;

    public EarthVector Cross(EarthVector other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
