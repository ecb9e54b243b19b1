namespace SiteAmpGeo.Seismology;

/// <summary>
/// Kanno, Narita, Morikawa, Fujiwara and Fukushima (2006), Bull. Seismol. Soc. Am. 96, 879-897, with its site term.
/// Its correction for deep events is <see cref="KannoNorthEast"/>. It gives the peak of the horizontal vector.
/// </summary>
public sealed class Kanno2006
{
    /// <summary>The focal depth at which the paper parts its shallow events from its deep ones.</summary>
    public const double DeepestShallowKm = 30;

    //           shallow events                          deep events                    site
    //  measure  a      b         c      d       sigma   a      b        c      sigma   p       q
    private const string Coefficients = """
        pga      0.556 -0.003070  0.2560 0.00547 0.366   0.409 -0.00389  1.5600 0.397  -0.5514 1.3490
        sa_0.05  0.540 -0.003540  0.4790 0.00611 0.374   0.394 -0.00404  1.7600 0.418  -0.3244 0.7962
        sa_0.06  0.536 -0.003720  0.5660 0.00648 0.379   0.388 -0.00410  1.8600 0.431  -0.2614 0.6450
        sa_0.07  0.528 -0.003850  0.6690 0.00664 0.384   0.382 -0.00418  1.9600 0.445  -0.2418 0.5974
        sa_0.08  0.524 -0.003970  0.7470 0.00687 0.393   0.379 -0.00422  2.0300 0.453  -0.2616 0.6417
        sa_0.09  0.523 -0.004050  0.7950 0.00710 0.399   0.377 -0.00428  2.0800 0.458  -0.2929 0.7154
        sa_0.1   0.520 -0.004090  0.8470 0.00732 0.404   0.377 -0.00431  2.1200 0.461  -0.3199 0.7776
        sa_0.11  0.501 -0.003990  0.9600 0.00607 0.404   0.377 -0.00435  2.1400 0.462  -0.3477 0.8406
        sa_0.12  0.510 -0.003970  0.9280 0.00619 0.404   0.381 -0.00437  2.1400 0.461  -0.3900 0.9399
        sa_0.13  0.514 -0.003930  0.9140 0.00616 0.403   0.384 -0.00439  2.1300 0.459  -0.4307 1.0350
        sa_0.15  0.518 -0.003800  0.8920 0.00595 0.405   0.388 -0.00436  2.1200 0.455  -0.5308 1.2760
        sa_0.17  0.525 -0.003650  0.8440 0.00557 0.406   0.395 -0.00433  2.0800 0.447  -0.6113 1.4680
        sa_0.2   0.535 -0.003390  0.7610 0.00525 0.401   0.401 -0.00422  2.0200 0.438  -0.6831 1.6470
        sa_0.22  0.535 -0.003190  0.7340 0.00482 0.399   0.403 -0.00413  1.9900 0.433  -0.7184 1.7370
        sa_0.25  0.541 -0.002930  0.6590 0.00436 0.399   0.414 -0.00401  1.8800 0.424  -0.7499 1.8200
        sa_0.3   0.556 -0.002580  0.5050 0.00389 0.392   0.425 -0.00378  1.7500 0.415  -0.8045 1.9630
        sa_0.35  0.561 -0.002370  0.4210 0.00359 0.398   0.434 -0.00357  1.6200 0.411  -0.8518 2.0870
        sa_0.4   0.577 -0.002120  0.2620 0.00329 0.404   0.445 -0.00338  1.4900 0.407  -0.8676 2.1310
        sa_0.45  0.589 -0.001890  0.1290 0.00297 0.405   0.459 -0.00319  1.3300 0.406  -0.8851 2.1760
        sa_0.5   0.593 -0.001610  0.0375 0.00216 0.405   0.471 -0.00303  1.1900 0.404  -0.9094 2.2470
        sa_0.6   0.623 -0.001390 -0.2220 0.00250 0.409   0.491 -0.00283  0.9500 0.400  -0.9238 2.2970
        sa_0.7   0.634 -0.001180 -0.3700 0.00215 0.413   0.512 -0.00262  0.7180 0.401  -0.9622 2.4070
        sa_0.8   0.651 -0.001070 -0.5440 0.00197 0.408   0.534 -0.00245  0.4860 0.402  -0.9759 2.4570
        sa_0.9   0.681 -0.000942 -0.8030 0.00187 0.407   0.555 -0.00234  0.2730 0.404  -0.9685 2.4390
        sa_1     0.710 -0.000878 -1.0400 0.00208 0.406   0.574 -0.00223  0.0794 0.405  -0.9264 2.3220
        sa_1.1   0.722 -0.000737 -1.1900 0.00176 0.405   0.590 -0.00216 -0.0846 0.407  -0.9176 2.2960
        sa_1.2   0.732 -0.000614 -1.3200 0.00142 0.405   0.604 -0.00211 -0.2400 0.407  -0.9062 2.2630
        sa_1.3   0.742 -0.000554 -1.4400 0.00140 0.405   0.619 -0.00204 -0.3950 0.405  -0.8825 2.2020
        sa_1.5   0.773 -0.000518 -1.7000 0.00167 0.398   0.640 -0.00195 -0.6320 0.405  -0.8531 2.1210
        sa_1.7   0.791 -0.000464 -1.8900 0.00194 0.391   0.655 -0.00182 -0.8310 0.403  -0.8294 2.0590
        sa_2     0.804 -0.000356 -2.0800 0.00195 0.387   0.680 -0.00171 -1.1200 0.399  -0.7756 1.9210
        sa_2.2   0.821 -0.000372 -2.2400 0.00216 0.384   0.692 -0.00167 -1.2700 0.396  -0.7567 1.8750
        sa_2.5   0.844 -0.000308 -2.4600 0.00228 0.382   0.711 -0.00167 -1.4800 0.393  -0.7244 1.7960
        sa_3     0.862 -0.000197 -2.7200 0.00207 0.378   0.729 -0.00169 -1.7200 0.387  -0.6845 1.6990
        sa_3.5   0.895 -0.000348 -2.9900 0.00322 0.374   0.748 -0.00167 -1.9700 0.377  -0.6597 1.6390
        sa_4     0.921 -0.000512 -3.2100 0.00446 0.375   0.769 -0.00163 -2.2200 0.368  -0.6182 1.5370
        sa_4.5   0.944 -0.000703 -3.3900 0.00639 0.377   0.791 -0.00163 -2.4500 0.359  -0.6035 1.4990
        sa_5     0.916 -0.000360 -3.3500 0.00303 0.377   0.818 -0.00167 -2.7000 0.346  -0.5861 1.4560
        pgv      0.702 -0.000925 -1.9300 0.00217 0.321   0.552 -0.00324 -0.5710 0.356  -0.7057 1.7650
        """;

