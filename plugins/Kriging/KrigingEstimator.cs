namespace SiteAmpGeo.Plugins.Kriging;

[Estimator(
    "kriging",
    "Map station values by ordinary kriging or kriging with external drift.",
    Source = "Nagao, Fukuta and Ito, section 3; variograms as defined in gstat."
)]
[Output("{value}", ValueKind.Surface, "The estimate.")]
[Output("{value}_sd", ValueKind.Surface, "Its standard deviation, in log10 units under the log transform.")]
[Output("stations", ValueKind.Table, "The stations, with cross-validation residuals.")]
[Output("validation", ValueKind.Table, "Cross-validation figures.")]
[Output("variogram", ValueKind.Table, "The observed and modelled semivariance by distance.")]
[Output("variogram_models", ValueKind.Table, "Each variogram that was tried, and which was used.")]
internal sealed class KrigingEstimator : IEstimator<KrigingOptions>
{
    public Result Run(KrigingOptions options, RunContext context)
    {
        var models = options.Value.Select((_, index) => new KrigingModel(options, index, context)).ToList();

        var result = new Result();
        foreach (var model in models)
        {
            result.Surfaces.Add(model.ToSurface(context));
            result.Fits.Add(model.ToFit());
        }

        VariogramReport.AddTo(result, models);
        return result;
    }
}
