using MathNet.Numerics.Integration;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>An omega-squared source with a high cut, equations 4 and 5, and the factors of equation 3 that it gives a site.</summary>
internal sealed record SourceSpectrum(double Fc, double Fmax)
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 16);

    /// <summary>Equations 21 to 24. What is given counts before what would be derived; null if too little is given.</summary>
    /// <param name="mw">The moment magnitude.</param>
    /// <param name="moment">In dyne cm.</param>
    /// <param name="shortPeriodLevel">In dyne cm/s².</param>
    /// <param name="fc">The corner frequency.</param>
    /// <param name="fmax">The high-cut frequency.</param>
    public static SourceSpectrum? Of(
        double? mw,
        double? moment = null,
        double? shortPeriodLevel = null,
        double? fc = null,
        double? fmax = null
    )
    {
        double m0 = moment ?? Math.Pow(10, 1.5 * (mw ?? double.NaN) + 16.1);
        var source = new SourceSpectrum(
            fc
                ?? (
                    shortPeriodLevel is { } level
                        ? Math.Sqrt(level / m0) / (2 * Math.PI)
                        : Math.Pow(10, (23.38 - Math.Log10(m0)) / 3)
                ),
            fmax ?? 7.31e3 * Math.Pow(m0, -0.12)
        );
        return source is { Fc: > 0, Fmax: > 0 } ? source : null;
    }

    /// <summary>What the base and each peak add to the square of the factor, in closed form: equations 12 to 20.</summary>
    public double[] Parts(Composite site, bool velocity)
    {
        // With s = if, each integrand is |s^m / A(s)|², where A is the source's (s + fc)² (s + fmax) times the part's own poles.
        double[] poles = Times(Times([1, Fc], [1, Fc]), [1, Fmax]);
        int power = velocity ? 1 : 2;
        double whole = Integral(power, poles);
        return
        [
            site.Beta1 != 0
                ? site.Beta1 * site.Beta1
                : site.Beta2 * site.F0 * site.F0 * Integral(power, Times(poles, [1, site.F0])) / whole,
            .. site.Peaks.Select(peak =>
                4
                * peak.Alpha
                * Math.Pow(peak.H * peak.F, 2)
                * Integral(power + 1, Times(poles, [1, 2 * peak.H * peak.F, peak.F * peak.F]))
                / whole
            ),
        ];
    }

    /// <summary>The same with the path of equation 2 left in, by Gauss's rule on panels of log frequency that close in on each peak.</summary>
    public double[] Parts(Composite site, bool velocity, Attenuation path, double km)
    {
        var near = site.Peaks.SelectMany(peak =>
            Enumerable
                .Range(-12, 25)
                .Select(k => Math.Log(peak.F) + Math.Sign(k) * peak.H * Math.Pow(2, Math.Abs(k) - 2))
                .Where(edge => Math.Abs(edge - Math.Log(peak.F)) < 1)
        );
        double[] edges = [.. Enumerable.Range(-28, 80).Select(k => 0.5 * k).Concat(near).Order()];
        var nodes = edges
            .Zip(edges.Skip(1))
            .SelectMany(panel =>
                Rule.Abscissas.Zip(Rule.Weights, (x, weight) =>
                    (
                        F: Math.Exp(double.Lerp(panel.First, panel.Second, x)),
                        Weight: weight * (panel.Second - panel.First)
                    )
                )
            )
            .Select(node =>
                (
                    node.F,
                    Weight: node.Weight
                        * node.F
                        * Math.Pow(
                            Math.Pow(node.F, velocity ? 1 : 2) / (Fc * Fc + node.F * node.F) * path.At(node.F, km),
                            2
                        )
                        / (Fmax * Fmax + node.F * node.F)
                )
            )
            .ToList();
        double whole = nodes.Sum(node => node.Weight);
        return
        [
            .. Enumerable
                .Range(0, site.Peaks.Length + 1)
                .Select(part => nodes.Sum(node => node.Weight * site.Square(part, node.F)) / whole),
        ];
    }

    private static double[] Times(double[] a, double[] b) =>
        [
            .. Enumerable
                .Range(0, a.Length + b.Length - 1)
                .Select(k => a.Select((value, i) => value * b.ElementAtOrDefault(k - i)).Sum()),
        ];

    /// <summary>
    /// The integral of |s^power / A(s)|² along the imaginary axis, over π, for a stable A given from its highest power down.
    /// Routh's reduction gives the paper's ratios of determinants in one rule for every degree, and repeated poles need no care.
    /// </summary>
    private static double Integral(int power, double[] polynomial)
    {
        double[] a = [.. polynomial],
            b = new double[a.Length - 1];
        b[b.Length - 1 - power] = 1;
        double sum = 0;
        for (int k = 0; k < b.Length; k++)
        {
            double alpha = a[k] / a[k + 1],
                beta = b[k] / a[k + 1];
            for (int i = k + 2; i < b.Length; i += 2)
                (a[i], b[i]) = (a[i] - alpha * a[i + 1], b[i] - beta * a[i + 1]);
            sum += beta * beta / alpha;
        }

        return sum;
    }
}