    private static readonly Dictionary<Measure, Kanno2006> Rows = CoefficientTable
        .Read(Coefficients, name => Measure.Parse(name))
        .ToDictionary(row => row.Key, row => new Kanno2006(row.Value));

    private readonly Terms shallow;
    private readonly Terms deep;
    private readonly (double P, double Q) site;

    private Kanno2006(double[] row)
    {
        shallow = new Terms(A: row[0], B: row[1], C: row[2], D: row[3], Sigma: row[4]);
        deep = new Terms(A: row[5], B: row[6], C: row[7], D: 0, Sigma: row[8]);
        site = (P: row[9], Q: row[10]);
    }

    /// <summary>About what its records cover.</summary>
    public static ModelRange Range { get; } =
        new("Kanno et al. (2006)", LeastMw: 5.5, MostMw: 8.2, MostDistanceKm: 450, MostDepthKm: 180);

    /// <exception cref="BadInputException">The paper has no such period.</exception>
    public static Kanno2006 For(Measure measure) => CoefficientTable.RowOf(measure, Rows, Range.Model);

    /// <summary>
    /// The paper counts crustal and interplate events as shallow, and those inside a slab as deep (p. 883). The focal
    /// depth decides only where the type is unknown.
    /// </summary>
    public static KannoEquation EquationFor(FaultType? type, double depthKm)
    {
        bool isDeep = type is null ? depthKm > DeepestShallowKm : type == FaultType.Intraplate;
        return isDeep ? KannoEquation.Deep : KannoEquation.Shallow;
    }

    /// <summary>
    /// Our mark for where the deep equation is too near the source: nearer than a deep event can be, or than the
    /// distance at which saturation halves the shallow equation's PGA.
    /// </summary>
    public static double NearSourceKm(double mw) =>
        Math.Max(DeepestShallowKm, For(Measure.Pga).shallow.SaturationKm(mw));

    /// <summary>For an earthquake of unknown type, whose focal depth chooses the equation.</summary>
    public double Median(double mw, double depthKm, double distanceKm, double avs30) =>
        MedianBy(EquationFor(type: null, depthKm), mw, distanceKm, avs30);

    /// <summary>
    /// log Y = a Mw + b X - log(X + d 10^(Mw/2)) + c + p log AVS30 + q, where deep events have no d. Y is in the
    /// measure's unit, and X is the distance to the fault.
    /// </summary>
    public double MedianBy(KannoEquation equation, double mw, double distanceKm, double avs30)
    {
        var terms = TermsOf(equation);
        double spreading = Math.Log10(distanceKm + terms.SaturationKm(mw));
        double logWithoutSite = terms.A * mw + terms.B * distanceKm - spreading + terms.C;
        return Math.Pow(10, logWithoutSite + site.P * Math.Log10(avs30) + site.Q);
    }

    /// <summary>For an earthquake of unknown type, whose focal depth chooses the equation.</summary>
    public double Sigma(double depthKm) => SigmaOf(EquationFor(type: null, depthKm));

    /// <summary>The total deviation, in log10.</summary>
    public double SigmaOf(KannoEquation equation) => TermsOf(equation).Sigma;

    private Terms TermsOf(KannoEquation equation) => equation == KannoEquation.Shallow ? shallow : deep;

    private readonly record struct Terms(double A, double B, double C, double D, double Sigma)
    {
        public double SaturationKm(double mw) => D * Math.Pow(10, mw / 2);
    }
}
