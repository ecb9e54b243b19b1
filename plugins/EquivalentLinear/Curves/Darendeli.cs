namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// Darendeli (2001), for ten cycles at 1 Hz. The coefficients are those that Strata has. The equations are in per cent.
/// </summary>
internal sealed class Darendeli : ISoilCurve
{
    private const double AtmosphereKpa = 101.325;
    private const double PerCent = 0.01;
    private const double Curvature = 0.9190;
    private const double Cycles = 10;

    /// <summary>Under this share of the reference strain, Masing's damping is the first term of its series.</summary>
    private const double TinyStrain = 1e-4;

    private readonly double referenceStrain;
    private readonly double minDamping;

    /// <param name="plasticityIndex">In per cent.</param>
    /// <param name="ocr">The overconsolidation ratio.</param>
    /// <param name="meanStressKpa">The mean effective stress.</param>
    public Darendeli(double plasticityIndex, double ocr, double meanStressKpa)
    {
        double stress = meanStressKpa / AtmosphereKpa;
        referenceStrain = (0.0352 + 0.0010 * plasticityIndex * Math.Pow(ocr, 0.3246)) * Math.Pow(stress, 0.3483);
        minDamping = (0.8005 + 0.0129 * plasticityIndex * Math.Pow(ocr, -0.1069)) * Math.Pow(stress, -0.2889);
    }

    public SoilState At(double strain)
    {
        double x = strain / PerCent / referenceStrain;
        double modulusRatio = 1 / (1 + Math.Pow(x, Curvature));
        double scaling = 0.6329 - 0.00566 * Math.Log(Cycles);
        double damping = minDamping + scaling * Math.Pow(modulusRatio, 0.1) * ForCurvature(MasingDamping(x));
        return new SoilState(modulusRatio, damping * PerCent);
    }

    /// <summary>Of a plain hyperbola, at x times its reference strain.</summary>
    private static double MasingDamping(double x)
    {
        double loop = x < TinyStrain ? 2 * x / 3 : 4 * (x - Math.Log(1 + x)) * (1 + x) / (x * x) - 2;
        return 100 / Math.PI * loop;
    }

    private static double ForCurvature(double masing)
    {
        const double A = Curvature;
        const double C1 = -1.1143 * A * A + 1.8618 * A + 0.2523;
        const double C2 = 0.0805 * A * A - 0.0710 * A - 0.0095;
        const double C3 = -0.0005 * A * A + 0.0002 * A + 0.0003;
        return masing * (C1 + masing * (C2 + masing * C3));
    }
}
