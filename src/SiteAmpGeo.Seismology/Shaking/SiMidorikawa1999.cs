namespace SiteAmpGeo.Seismology;

/// <summary>
/// Si and Midorikawa (1999), J. Struct. Constr. Eng. AIJ 523, 63-70, in its fault-distance form. It gives the larger
/// horizontal component: PGV on Vs 600 m/s ground, and PGA on the average ground of its stations.
/// </summary>
public sealed record SiMidorikawa1999
{
    /// <summary>From PGV on Vs 600 m/s ground to that on Vs 400, as in Japan's national hazard maps.</summary>
    public const double ToVs400 = 1.41;

    private readonly Terms terms;

    private SiMidorikawa1999(Terms terms, double sigma)
    {
        this.terms = terms;
        Sigma = sigma;
    }

    public static SiMidorikawa1999 Pga { get; } =
        new(
            new Terms(A: 0.50, H: 0.0043, Interplate: 0.01, Intraplate: 0.22, E: 0.61, C: 0.0055, K: 0.003),
            sigma: 0.27
        );

    public static SiMidorikawa1999 Pgv { get; } =
        new(
            new Terms(A: 0.58, H: 0.0038, Interplate: -0.02, Intraplate: 0.12, E: -1.29, C: 0.0028, K: 0.002),
            sigma: 0.23
        );

    /// <summary>About what its records cover.</summary>
    public static ModelRange Range { get; } =
        new("Si and Midorikawa (1999)", LeastMw: 5.8, MostMw: 8.3, MostDistanceKm: 300, MostDepthKm: 120);

    /// <summary>The total deviation, in log10.</summary>
    public double Sigma { get; }

    /// <summary>
    /// log Y = a Mw + h D + d + e - log(X + c 10^(Mw/2)) - k X, with Y in cm/s² or cm/s. Mw is capped at 8.3, as in
    /// the national maps.
    /// </summary>
    public double Median(double mw, double depthKm, double distanceKm, FaultType type)
    {
        double cappedMw = Math.Min(mw, Range.MostMw);
        double source = terms.A * cappedMw + terms.H * depthKm + terms.D(type) + terms.E;
        double spreading = Math.Log10(distanceKm + terms.C * Math.Pow(10, cappedMw / 2));
        double damping = terms.K * distanceKm;
        return Math.Pow(10, source - spreading - damping);
    }

    private readonly record struct Terms(
        double A,
        double H,
        double Interplate,
        double Intraplate,
        double E,
        double C,
        double K
    )
    {
        public double D(FaultType type) =>
            type switch
            {
                FaultType.Interplate => Interplate,
                FaultType.Intraplate => Intraplate,
                _ => 0,
            };
    }
}
