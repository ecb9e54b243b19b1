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
        PassOverIdleOptions(options, context);
        var models = options.Value.Select((_, index) => new KrigingModel(options, index, context)).ToList();

        var result = new Result();
        foreach (var model in models)
        {
            result.Surfaces.Add(model.ToSurface(context));
            result.Fits.Add(model.ToFit());
        }

        VariogramReport.AddTo(result, models);
        foreach (string note in models.Select(model => model.Stations.Samples.ErrorNote).OfType<string>())
            result.Notes.Add(note);
        return result;
    }

    private static void PassOverIdleOptions(KrigingOptions options, RunContext context)
    {
        if (options.Variogram != VariogramChoice.Auto)
            context.PassOver("choose-by", "The variogram's shape is given, so there is nothing to choose.");
        if (options.Variogram is not (VariogramChoice.Auto or VariogramChoice.Matern))
            context.PassOver("smoothness", "Only the Matern shape has a smoothness.");
        if (options.AnisotropyRatio == 1)
            context.PassOver("anisotropy-angle", "With a ratio of 1, the range is the same in every direction.");

        if (options.PartialSill == 0)
        {
            foreach (string option in (string[])["smoothness", "anisotropy-angle", "anisotropy-ratio"])
                context.PassOver(option, "With a partial sill of 0, the variogram is a pure nugget.");
        }
    }
}
