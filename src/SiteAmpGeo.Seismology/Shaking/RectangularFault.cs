namespace SiteAmpGeo.Seismology;

/// <summary>
/// A plane fault that dips to the right of its strike. The ground is taken as flat around the start of its top edge, with true
/// distances and azimuths from there. One of no length and width is a point source.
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

    /// <summary>Its corners as seen from above, the top edge first.</summary>
    public IEnumerable<GeoPoint> Corners =>
        new (double Along, double Down)[] { (0, 0), (LengthKm, 0), (LengthKm, WidthKm), (0, WidthKm) }
            .Select(corner => (corner.Along, Across: corner.Down * Sphere.SinCos(Dip).Cos))
            .Select(corner =>
                Sphere.Travel(
                    Start,
                    double.Hypot(corner.Along, corner.Across),
                    Strike + double.RadiansToDegrees(Math.Atan2(corner.Across, corner.Along))
                )
            );

    /// <summary>The shortest distance to it from a place on the surface, in km.</summary>
    public double DistanceKm(GeoPoint site)
    {
        var (km, azimuth) = Sphere.Between(Start, site);
        var ((right, ahead), (sin, cos)) = (Sphere.SinCos(azimuth - Strike), Sphere.SinCos(Dip));
        double along = km * ahead,
            down = km * right * cos - TopKm * sin,
            off = km * right * sin + TopKm * cos;
        return double.Hypot(
            off,
            double.Hypot(along - Math.Clamp(along, 0, LengthKm), down - Math.Clamp(down, 0, WidthKm))
        );
    }
}
