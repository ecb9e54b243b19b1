using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "amplitude-dependent",
    "Shaking at the surface, from reference motion and a soil index, with the soil's nonlinearity.",
    Source = "Fujikawa and Sugito (2011), equations 4 and 5; Fujimoto and Midorikawa (2005, 2006)."
)]
[Output("motion", ValueKind.Surface, "The motion at the surface, in cm/s2 or cm/s.")]
[Output("factor", ValueKind.Surface, "The amplification over the reference ground, without mu.")]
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
        var motion = ReferenceMotion.From(options, context);
        var model = ChooseModel(options, motion);
        motion.RequireFits(model);
        RequireSoilFits(model, options);
        var mu = new MuCorrection(model, motion, options);

        motion.WarnIfUnstated(model, context);
        WarnOfPreset(options.Preset, context);
        WarnOfTypedGround(model, options, context);
        PassOverIdleOptions(model, options, context);

        var shaking = new SurfaceShaking(model, motion, mu, options.Soil);
        var bands = ShakingBand.AllFor(model, LinearForComparison(model, options.Preset));
        var result = new Result { Surfaces = { shaking.ToSurface(bands, context) }, Notes = { model.Describe() } };
        Summarise(model, result.Summary);
        mu.AddTo(result, context);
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
                Ground = options.ReferenceVs is { } vs ? ReferenceGround.OfVs(vs) : ReferenceGround.Vs400,
                Sigma = options.Sigma,
                Basis = "typed coefficients",
            };
        }

        return NgasubJapan.For(measure);
    }

    private static void RequireSoilFits(AmplitudeModel model, AmplitudeDependentOptions options)
    {
        BadInputException.ThrowIf(
            options.SoilIndex == SoilIndex.Sn && model.Soil != SoilIndex.Sn,
            "soil-index",
            $"The soil is said to be Sn, but {model.Basis} is for AVS30. Give AVS30, or a fit that was made on Sn."
        );

        var needed =
            model.Soil == SoilIndex.Sn ? SoilIndices.SnQuantity with { Unit = "ratio" } : SoilIndices.Avs30Quantity;
        options.Soil.Band.Quantity.Require(needed, $"The model is for {model.Soil.Key()}. The soil");
    }

    private static void WarnOfPreset(Preset? preset, RunContext context)
    {
        if (preset == Preset.NgasubJapan)
        {
            context.Warn(
                "The preset is our fit to few events, and not the paper's. "
                    + "Its records show a dependence on amplitude for pga and sa_0.1 alone. "
                    + "For design, fit records of your region."
            );
        }
    }

    private static void WarnOfTypedGround(AmplitudeModel model, AmplitudeDependentOptions options, RunContext context)
    {
        if (options.Coefficients.Count > 0 && model.Ground != ReferenceGround.Vs400)
        {
            context.Warn(
                $"The typed coefficients are taken to be over {model.Ground} ground, as reference-vs says. "
                    + "Those of the paper and of amplitude-fit are over vs400: for them, give a motion on that ground."
            );
        }
    }

    private static void PassOverIdleOptions(AmplitudeModel model, AmplitudeDependentOptions options, RunContext context)
    {
        if (model.Soil != options.SoilIndex)
            context.PassOver("soil-index", $"The fit was made on {model.Soil.Title()}, so the soil is taken as that.");
        if (model.Mu is null && options.Fit is null)
            context.PassOver("mu", $"There is no mu in {model.Basis}.");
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
