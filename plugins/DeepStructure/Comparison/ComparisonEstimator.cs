namespace SiteAmpGeo.Plugins.DeepStructure;

[Estimator(
    "spectrum-comparison",
    "Test the corrected spectra against observed ones, with each station left out in turn.",
    Source = $"{Paper.Authors}, sections 5 and 6.",
    Title = "Spectrum comparison",
    Task = EstimatorTask.Ground
)]
[Output("stations", ValueKind.Table, "The stations, with each variant's Alf, Ra, and Rres in both bands.")]
[Output(
    "scores",
    ValueKind.Table,
    "For each variant and band: the share of stations with Rres under 1, and the error of the spectra."
)]
[Output("distribution", ValueKind.Table, "The cumulative distribution of Rres.")]
[Output(
    "shape_error",
    ValueKind.Table,
    "For site-spectrum: the kriging variant's error beyond that of Alf and Ra, at frequencies and for band means."
)]
[Output("profiles", ValueKind.Profiles, "The ground as it was used.")]
internal sealed class ComparisonEstimator : IEstimator<ComparisonOptions>
{
    public Result Run(ComparisonOptions options, RunContext context)
    {
        var stations = new Stations(options, options.Smoothing, context);

        var kriging = KrigingVariant.Of(stations, options.Nodes, context);
        var peakFrequency = PeakFrequencyVariant.Of(stations, options.Preset, context);
        List<Variant> variants = [kriging, peakFrequency];
        if (MicrotremorPeaks.AtSites(options.MicrotremorFp, stations.Ground, context) is { } microtremor)
            variants.Add(MicrotremorVariant.Of(kriging, stations.Ground, microtremor, options.Smoothing, context));

        context.BeginStage("scoring the variants");
        List<Trial> trials = [];
        foreach (var variant in variants)
        {
            trials.Add(Trial.Of(variant, Trial.NarrowBand, stations, context));
            trials.Add(Trial.Of(variant, Trial.WideBand, stations, context));
        }

        var result = new ComparisonReport(stations, variants, trials).ToResult();
        context.BeginStage("measuring the error of shape");
        result.Tables["shape_error"] = ShapeErrorMeter.Measure(stations, kriging, context);
        return result;
    }
}
