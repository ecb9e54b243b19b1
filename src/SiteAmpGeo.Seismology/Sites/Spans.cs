namespace SiteAmpGeo.Seismology;

/// <summary>Keeps spectra of different spans from being mixed, and picks sites out of them.</summary>
public static class Spans
{
    public static string Describe(SpectrumSpan span) =>
        span switch
        {
            SpectrumSpan.SeismicBedrockToSurface => "amplification from seismic bedrock to the surface",
            SpectrumSpan.SeismicBedrockToEngineeringBedrock => "amplification from seismic to engineering bedrock",
            SpectrumSpan.EngineeringBedrockToSurface => "amplification from engineering bedrock to the surface",
            _ => "a ratio such as H/V, or a Fourier spectrum",
        };

    /// <summary>
    /// Refuses a spectrum that states another span. One that states none is taken to have this one, with a warning if
    /// there is a context.
    /// </summary>
    public static Spectra Spanning(this Spectra spectra, SpectrumSpan span, string option, RunContext? context = null)
    {
        var other = spectra.Sites.FirstOrDefault(site => site.Span != SpectrumSpan.Unstated && site.Span != span);
        if (other is not null)
        {
            throw new BadInputException(
                $"{spectra.Source}: the spectrum of {other.Site} is {Describe(other.Span)}, "
                    + $"but {Describe(span)} is needed as {option}. Give other spectra, or use convert-spectrum."
            )
            {
                Option = option,
            };
        }

        if (spectra.Sites.Any(site => site.Span == SpectrumSpan.Unstated))
            context?.Warn($"{spectra.Source} has no column 'span', and is taken as {Describe(span)}.");
        return new Spectra(spectra.Sites.Select(site => site with { Span = span })) { Source = spectra.Source };
    }

    /// <summary>The only spectrum, whatever its name, or else the one of a site.</summary>
    /// <param name="spectra">To pick from.</param>
    /// <param name="site">The name, if the user gave one.</param>
    /// <param name="option">The option that gives the name.</param>
    public static Spectrum One(this Spectra spectra, string? site, string option)
    {
        if (spectra.Sites is [var only])
            return only;
        if (spectra.ByName().TryGetValue(Words.Key(site ?? ""), out var named))
            return named;

        const int MostNamesListed = 20;
        string fault = site is null ? "several sites" : $"no site {site}";
        string names = Words.Some([.. spectra.Sites.Select(spectrum => spectrum.Site)], MostNamesListed);
        throw new BadInputException($"{spectra.Source} has {fault}. Give {option} as one of {names}.")
        {
            Option = option,
        };
    }

    /// <summary>Interpolates on log axes, and holds the values at the ends beyond them.</summary>
    public static double Held(this Spectrum spectrum, double frequency) =>
        spectrum.At(Math.Clamp(frequency, spectrum.Frequencies[0], spectrum.Frequencies[^1]));

    /// <summary>
    /// The same site and frequencies with other amplitudes, given each frequency and the old amplitude. Deviations are
    /// kept only if asked.
    /// </summary>
    public static Spectrum Map(
        this Spectrum spectrum,
        Func<double, double, double> amplitude,
        bool keepDeviations = false
    ) =>
        new(
            spectrum.Site,
            spectrum.Frequencies,
            spectrum.Frequencies.Zip(spectrum.Amplitudes, amplitude),
            keepDeviations ? spectrum.Deviations : null
        )
        {
            Span = spectrum.Span,
            Position = spectrum.Position,
        };

    /// <summary>
    /// The geometric mean of some curves, with the scatter of their log10. A frequency at which none has a positive
    /// value is left out; null if all are.
    /// </summary>
    /// <param name="site">Its name.</param>
    /// <param name="frequencies">Those of each curve.</param>
    /// <param name="curves">The amplitudes.</param>
    /// <param name="ofMean">Give the standard error of the mean instead of the scatter.</param>
    public static Spectrum? GeometricMean(
        string site,
        IReadOnlyList<double> frequencies,
        IReadOnlyList<double[]> curves,
        bool ofMean = false
    )
    {
        bool hasScatter = curves.Count > 1;
        List<double> keptFrequencies = [];
        List<double> means = [];
        List<double> deviations = [];
        List<double> logs = [];
        for (int i = 0; i < frequencies.Count; i++)
        {
            CollectLogs(curves, i, logs);
            if (logs.Count == 0)
                continue;

            double meanLog = logs.Average();
            keptFrequencies.Add(frequencies[i]);
            means.Add(Math.Pow(10, meanLog));
            if (hasScatter)
                deviations.Add(Deviation(logs, meanLog, ofMean));
        }

        if (keptFrequencies.Count == 0)
            return null;
        return new Spectrum(site, keptFrequencies, means, hasScatter ? deviations : null);
    }

    /// <summary>Refills a list with the log10 of each curve that is positive and finite at an index.</summary>
    private static void CollectLogs(IReadOnlyList<double[]> curves, int index, List<double> logs)
    {
        logs.Clear();
        for (int curve = 0; curve < curves.Count; curve++)
        {
            double log = Math.Log10(curves[curve][index]);
            if (double.IsFinite(log))
                logs.Add(log);
        }
    }

    /// <summary>The sample standard deviation, or the standard error of the mean. NaN for one value.</summary>
    private static double Deviation(List<double> values, double mean, bool ofMean)
    {
        double sumOfSquares = 0;
        foreach (double value in values)
            sumOfSquares += (value - mean) * (value - mean);

        double variance = sumOfSquares / (values.Count - 1);
        return Math.Sqrt(ofMean ? variance / values.Count : variance);
    }
}
