using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "amplitude-dependent",
    "Shaking at the surface, from reference motion and a soil index, with the soil's nonlinearity.",
    Source = "Fujikawa and Sugito (2011), equations 4 and 5; Fujimoto and Midorikawa (2005, 2006)."
)]
[Output("motion", ValueKind.Surface, "The motion at the surface, in cm/s2 or cm/s.")]
[Output("factor", ValueKind.Surface, "The amplification over the reference ground.")]
[Output("intensity", ValueKind.Surface, "From PGV: JMA instrumental intensity.")]
[Output("*_sd", ValueKind.Surface, "The deviation of each: in log10, or in units of intensity.")]
[Output(
    "range",
    ValueKind.Surface,
    "1 inside the fit's range; 2, 3 or 4 where the soil, the motion or both were held at its edge."
)]
[Output("linear_factor", ValueKind.Surface, "For PGV and AVS30: Fujimoto and Midorikawa's factor, for comparison.")]
internal sealed class AmplitudeDependentEstimator : IEstimator<AmplitudeDependentOptions>
{
    public Result Run(AmplitudeDependentOptions options, RunContext context)
    {
        var motion = ReferenceMotion.From(options);
        var model = ChooseModel(options, motion);
        motion.RequireFits(model);
        RequireSoilFits(model, options.Soil);

        motion.WarnIfUnstated(model, context);
        WarnOfPreset(options.Preset, context);

        var shaking = new SurfaceShaking(model, motion, options.Soil);
        var bands = ShakingBand.AllFor(model, LinearForComparison(model, options.Preset));
        var result = new Result { Surfaces = { shaking.ToSurface(bands, context) }, Notes = { model.Describe() } };
        Summarise(model, result.Summary);
        return result;
    }

    private static AmplitudeModel ChooseModel(AmplitudeDependentOptions options, ReferenceMotion motion)
    {
        if (options.Fit is { } fit)
            return FitFile.Read(fit);
        if (options.Preset == Preset.FujimotoMidorikawa)
            return FujimotoMidorikawa2006.Over(motion.Ground) with { Sigma = options.Sigma };

        var measure = motion.RequireMeasure();
        if (options.Coefficients is [var a1, var b1, var a2, var b2])
        {
            return new AmplitudeModel(measure, options.SoilIndex, new Coefficients(a1, b1, a2, b2))
            {
                Sigma = options.Sigma,
                Basis = "typed coefficients",
            };
        }

        return NgasubJapan.For(measure);
    }

    private static void RequireSoilFits(AmplitudeModel model, Surface soil)
    {
        var needed =
            model.Soil == SoilIndex.Sn ? SoilIndices.SnQuantity with { Unit = "ratio" } : SoilIndices.Avs30Quantity;
        soil.Band.Quantity.Require(needed, $"The model is for {model.Soil.Key()}. The soil");
    }

    private static void WarnOfPreset(Preset? preset, RunContext context)
    {
        if (preset == Preset.NgasubJapan)
        {
            context.Warn(
                "The preset is our fit to few events, and not the paper's. "
                    + "On events left out, it does no better than a factor that ignores amplitude. "
                    + "For design, fit records of your region."
            );
        }
    }

    /// <summary>Fujimoto and Midorikawa's factor, where it applies and is not the model itself.</summary>
    private static AmplitudeModel? LinearForComparison(AmplitudeModel model, Preset? preset)
    {
        bool applies =
            model.Measure == Measure.Pgv
            && model.Soil == SoilIndex.Avs30
            && FujimotoMidorikawa2006.Covers(model.Ground);
        return applies && preset != Preset.FujimotoMidorikawa ? FujimotoMidorikawa2006.Over(model.Ground) : null;
    }

    private static void Summarise(AmplitudeModel model, IDictionary<string, object> summary)
    {
        summary["measure"] = model.Measure.ToString();
        summary["reference_ground"] = model.Ground.ToString();
        summary["basis"] = model.Basis;
        foreach (var (name, value) in Coefficients.Names.Zip(model.Coefficients.All))
            summary[name] = value;
    }
}
