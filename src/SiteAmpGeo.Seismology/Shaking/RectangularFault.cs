namespace SiteAmpGeo.Seismology;

/// <summary>
/// A plane fault that dips to the right of its strike. The ground is taken as flat around the start of its top edge,
/// with true distances and azimuths from there. One of no length and width is a point source.
/// </summary>
/// <param name="Start">Above the end of the top edge from which the strike runs.</param>
/// <param name="Strike">In degrees clockwise from north.</param>
/// <param name="Dip">In degrees from level.</param>
/// <param name="LengthKm">Along the strike.</param>
/// <param name="WidthKm">Down the dip.</param>
/// <param name="TopKm">The depth of the top edge.</param>
public sealed record RectangularFault(
    GeoPoint Start,
    double Strike,
    double Dip,
    double LengthKm,
    double WidthKm,
    double TopKm
)
{
    public double MiddleDepthKm => TopKm + WidthKm / 2 * Sphere.SinCos(Dip).Sin;

    public double BottomKm => TopKm + WidthKm * Sphere.SinCos(Dip).Sin;

    /// <summary>Its corners as seen from above, the top edge first.</summary>
    public IEnumerable<GeoPoint> Corners =>
        [Above(0, 0), Above(LengthKm, 0), Above(LengthKm, WidthKm), Above(0, WidthKm)];

    /// <summary>The shortest distance to it from a place on the surface, in km.</summary>
    public double DistanceKm(GeoPoint site)
    {
        var (km, azimuth) = Sphere.Between(Start, site);
        var fromStrike = Sphere.SinCos(azimuth - Strike);
        double alongStrike = km * fromStrike.Cos;
        double rightOfStrike = km * fromStrike.Sin;

        var dip = Sphere.SinCos(Dip);
        double downDip = rightOfStrike * dip.Cos - TopKm * dip.Sin;
        double offPlane = rightOfStrike * dip.Sin + TopKm * dip.Cos;

        double beyondLength = alongStrike - Math.Clamp(alongStrike, 0, LengthKm);
        double beyondWidth = downDip - Math.Clamp(downDip, 0, WidthKm);
        return double.Hypot(offPlane, double.Hypot(beyondLength, beyondWidth));
    }

    /// <summary>The place on the surface above a point of the fault.</summary>
    private GeoPoint Above(double alongStrikeKm, double downDipKm)
    {
        double rightOfStrikeKm = downDipKm * Sphere.SinCos(Dip).Cos;
        double km = double.Hypot(alongStrikeKm, rightOfStrikeKm);
        double azimuth = Strike + double.RadiansToDegrees(Math.Atan2(rightOfStrikeKm, alongStrikeKm));
        return Sphere.Travel(Start, km, azimuth);
    }
}
