namespace SiteAmpGeo.Geostatistics;

/// <summary>Geometric anisotropy, as in gstat.</summary>
/// <param name="Angle">The direction of the longest range, in degrees clockwise from north.</param>
/// <param name="Ratio">The shortest range over the longest, above 0 and up to 1.</param>
public sealed record Anisotropy(double Angle, double Ratio)
{
    public static Anisotropy None { get; } = new(0, 1);

    /// <summary>Coordinates in which the variogram is the same in all directions.</summary>
    public (double X, double Y) Stretch(double easting, double northing)
    {
        if (Ratio == 1)
            return (easting, northing);

        var (sin, cos) = double.SinCosPi(Angle / 180);
        double acrossMajorAxis = easting * cos - northing * sin;
        double alongMajorAxis = easting * sin + northing * cos;
        return (acrossMajorAxis / Ratio, alongMajorAxis);
    }
}
