using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A model's log F on a soil that is not exactly known. Each x is log Sr, held in the model's range.</summary>
internal sealed class SoilTerms(AmplitudeModel model)
{
    /// <summary>Of a site that nothing is known of. The logs of K-NET and KiK-net have a log mean of 382 m/s.</summary>
    private const double TypicalAvs30 = 400;

    private readonly bool isOverTypicalGround = model.Ground == ReferenceGround.Vs400 || model.Soil == SoilIndex.Sn;

    public AmplitudeModel Model => model;

    public double LevelOf(double motion) => Math.Log10(model.MotionRange.Hold(motion));

    /// <summary>An uncertain soil counts even where it is held, since the truth may lie inside the range.</summary>
    public SiteTerm At(SoilAt soil, double x)
    {
        double g = GOf(soil.Value);
        double sigma = model.Sigma ?? 0;
        double byFit = soil.Reliability * soil.Reliability * model.Covariance.VarianceOf([1, g, x, g * x]);
        double slope = model.Coefficients.SoilSlope(x);
        double variance = sigma * sigma + byFit + slope * slope * soil.Variance;
        return (Exact(g, x) with { Variance = variance }).DrawnToward(Typical(x), soil.Reliability);
    }

    /// <summary>log F at the level x less that at a weak level: what the soil's nonlinearity adds.</summary>
    public SiteTerm Change(SoilAt soil, double weak, double x)
    {
        double g = GOf(soil.Value);
        double rise = x - weak;
        double byLevel = Exact(g, x).DrawnToward(Typical(x), soil.Reliability).ByLevel;
        double byFit = soil.Reliability * soil.Reliability * model.Covariance.VarianceOf([0, 0, rise, g * rise]);
        double slope = model.Coefficients.B2 * rise;
        return new SiteTerm(byLevel * rise, byFit + slope * slope * soil.Variance, byLevel);
    }

    /// <summary>What a weak site term is drawn toward: a factor of 1, unless the reference is not Vs 400.</summary>
    public SiteTerm Typical(double x) => isOverTypicalGround ? default : Exact(GOf(TypicalAvs30), x);

    private SiteTerm Exact(double g, double x) =>
        new(model.Coefficients.LogFactor(g, x), Variance: 0, model.Coefficients.K2(g));

    private double GOf(double soil) => model.Soil.ToG(model.SoilRange.Hold(soil));
}
