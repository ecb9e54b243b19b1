using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>
/// An omega-squared source with a high cut, equations 4 and 5, and the factors of equation 3 that it gives a site.
/// </summary>
/// <remarks>
/// Equation 3 is F² = ∫ G² S² df / ∫ S² df, in which S's constant cancels. As G² is a sum, so is F² (equation 14): its
/// parts are the base's, and then each peak's.
/// </remarks>
internal sealed record SourceSpectrum(double Fc, double Fmax)
{
    /// <summary>What is given counts before what would be derived. Null if too little is given.</summary>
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
        if (mw is { } magnitude)
            moment ??= MomentOf(magnitude);

        if (moment is { } m0)
        {
            fc ??= shortPeriodLevel is { } level ? FcFromLevel(level, m0) : FcFromMoment(m0);
            fmax ??= FmaxFromMoment(m0);
        }

        return fc > 0 && fmax > 0 ? new SourceSpectrum(fc.Value, fmax.Value) : null;
    }

    /// <summary>The parts of F², in closed form: equations 12 to 20.</summary>
    /// <remarks>
    /// With s = if, S² is |s^n / A(s)|², where A = (s + fc)² (s + fmax). The base or a peak multiplies A by its own
    /// denominator, so every integral is of one kind.
    /// </remarks>
    public double[] Parts(Composite site, bool velocity)
    {
        int n = PowerOfF(velocity);
        var a = new Polynomial(1, Fc).Times(new Polynomial(1, Fc)).Times(new Polynomial(1, Fmax));

        // Equation 12 or 13.
        double sourceIntegral = a.SquareIntegral(n);

        double basePart = site.HasConstantBase ? site.Beta1 * site.Beta1 : BaseIntegral(site, a, n) / sourceIntegral;
        return [basePart, .. site.Peaks.Select(peak => PeakIntegral(peak, a, n) / sourceIntegral)];
    }

    /// <summary>The parts of F² with the path of equation 2 left in, by quadrature.</summary>
    public double[] Parts(Composite site, bool velocity, Attenuation path, double km)
    {
        var nodes = FrequencyQuadrature
            .Nodes(site.Peaks)
            .ConvertAll(node => TimesBedrockSquare(node, velocity, path, km));
        double sourceIntegral = nodes.Sum(node => node.Weight);

        double PartOf(Func<double, double> square) => nodes.Sum(node => node.Weight * square(node.F)) / sourceIntegral;
        return [PartOf(site.BaseSquare), .. site.Peaks.Select(peak => PartOf(peak.Square))];
    }

    /// <summary>The share of F² that comes from outside a band.</summary>
    public double ShareOutside(FrequencyBand band, Composite site, bool velocity, Attenuation? path, double? km)
    {
        double whole = 0;
        double outside = 0;
        foreach (var node in FrequencyQuadrature.Nodes(site.Peaks, band))
        {
            double passed = path is { } attenuation && km is { } distance ? attenuation.At(node.F, distance) : 1;
            double part = node.Weight * Square(node.F, velocity) * Math.Pow(passed * site.At(node.F), 2);
            whole += part;
            if (!band.Contains(node.F))
                outside += part;
        }

        return outside / whole;
    }

    /// <summary>Equation 21.</summary>
    private static double FcFromMoment(double m0) => Math.Pow(10, (23.38 - Math.Log10(m0)) / 3);

    /// <summary>Equation 22.</summary>
    private static double FmaxFromMoment(double m0) => 7.31e3 * Math.Pow(m0, -0.12);

    /// <summary>Equation 23.</summary>
    private static double MomentOf(double mw) => Math.Pow(10, 1.5 * mw + 16.1);

    /// <summary>Equation 24, solved for fc.</summary>
    private static double FcFromLevel(double shortPeriodLevel, double m0) =>
        Math.Sqrt(shortPeriodLevel / m0) / (2 * Math.PI);

    /// <summary>The numerator has f² for acceleration (equation 4), and f for velocity (equation 5).</summary>
    private static int PowerOfF(bool velocity) => velocity ? 1 : 2;

    /// <summary>Equation 15 or 16.</summary>
    private static double BaseIntegral(Composite site, Polynomial a, int n)
    {
        var lowPass = new Polynomial(1, site.F0);
        return site.Beta2 * site.F0 * site.F0 * a.Times(lowPass).SquareIntegral(n);
    }

    /// <summary>Equations 17 to 20. A peak's numerator brings one more power of s.</summary>
    private static double PeakIntegral(Bump peak, Polynomial a, int n)
    {
        var resonance = new Polynomial(1, 2 * peak.H * peak.F, peak.F * peak.F);
        return 4 * peak.Alpha * Math.Pow(peak.H * peak.F, 2) * a.Times(resonance).SquareIntegral(n + 1);
    }

    /// <summary>S(f)² of equation 4 or 5, without its constants.</summary>
    private double Square(double f, bool velocity)
    {
        double omegaSquared = Math.Pow(f, PowerOfF(velocity)) / (Fc * Fc + f * f);
        double highCut = Fmax * Fmax + f * f;
        return omegaSquared * omegaSquared / highCut;
    }

    /// <summary>Multiplies a node's weight by Fb(f)² of equation 2, without its constants.</summary>
    private QuadratureNode TimesBedrockSquare(QuadratureNode node, bool velocity, Attenuation path, double km)
    {
        double bedrockSquare = Square(node.F, velocity) * Math.Pow(path.At(node.F, km), 2);
        return node with { Weight = node.Weight * bedrockSquare };
    }
}
