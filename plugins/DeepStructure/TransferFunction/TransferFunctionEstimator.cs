namespace SiteAmpGeo.Plugins.DeepStructure;

[Estimator(
    "transfer-function",
    "The 1-D transfer function of layered ground for vertical SH waves, with its peak.",
    Source = $"{Paper.Authors}, section 2(2).",
    Title = "Transfer function",
    Task = EstimatorTask.Ground
)]
[Output("spectra", ValueKind.Spectra, "At sites: the amplitude.")]
[Output(
    "complex",
    ValueKind.Table,
    "At sites: the real and imaginary parts and the phase, for motion that goes as exp(+iωt)."
)]
[Output("sites", ValueKind.Table, "At sites: fp, peak, and how the ground was completed.")]
[Output("profiles", ValueKind.Profiles, "At sites: the ground as it was used.")]
[Output("fp", ValueKind.Surface, "From a model: the frequency at which it is highest, in 0.1 to 10 Hz.")]
[Output("peak", ValueKind.Surface, "From a model: its height there.")]
internal sealed class TransferFunctionEstimator : IEstimator<TransferFunctionOptions>
{
    public Result Run(TransferFunctionOptions options, RunContext context)
    {
        var result = new Result();
        if (new GroundFinder(options, context).AtSites() is { } ground)
        {
            context.BeginStage("computing transfer functions");
            var sites = ground.Each(context, row =>
                SiteTransfer.Of(ground.Profiles[row], ground.Columns[row], options)
            );
            var report = new TransferFunctionReport(ground, sites);
            Cautions.WarnOfMissingSoil(ground, options, context);
            report.Warn(context);
            report.AddTo(result);
        }
        else
        {
            context.PassOver("frequencies", "A map has only the peak. For spectra, give sites or 'at' points.");
        }

        if (options.TopDepth.Metres == 0)
            context.PassOver("top-motion", "At the surface both motions are the same. Give a top-depth.");
        if (options.WantsMap)
            result.Surfaces.Add(new PeakMap(options, context).ToSurface());
        return result;
    }
}
