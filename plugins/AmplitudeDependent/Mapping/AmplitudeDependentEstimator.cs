using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "amplitude-dependent",
    "Shaking at the surface, from reference motion and a soil index, with the soil's nonlinearity.",
    Source = "Fujikawa and Sugito (2011), equations 4 and 5; Fujimoto and Midorikawa (2005, 2006).",
    Title = "Amplitude-dependent shaking",
    Task = EstimatorTask.Shaking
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
[Output("strength", ValueKind.Surface, "With soil-error or a strength: the share of the log factor that is kept.")]
[Output("observed_weight", ValueKind.Surface, "With observed: how far the factor rests on that map, from 0 to 1.")]
internal sealed class AmplitudeDependentEstimator : IEstimator<AmplitudeDependentOptions>
{
    public Result Run(AmplitudeDependentOptions options, RunContext context)
    {
        var response = SiteResponse.From(options.Site, ReferenceMotion.QuantityOf(options.Motion, context), context);
        var model = response.Model;
        var mu = new MuCorrection(model, response.Motion, options);
        if (model.Mu is null && options.Site.Fit is null)
            context.PassOver("mu", $"There is no mu in {model.Basis}.");

        var strength = options.Records is null
            ? null
            : new StrengthFit(EventRecords.Read(options, response, mu, context), context);
        if (options.FitStrength)
            response = response with { Strength = strength!.Usable };

        var shaking = new SurfaceShaking(response, options.Motion, mu);
        bool isStrengthGiven = options.FitStrength || options.Site.SiteStrength is not null;
        var bands = ShakingBand.AllFor(response, LinearForComparison(model, options.Site.Preset), isStrengthGiven);
        var result = new Result { Surfaces = { shaking.ToSurface(bands, context) } };
        response.AddTo(result);
        mu.AddTo(result, context);
        strength?.AddTo(result, response, options.FitStrength, context);
        return result;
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
}
