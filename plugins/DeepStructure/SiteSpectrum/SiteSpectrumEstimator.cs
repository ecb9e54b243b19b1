using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

[Estimator(
    "site-spectrum",
    "The amplification spectrum anywhere: the 1-D transfer function, smoothed and corrected by Alf and Ra.",
    Source = $"{Paper.Authors}, sections 2(3) and 6.",
    Title = "Site spectrum",
    Task = EstimatorTask.Ground
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "At sites: the amplification from seismic bedrock to the top of the ground, with its span and interval."
)]
[Output("sites", ValueKind.Table, "At sites: fp, Alf, Ra, the peak, and how the ground was completed.")]
[Output("profiles", ValueKind.Profiles, "At sites: the ground as it was used.")]
[Output("amp_*hz", ValueKind.Surface, "From a model: the amplification at a frequency, as in amp_0.5hz.")]
[Output("amp_mean", ValueKind.Surface, "From a model: its geometric mean over the band.")]
[Output("amp_*_sd", ValueKind.Surface, "The deviation of its log10 that comes from Alf, Ra and the shape error.")]
internal sealed class SiteSpectrumEstimator : IEstimator<SiteSpectrumOptions>
{
    public Result Run(SiteSpectrumOptions options, RunContext context)
    {
        var asked = AskedFrequencies(options);
        WarnOfRange(asked, context);
        double highestHz = asked.Append(SpectrumShape.ValidBand.High).Max();

        var errors = new ErrorBudget(options);
        var map = new AmplificationMap(options, errors, highestHz, context);

        var result = new Result();
        if (new GroundFinder(options, context).AtSites() is { } ground)
        {
            var spectra = new SiteSpectra(ground, options, errors, highestHz, context);
            new SiteSpectrumReport(spectra, options).AddTo(result);
            errors.Warn([.. asked, .. (options.Frequencies ?? SiteSpectra.UsualFrequencies).Values], context);
            if (options.WantsMap)
                map.WarnOfManyFrequencies();
        }
        else
        {
            map.RequireFewFrequencies();
            errors.Warn(map.MappedFrequencies, context);
        }

        if (options.WantsMap && map.HasLayers)
            result.Surfaces.Add(map.ToSurface());
        if (errors.Omitted is { } omitted)
            result.Summary["sd_omits"] = omitted;
        return result;
    }

    /// <summary>Those that the user listed, and the ends of the band.</summary>
    private static List<double> AskedFrequencies(SiteSpectrumOptions options)
    {
        List<double> asked = [.. options.Frequencies?.Values ?? []];
        if (options.Band is { } band)
            asked.AddRange(band.Low, band.High);
        return asked;
    }

    private static void WarnOfRange(List<double> asked, RunContext context)
    {
        if (!asked.All(SpectrumShape.ValidBand.Contains))
        {
            context.Warn(
                "The method holds from 0.2 to 10 Hz. "
                    + "Outside that, the correction is held at its value at the nearer end."
            );
        }
    }
}
