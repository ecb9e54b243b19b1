using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The table, note and figure of pine.</summary>
internal sealed class PineReport(PineEstimate estimate, List<ReferenceStation> references)
{
    private const int MostReferencesDrawn = 6;

    private readonly Spectrum spectrum = estimate.Spectrum;
    private readonly IReadOnlyList<RecordPair> pairs = estimate.Pairs;

    private bool IsBareRatio => references[0].Amplification is null;

    private string Subject => IsBareRatio ? $"ratio to {references[0].Site}" : "amplification";

    public Result ToResult()
    {
        var peak = Peak.Of(spectrum, SpectrumShape.ValidBand);
        return new Result
        {
            Spectra = { ["spectra"] = new Spectra([spectrum]) },
            Tables = { ["pairs"] = PairTable(), ["frequencies"] = FrequencyTable() },
            Figures = { ["pine"] = BesideReferences() },
            Notes = { Describe() },
            Headline = Describe(),
            Summary =
            {
                ["events"] = estimate.EventCount,
                ["peak_hz"] = peak?.Frequency ?? double.NaN,
                ["peak"] = peak?.Height ?? double.NaN,
                ["frequencies_in_noise"] = estimate.Lost.Count,
            },
        };
    }

    private Table PairTable() =>
        new([
            new Column("event", pairs.Select(pair => pair.Target.EventId)),
            new Column("reference", pairs.Select(pair => pair.Reference.Site)),
            new Column("components", pairs.Select(pair => pair.Ratios.Count)),
            new Column("magnitude", pairs.Select(pair => pair.Target.Event?.Magnitude ?? double.NaN)),
            new Column("target_km", pairs.Select(pair => pair.Target.DistanceKm)),
            new Column("reference_km", pairs.Select(pair => pair.Reference.DistanceKm)),
            new Column("path_corrected", pairs.Select(pair => pair.IsPathCorrected ? "yes" : "no")),
            new Column("frequencies_in_noise", pairs.Select(pair => pair.NoisyFrequencies.Count)),
        ]);

    private Table FrequencyTable() =>
        new([
            new Column("frequency_hz", estimate.Frequencies),
            new Column("events", estimate.Scatters.Select(scatter => scatter.Count)),
            new Column("standard_error_log10", estimate.Scatters.Select(scatter => scatter.StandardError)),
            new Column("student_t", estimate.Scatters.Select(scatter => scatter.T95)),
        ]);

    private string Describe()
    {
        string earthquakes = Words.Count(estimate.EventCount, "earthquake");
        string correctedPairs = Words.Count(pairs.Count(pair => pair.IsPathCorrected), "pair");
        return $"{spectrum.Site}: the {Subject} from {earthquakes}, with the path corrected in {correctedPairs}.";
    }

    private Figure BesideReferences()
    {
        List<Series> curves = [SpectrumFigure.Curve(spectrum.Site, spectrum)];
        foreach (var reference in references.Take(MostReferencesDrawn))
        {
            if (reference.Amplification is { } known)
                curves.Add(Curves.Dashed($"Reference, {known.Site}", known));
        }

        string quantity = IsBareRatio ? "Ratio" : "Amplification";
        return SpectrumFigure.Of($"{spectrum.Site}: {Subject} by pine", quantity, curves);
    }
}
