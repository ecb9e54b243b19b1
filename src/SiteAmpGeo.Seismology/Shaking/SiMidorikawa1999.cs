namespace SiteAmpGeo.Seismology;

public enum FaultType
{
    Crustal,
    Interplate,
    Intraplate,
}

/// <summary>
/// Si and Midorikawa (1999), J. Struct. Constr. Eng. AIJ 523, 63-70, in its fault-distance form. It gives the larger horizontal
/// component: PGV on Vs 600 m/s ground, and PGA on the average ground of its stations.
/// </summary>
public sealed record SiMidorikawa1999
{
    /// <summary>From PGV on Vs 600 m/s ground to that on Vs 400, as in Japan's national hazard maps.</summary>
    public const double ToVs400 = 1.41;

    private readonly (double A, double H, double Interplate, double Intraplate, double E, double C, double K) terms;

    private SiMidorikawa1999((double, double, double, double, double, double, double) terms, double sigma) =>
        (this.terms, Sigma) = (terms, sigma);

    public static SiMidorikawa1999 Pga { get; } = new((0.50, 0.0043, 0.01, 0.22, 0.61, 0.0055, 0.003), 0.27);

    public static SiMidorikawa1999 Pgv { get; } = new((0.58, 0.0038, -0.02, 0.12, -1.29, 0.0028, 0.002), 0.23);

    /// <summary>About what its records cover.</summary>
    public static ModelRange Range { get; } = new("Si and Midorikawa (1999)", 5.8, 8.3, 300, 120);

    /// <summary>The total deviation, in log10.</summary>
    public double Sigma { get; }

    /// <summary>In cm/s² or cm/s. Mw is capped at 8.3, as in the national maps.</summary>
    public double Median(double mw, double depthKm, double distanceKm, FaultType type)
    {
        var (a, h, interplate, intraplate, e, c, k) = terms;
        double capped = Math.Min(mw, Range.MostMw),
            d = type switch
            {
                FaultType.Interplate => interplate,
                FaultType.Intraplate => intraplate,
                _ => 0,
            };
        return Math.Pow(
            10,
            a * capped + h * depthKm + d + e - Math.Log10(distanceKm + c * Math.Pow(10, capped / 2)) - k * distanceKm
        );
    }
}
