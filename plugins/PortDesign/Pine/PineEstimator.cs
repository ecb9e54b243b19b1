using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "pine",
    "Pine (松): a site's amplification from records of the same earthquakes there and at reference stations.",
    Source = "Nishikiori et al., section 3.2, equations 7 and 11.",
    Title = "Pine method",
    Task = EstimatorTask.PortDesign
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "The target's amplification, with Student's 95% interval from the earthquakes' scatter."
)]
[Output("pairs", ValueKind.Table, "Each earthquake and reference that was used.")]
[Output("frequencies", ValueKind.Table, "At each, the earthquakes above the noise, and their standard error.")]
internal sealed class PineEstimator : IEstimator<PineOptions>
{
    public Result Run(PineOptions options, RunContext context)
    {
        var recordings = options.Group(context);
        var atTarget = recordings.At(options.Target, "target");
        var references = References(options, recordings, context);

        var frequencies = options.Frequencies?.Values
            ?? references[0].Amplification?.Frequencies
            ?? Frequencies.LogSpaced(0.1, 20, 400).Values;
        var smoother = new SpectralSmoother(options.Smoothing, options.Bandwidth, frequencies);

        var screen = new NoiseScreen(smoother, options.Noise.MinSnr);
        var pine = new Pine(references, screen, options.Path.Attenuation, context);
        var estimate = pine.Estimate(atTarget, recordings);
        BadInputException.ThrowIf(
            estimate is null,
            "min-snr",
            $"At no frequency does an earthquake rise above the noise at both {options.Target} and its reference. "
                + "Give records of larger earthquakes, or lower min-snr."
        );

        return new PineReport(estimate, references).ToResult();
    }

    private static List<ReferenceStation> References(
        PineOptions options,
        IReadOnlyList<Recording> recordings,
        RunContext context
    )
    {
        var spectra = options.ReferenceSpectrum?.Spanning(
            SpectrumSpan.SeismicBedrockToSurface,
            "reference-spectrum",
            context
        );
        if (options.Reference.Count == 0)
            return AllWithRecords(spectra!, options.Target, recordings);

        BadInputException.ThrowIf(
            options.Reference.Count > 1 && spectra is { Sites.Length: 1 },
            "reference-spectrum",
            $"{spectra?.Source} has one spectrum, but each reference needs its own."
        );
        List<ReferenceStation> references = [];
        foreach (string name in options.Reference)
        {
            string site = recordings.At(name, "reference")[0].Site;
            references.Add(new ReferenceStation(site, spectra?.One(name, "reference")));
        }

        return references;
    }

    /// <summary>Every site but the target that has both a spectrum and records.</summary>
    private static List<ReferenceStation> AllWithRecords(
        Spectra spectra,
        string target,
        IReadOnlyList<Recording> recordings
    )
    {
        var recordedSites = recordings.Select(recording => Words.Key(recording.Site)).ToHashSet();
        recordedSites.Remove(Words.Key(target));

        var usable = spectra.ByName().Values.Where(one => recordedSites.Contains(Words.Key(one.Site))).ToList();
        BadInputException.ThrowIf(
            usable.Count == 0,
            "reference",
            $"No other site among the records is in {spectra.Source}. Name the reference with reference."
        );
        return usable.ConvertAll(spectrum => new ReferenceStation(spectrum.Site, spectrum));
    }
}
