namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "amplified-hazard",
    "Hazard curves and maps at the surface, from bedrock hazard curves and an amplitude-dependent factor.",
    Source = "Bazzurro and Cornell (2004); Fujimoto and Midorikawa (2005).",
    Title = "Amplified hazard",
    Task = EstimatorTask.Shaking
)]
[Output("motion_*", ValueKind.Surface, "The motion at a probability, in the curves' unit: motion_3pct_30y.")]
[Output("intensity_*", ValueKind.Surface, "From PGV: JMA intensity at a probability: intensity_3pct_30y.")]
[Output("probability_*", ValueKind.Surface, "From PGV: that of reaching an intensity: probability_6lower_30y.")]
[Output(
    "flag",
    ValueKind.Surface,
    "1 for sound; 2, 3 or 4 where the soil, the level or both were held; 5 where a curve's end matters."
)]
[Output("curves", ValueKind.Table, "At sites or points: the surface curves, with a row for each level.")]
[Output("sites", ValueKind.Table, "At sites: the values of the maps.")]
internal sealed class AmplifiedHazardEstimator : IEstimator<AmplifiedHazardOptions>
{
    public Result Run(AmplifiedHazardOptions options, RunContext context)
    {
        var curves = CurveSource.Read(options, context);
        var factors = FactorSource.From(options, curves, context);
        var questions = Questions.From(options, curves, factors.Measure, context);
        var hazard = new SurfaceHazard(curves, factors, questions, options.Tail, context);
        var places = HazardPlaces.Choose(curves, factors, context);

        var result = new Result();
        HazardNotes.AddTo(result, hazard, places);
        if (places.AreMapped)
            result.Surfaces.Add(HazardBands.ToSurface(hazard));
        if (places.Sites is { } sites)
            new SiteReport(hazard, sites, options, context).AddTo(result, withValues: !places.AreMapped);
        else
            context.PassOver("levels", "A map has no table of curves. Give points with at.");
        return result;
    }
}
