namespace SiteAmpGeo.Seismology;

/// <summary>
/// Waves from a deep event travel well up the cold slab and badly under the volcanoes, so the fore-arc shakes more than
/// distance explains. The corrections are added to log10 of the motion.
/// </summary>
public static class AnomalousIntensity
{
    /// <summary>An event no deeper than this has no correction.</summary>
    public const double OnsetDepthKm = 30;

    /// <summary>Further than this into the fore-arc, a correction by the volcanic front grows no more.</summary>
    public const double WidestForeArcKm = 75;

    /// <summary>
    /// Morikawa et al. (2003), for Si and Midorikawa's motion in north-east Japan: log V1 = (a Xtr + b) (H - 30), and
    /// V2 = max(1, 10^c (X / 300)^n) for the slow decay far away. Xtr is the distance from the trench's axis.
    /// </summary>
    public static double SiMidorikawaNorthEast(Measure measure, double depthKm, double trenchKm, double distanceKm)
    {
        if (depthKm <= OnsetDepthKm)
            return 0;

        var (a, b, c, n) = IsVelocity(measure) ? (-4.021e-5, 9.905e-3, -0.012, 2.064) : (-8.1e-5, 2.0e-2, 0.13, 3.2);
        double logV1 = (a * trenchKm + b) * DepthBeyondOnset(depthKm);
        double logV2 = Math.Max(0, c + n * Math.Log10(distanceKm / 300));
        return logV1 + logV2;
    }

    /// <summary>Morikawa et al. (2006), for Si and Midorikawa's motion in south-west Japan.</summary>
    public static double SiMidorikawaSouthWest(Measure measure, double depthKm, double frontKm) =>
        ByFront(IsVelocity(measure) ? 4.28e-5 : 7.06e-5, depthKm, frontKm);

    /// <summary>
    /// gamma min(Xvf, 75) (H - 30), where Xvf is km from the volcanic front, positive in the fore-arc.
    /// </summary>
    internal static double ByFront(double gamma, double depthKm, double frontKm) =>
        gamma * Math.Min(frontKm, WidestForeArcKm) * DepthBeyondOnset(depthKm);

    internal static double DepthBeyondOnset(double depthKm) => Math.Max(depthKm - OnsetDepthKm, 0);

    private static bool IsVelocity(Measure measure) =>
        measure.Period > 0
            ? throw new ArgumentException("Si and Midorikawa have PGA and PGV alone.", nameof(measure))
            : measure == Measure.Pgv;
}
