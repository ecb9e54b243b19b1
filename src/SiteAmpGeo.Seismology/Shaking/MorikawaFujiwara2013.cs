namespace SiteAmpGeo.Seismology;

/// <summary>
/// Morikawa and Fujiwara (2013), J. Disaster Res. 8, 878-888, with the quadratic magnitude term, as NIED applies it:
/// log Y = a (M - 16)² + b X + c - log(X + d 10^(M/2)) + Gd + Gs + AI + PH. Y is in cm/s² or cm/s.
/// </summary>
public sealed class MorikawaFujiwara2013
{
    /// <summary>The motion grows no more with Mw from here up.</summary>
    public const double SaturationMw = 8.2;

    /// <summary>The depth to Vs 1,400 m/s, in metres, that Gd is measured from.</summary>
    public const double UsualD1400 = 300;

    /// <summary>PH is for events shallower than this.</summary>
    public const double DeepestPhKm = 80;

    private const double UsualAvs30 = 350;
    private const string IntensityRow = "jma";

    private static readonly Dictionary<string, double[]> BaseRows = CoefficientTable.Read(
        MorikawaFujiwaraTables.Base,
        name => name
    );
    private static readonly Dictionary<string, double[]> CorrectionRows = CoefficientTable.Read(
        MorikawaFujiwaraTables.Corrections,
        name => name
    );

    private static readonly Dictionary<Measure, MorikawaFujiwara2013> Rows = BaseRows
        .Keys.Where(name => name != IntensityRow)
        .ToDictionary(name => Measure.Parse(name), name => new MorikawaFujiwara2013(name));

    private readonly (double A, double D) source;
    private readonly (double B, double C)[] byType;
    private readonly (double Pd, double LeastD1400, double Ps, double MostAvs30) site;
    private readonly (double NorthEast, double SouthWest, double Ph) deep;

    private MorikawaFujiwara2013(string name)
    {
        double[] row = BaseRows[name];
        source = (A: row[0], D: row[7]);
        byType = [(B: row[1], C: row[4]), (B: row[2], C: row[5]), (B: row[3], C: row[6])];
        Sigma = row[8];

        double[] more = CorrectionRows[name];
        site = (Pd: more[0], LeastD1400: more[1], Ps: more[2], MostAvs30: more[3]);
        deep = (NorthEast: more[4], SouthWest: more[5], Ph: more[6]);
    }

    /// <summary>About what its records cover. The largest event is that of Tohoku in 2011.</summary>
    public static ModelRange Range { get; } =
        new("Morikawa and Fujiwara (2013)", LeastMw: 5.5, MostMw: 9.1, MostDistanceKm: 200, MostDepthKm: 110);

    /// <summary>Its log Y, and its sigma, are half the JMA intensity's (equation 2).</summary>
    public static MorikawaFujiwara2013 HalfIntensity { get; } = new(IntensityRow);

    /// <summary>The total deviation, in log10. The tables have no parts of it.</summary>
    public double Sigma { get; }

    /// <exception cref="BadInputException">The paper has no such period.</exception>
    public static MorikawaFujiwara2013 For(Measure measure) => CoefficientTable.RowOf(measure, Rows, Range.Model);

    /// <summary>log Y without AI and PH, from the distance to the fault, AVS30 in m/s and D1400 in metres.</summary>
    public double LogMedian(FaultType type, double mw, double distanceKm, double avs30, double d1400)
    {
        var (b, c) = byType[(int)type];
        double m = Math.Min(mw, SaturationMw);
        double spreading = Math.Log10(distanceKm + source.D * Math.Pow(10, m / 2));
        double logBase = source.A * (m - 16) * (m - 16) + b * distanceKm + c - spreading;
        return logBase + DeepSoil(d1400) + ShallowSoil(avs30);
    }

    /// <summary>AI, from the distance to the volcanic front, which is positive in the fore-arc.</summary>
    public double Anomaly(Plate plate, double depthKm, double frontKm) =>
        AnomalousIntensity.ByFront(plate == Plate.Pacific ? deep.NorthEast : deep.SouthWest, depthKm, frontKm);

    /// <summary>PH: events inside the Philippine Sea plate shake less than those inside the Pacific one.</summary>
    public double PlateTerm(Plate plate, FaultType type, double depthKm) =>
        (plate, type, depthKm) is (Plate.PhilippineSea, FaultType.Intraplate, < DeepestPhKm) ? deep.Ph : 0;

    /// <summary>Gd = pd log(max(Dlmin, D1400) / 300).</summary>
    private double DeepSoil(double d1400) => site.Pd * Math.Log10(Math.Max(site.LeastD1400, d1400) / UsualD1400);

    /// <summary>Gs = ps log(min(Vsmax, AVS30) / 350).</summary>
    private double ShallowSoil(double avs30) => site.Ps * Math.Log10(Math.Min(site.MostAvs30, avs30) / UsualAvs30);
}
