using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A target's amplification from records of the same earthquakes at reference stations: section 3.2.</summary>
/// <param name="references">One or more.</param>
/// <param name="screen">Gives the spectra, and the frequencies of the result.</param>
/// <param name="path">For sources that are near.</param>
/// <param name="context">Takes the warnings.</param>
internal sealed class Pine(
    IReadOnlyList<ReferenceStation> references,
    NoiseScreen screen,
    Attenuation? path,
    RunContext context
)
{
    /// <summary>Section 3.2(1).</summary>
    public const int EventsAskedFor = 3;

    private readonly ImmutableArray<double> frequencies = screen.Frequencies;
    private readonly Dictionary<string, ReferenceStation> referencesByName = references.ToDictionary(reference =>
        Words.Key(reference.Site)
    );

    /// <summary>Null if noise leaves nothing.</summary>
    /// <param name="atTarget">The target's recordings.</param>
    /// <param name="recordings">Those of all sites.</param>
    public PineEstimate? Estimate(List<Recording> atTarget, IReadOnlyList<Recording> recordings)
    {
        var pairs = PairsOf(atTarget, recordings);
        var noisy = pairs.SelectMany(pair => pair.NoisyFrequencies).ToHashSet();

        double[] mean = MeanOverReferences(pairs);
        int[] kept = [.. Enumerable.Range(0, mean.Length).Where(i => double.IsFinite(mean[i]))];
        if (kept.Length == 0 && noisy.Count > 0)
            return null;
        RequireFrequencies(kept.Length, atTarget[0].Site);

        // The two components of an earthquake are not independent, so the error is that of the earthquakes.
        var usedPairs = pairs.Where(pair => pair.HasAnyRatio);
        var byEvent = usedPairs.GroupBy(pair => pair.Target.EventId).Select(ByOneEvent).ToList();
        EventScatter[] scatters = [.. frequencies.Select((_, i) => EventScatter.Of(byEvent.Select(one => one[i])))];

        var spectrum = new Spectrum(
            atTarget[0].Site,
            kept.Select(i => frequencies[i]),
            kept.Select(i => mean[i]),
            byEvent.Count > 1 ? kept.Select(i => scatters[i].Deviation) : null
        )
        {
            Span = references[0].Amplification?.Span ?? SpectrumSpan.Other,
            Window = CurveKinds.WindowOf(references.Select(reference => reference.Amplification)),
            Position = atTarget[0].Position,
        };
        var estimate = new PineEstimate
        {
            Spectrum = spectrum,
            Pairs = pairs,
            EventCount = byEvent.Count,
            Frequencies = frequencies,
            Scatters = scatters,
            Lost = [.. noisy.Except(spectrum.Frequencies)],
        };
        PineWarnings.Give(estimate, context);
        return estimate;
    }

    private static void RequireFrequencies(int count, string target)
    {
        if (count == 0)
        {
            throw new BadInputException(
                $"The records of {target} and its reference share no frequency with the reference's spectrum. "
                    + "Check their sampling rates."
            );
        }
    }

    /// <summary>The spectral ratios of each earthquake that the target and a reference both recorded.</summary>
    private List<RecordPair> PairsOf(List<Recording> atTarget, IReadOnlyList<Recording> recordings)
    {
        var simultaneous = new Pairing(atTarget, context).With([.. recordings.Where(IsAtReference)]);
        var ratios = new SpectralRatios(screen, path, context);
        context.BeginStage("computing spectral ratios");
        var compared = context.Map(simultaneous, both => ratios.Compare(both.Target, both.Reference));
        var pairs = compared.Where(pair => pair.Ratios.Count > 0).ToList();
        if (!pairs.Exists(pair => pair.IsPathCorrected))
        {
            foreach (string option in (string[])["q0", "q-exponent", "path-vs"])
                context.PassOver(option, "No source is known to be near, so no path is corrected.");
        }

        if (pairs.Count == 0)
        {
            string referenceNames = Words.Some([.. references.Select(reference => reference.Site)]);
            throw new BadInputException(
                $"No earthquake has the same horizontal component at both {atTarget[0].Site} and {referenceNames}. "
                    + "list-records shows what the files hold."
            );
        }

        return pairs;
    }

    private bool IsAtReference(Recording recording) => referencesByName.ContainsKey(Words.Key(recording.Site));

    /// <summary>The geometric mean of what each reference gives: section 3.2(4).</summary>
    private double[] MeanOverReferences(List<RecordPair> pairs) =>
        GeometricMean([.. pairs.GroupBy(pair => pair.Reference.Site).Select(ByOneReference)]);

    /// <summary>Equation 7, which is equation 11 where the ratios were corrected for their paths.</summary>
    private double[] ByOneReference(IGrouping<string, RecordPair> pairs)
    {
        double[] meanRatio = GeometricMean([.. pairs.SelectMany(pair => pair.Ratios)]);
        return TimesAmplification(meanRatio, referenceSite: pairs.Key);
    }

    /// <summary>The target's amplification as one earthquake alone gives it.</summary>
    private double[] ByOneEvent(IEnumerable<RecordPair> pairs)
    {
        List<double[]> estimates = [];
        foreach (var pair in pairs)
        {
            foreach (double[] ratio in pair.Ratios)
                estimates.Add(TimesAmplification(ratio, pair.Reference.Site));
        }

        return GeometricMean(estimates);
    }

    /// <summary>Equation 5.</summary>
    private double[] TimesAmplification(double[] ratio, string referenceSite)
    {
        if (referencesByName[Words.Key(referenceSite)].Amplification is not { } amplification)
            return ratio;

        return [.. ratio.Zip(frequencies, (value, f) => value * amplification.At(f))];
    }

    /// <summary>Equation 6, over the curves that have a value at each frequency. It is NaN where none has.</summary>
    private double[] GeometricMean(List<double[]> curves)
    {
        var mean = new double[frequencies.Length];
        for (int i = 0; i < mean.Length; i++)
        {
            var logs = curves.Select(curve => Math.Log10(curve[i])).Where(double.IsFinite);
            mean[i] = Math.Pow(10, logs.DefaultIfEmpty(double.NaN).Average());
        }

        return mean;
    }
}
