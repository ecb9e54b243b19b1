using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A target's amplification from records of the same earthquakes at reference stations: section 3.2.</summary>
/// <param name="references">One or more.</param>
/// <param name="smoother">Gives the frequencies of the result.</param>
/// <param name="path">For sources that are near.</param>
/// <param name="context">Takes the warnings.</param>
internal sealed class Pine(
    IReadOnlyList<ReferenceStation> references,
    SpectralSmoother smoother,
    Attenuation? path,
    RunContext context
)
{
    /// <summary>Section 3.2(1).</summary>
    public const int EventsAskedFor = 3;

    private readonly ImmutableArray<double> frequencies = smoother.Frequencies;
    private readonly Dictionary<string, ReferenceStation> referencesByName = references.ToDictionary(reference =>
        Words.Key(reference.Site)
    );

    /// <param name="atTarget">The target's recordings.</param>
    /// <param name="recordings">Those of all sites.</param>
    public PineEstimate Estimate(List<Recording> atTarget, IReadOnlyList<Recording> recordings)
    {
        var pairs = PairsOf(atTarget, recordings);
        var mean = MeanOverReferences(atTarget[0].Site, pairs);

        // The two components of an earthquake are not independent, so the error is that of the earthquakes.
        var byEvent = pairs.GroupBy(pair => pair.Target.EventId).Select(ByOneEvent).ToList();
        var errors = Spans.GeometricMean(mean.Site, frequencies, byEvent, ofMean: true)?.Deviations;
        if (errors?.Length != mean.Frequencies.Length)
            errors = null;

        if (byEvent.Count < EventsAskedFor)
        {
            context.Warn(
                $"{mean.Site} shares {Words.Count(byEvent.Count, "earthquake")} with its reference, "
                    + "and the standard asks for three or more."
            );
        }

        var spectrum = new Spectrum(mean.Site, mean.Frequencies, mean.Amplitudes, errors)
        {
            Span = references[0].Amplification?.Span ?? SpectrumSpan.Other,
            Position = atTarget[0].Position,
        };
        return new PineEstimate(spectrum, pairs, byEvent.Count);
    }

    /// <summary>The spectral ratios of each earthquake that the target and a reference both recorded.</summary>
    private List<RecordPair> PairsOf(List<Recording> atTarget, IReadOnlyList<Recording> recordings)
    {
        List<(Recording Target, Recording Reference)> simultaneous = [];
        foreach (var reference in recordings.Where(IsAtReference))
        {
            foreach (var target in atTarget.Where(target => target.EventId == reference.EventId))
                simultaneous.Add((target, reference));
        }

        var ratios = new SpectralRatios(smoother, path, context);
        var compared = context.Map(simultaneous, both => ratios.Compare(both.Target, both.Reference));
        var pairs = compared.Where(pair => pair.Ratios.Count > 0).ToList();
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
    private Spectrum MeanOverReferences(string target, List<RecordPair> pairs)
    {
        var byReference = pairs.GroupBy(pair => pair.Reference.Site).Select(ByOneReference).ToList();
        return Spans.GeometricMean(target, frequencies, byReference)
            ?? throw new BadInputException(
                $"The records of {target} and its reference share no frequency with the reference's spectrum. "
                    + "Check their sampling rates."
            );
    }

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

    /// <summary>Equation 6, at every frequency. It is NaN beyond those that the curves reach.</summary>
    private double[] GeometricMean(List<double[]> curves)
    {
        var mean = Spans.GeometricMean("mean", frequencies, curves);
        return [.. frequencies.Select(f => mean?.At(f) ?? double.NaN)];
    }
}
