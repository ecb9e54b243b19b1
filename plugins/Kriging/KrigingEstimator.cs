namespace SiteAmpGeo.Plugins.Kriging;

[Estimator(
    "kriging",
    "Map station values by ordinary kriging or kriging with external drift.",
    Source = "Nagao, Fukuta and Ito, section 3; variograms as defined in gstat.",
    Title = "Kriging",
    Task = EstimatorTask.Mapping
)]
[Output("{value}", ValueKind.Surface, "The estimate.")]
[Output("{value}_sd", ValueKind.Surface, "Its standard deviation, in log10 units under the log transform.")]
[Output("spectra", ValueKind.Spectra, "With --at and values of several periods: the spectrum at each point.")]
[Output("spectra_*", ValueKind.Spectra, "In its place, where the values hold several spectra.")]
[Output("stations", ValueKind.Table, "The stations, with cross-validation residuals.")]
[Output("validation", ValueKind.Table, "Cross-validation figures.")]
[Output("variogram", ValueKind.Table, "The observed and modelled semivariance by distance.")]
[Output("variogram_models", ValueKind.Table, "Each variogram that was tried, and which was used.")]
internal sealed class KrigingEstimator : IEstimator<KrigingOptions>
{
    public Result Run(KrigingOptions options, RunContext context)
    {
        PassOverIdleOptions(options, context);
        string? whyNoMap = DriftSources.WhyNoMap(options, context);
        DriftSources.WarnOfDisagreement(options, context);
        var models = options.Value.Select((_, index) => new KrigingModel(options, index, context)).ToList();

        var result = new Result();
        foreach (var model in models)
        {
            result.Surfaces.Add(model.ToSurface(context));
            result.Fits.Add(model.ToFit());
        }

        VariogramReport.AddTo(result, models);
        foreach (string note in models.SelectMany(model => model.Stations.Errors.Notes))
            result.AddCaveat(note);
        foreach (string note in models.Select(model => model.SharedError?.Describe(model.Stations)).OfType<string>())
            result.AddCaveat(note);
        if (whyNoMap is null && models.Any(model => model.Neighborhood.Kind == NeighborhoodKind.Nearest))
            NoteSeams(result, options);

        if (whyNoMap is null)
            KrigedSpectra.Label(result, options.Spectral, context);
        else
            WithdrawMaps(result, whyNoMap, context);
        return result;
    }

    /// <summary>Where no option asked for near stations, there has been a warning.</summary>
    private static void NoteSeams(Result result, KrigingOptions options)
    {
        if (options is { Neighbors.Count: null, Structures.DriftFit: DriftFit.Auto })
            return;

        string option = options.Neighbors.Count is null ? "drift-fit" : "neighbors";
        result.AddCaveat(
            $"Estimates step where their nearest stations change. To have no such seams, leave out {option}."
        );
    }

    private static void WithdrawMaps(Result result, string reason, RunContext context)
    {
        result.Surfaces.Clear();
        result.AddCaveat(reason);
        foreach (string option in (string[])["periods", "frequencies", "curve", "span", "drift-beyond"])
            context.PassOver(option, "There is no map, and there are no points.");
    }

    private static void PassOverIdleOptions(KrigingOptions options, RunContext context)
    {
        if (options.Error.Count + options.SharedError.Count == 0)
            context.PassOver("error-scale", "It needs error or shared-error.");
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
