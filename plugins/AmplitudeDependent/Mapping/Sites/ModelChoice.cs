using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The model that the options name, checked against the motion and the soil.</summary>
internal static class ModelChoice
{
    public static AmplitudeModel From(SiteOptions options, ReferenceMotion motion, RunContext context)
    {
        var model = ChooseModel(options, motion);
        motion.RequireFits(model);
        RequireSoilFits(model, options);

        motion.WarnIfUnstated(model, context);
        WarnOfPreset(options.Preset, context);
        WarnOfTypedGround(model, options, context);
        if (model.Soil != options.SoilIndex)
            context.PassOver("soil-index", $"The fit was made on {model.Soil.Title()}, so the soil is taken as that.");
        return model;
    }

    private static AmplitudeModel ChooseModel(SiteOptions options, ReferenceMotion motion)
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

    private static void RequireSoilFits(AmplitudeModel model, SiteOptions options)
    {
        BadInputException.ThrowIf(
            options.SoilIndex == SoilIndex.Sn && model.Soil != SoilIndex.Sn,
            "soil-index",
            $"The soil is said to be Sn, but {model.Basis} is for AVS30. Give AVS30, or a fit that was made on Sn."
        );

        var needed =
            model.Soil == SoilIndex.Sn ? SoilIndices.SnQuantity with { Unit = "ratio" } : SoilIndices.Avs30Quantity;
        options.Soil!.Band.Quantity.Require(needed, $"The model is for {model.Soil.Key()}. The soil");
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

    private static void WarnOfTypedGround(AmplitudeModel model, SiteOptions options, RunContext context)
    {
        if (options.Coefficients.Count > 0 && model.Ground != ReferenceGround.Vs400)
        {
            context.Warn(
                $"The typed coefficients are taken to be over {model.Ground} ground, as reference-vs says. "
                    + "Those of the paper and of amplitude-fit are over vs400: for them, give a motion on that ground."
            );
        }
    }
}
