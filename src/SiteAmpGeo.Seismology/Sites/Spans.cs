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
    /// there is a context. Amplification is expected to be of the whole duration, as design motions need it.
    /// </summary>
    public static Spectra Spanning(this Spectra spectra, SpectrumSpan span, string option, RunContext? context = null)
    {
        var window = span == SpectrumSpan.Other ? SpectrumWindow.Unstated : SpectrumWindow.WholeDuration;
        return spectra.SpanningInWindow(span, window, option, context);
    }

    /// <summary>The same for a step that needs another window, or that takes either (Unstated).</summary>
    public static Spectra SpanningInWindow(
        this Spectra spectra,
        SpectrumSpan span,
        SpectrumWindow window,
        string option,
        RunContext? context
    )
    {
        var other = spectra.Sites.FirstOrDefault(site => site.Span != SpectrumSpan.Unstated && site.Span != span);
        if (other is not null)
        {
            bool canConvert = other.Span != SpectrumSpan.Other && span != SpectrumSpan.Other;
            string cure = canConvert ? "Give other spectra, or use convert-spectrum." : "Give other spectra.";
            throw new BadInputException(
                $"{spectra.Source}: the spectrum of {other.Site} is {CurveKinds.Describe(other)}, "
                    + $"but {Describe(span)} is needed as {option}. {cure}"
            )
            {
                Option = option,
            };
        }

        if (context is not null)
        {
            if (spectra.Sites.Any(site => site.Span == SpectrumSpan.Unstated))
                context.Warn($"{spectra.Source} has no column 'span', and is taken as {Describe(span)}.");
            spectra.WarnUnlessOf(window, option, context);
        }

        return new Spectra(spectra.Sites.Select(site => site with { Span = span })) { Source = spectra.Source };
    }

    /// <summary>The spectrum of a site. A lone one also serves if no site is named, or if it is not labelled.</summary>
    /// <param name="spectra">To pick from.</param>
    /// <param name="site">The name, if the user gave one.</param>
    /// <param name="option">The option that gives the name.</param>
    public static Spectrum One(this Spectra spectra, string? site, string option)
    {
        if (spectra.Sites is [var lone] && (site is null || !lone.IsLabelled))
            return lone;
        if (spectra.ByName().TryGetValue(Words.Key(site ?? ""), out var named))
            return named;

        if (spectra.Sites is [var other])
        {
            throw new BadInputException(
                $"{spectra.Source} is labelled {other.Site}, but the curve of {site} is needed. "
                    + $"Give that site's file, or correct {option}. "
                    + "If they are one site, give them one name in the column site."
            )
            {
                Option = option,
            };
        }

        const int MostNamesListed = 20;
        string fault = site is null ? "several sites" : $"no site {site}";
        string names = Words.Some([.. spectra.Sites.Select(spectrum => spectrum.Site)], MostNamesListed);
        throw new BadInputException($"{spectra.Source} has {fault}. Give {option} as one of {names}.")
        {
            Option = option,
        };
    }

    /// <summary>The spectrum that goes with another, such as a station's H/V with its amplification.</summary>
    /// <param name="spectra">To pick from.</param>
    /// <param name="partner">The other. If it is not labelled, a lone spectrum of any name goes with it.</param>
    /// <param name="site">The name, if the user gave one.</param>
    /// <param name="option">The option that gives the name.</param>
    public static Spectrum OneFor(this Spectra spectra, Spectrum partner, string? site, string option)
    {
        bool needsName = partner.IsLabelled || spectra.Sites.Length > 1;
        return spectra.One(needsName ? site ?? partner.Site : site, option);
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
            IsLabelled = spectrum.IsLabelled,
            CoverageFactors = keepDeviations ? spectrum.CoverageFactors : null,
            OmittedError = keepDeviations ? spectrum.OmittedError : null,
            Span = spectrum.Span,
            Window = spectrum.Window,
            Kind = spectrum.Kind,
            Position = spectrum.Position,
        };

    /// <summary>
    /// The geometric mean of some curves, with the scatter of their log10. A frequency at which none has a positive
    /// value is left out; null if all are.
    /// </summary>
    /// <param name="site">Its name.</param>
    /// <param name="frequencies">Those of each curve.</param>
    /// <param name="curves">The amplitudes.</param>
    /// <param name="ofMean">Give the standard error of the mean, and Student's t, instead of the scatter.</param>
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
        List<int> counts = [];
        List<double> logs = [];
        for (int i = 0; i < frequencies.Count; i++)
        {
            CollectLogs(curves, i, logs);
            if (logs.Count == 0)
                continue;

            double meanLog = logs.Average();
            keptFrequencies.Add(frequencies[i]);
            means.Add(Math.Pow(10, meanLog));
            counts.Add(logs.Count);
            if (hasScatter)
                deviations.Add(Deviation(logs, meanLog, ofMean));
        }

        if (keptFrequencies.Count == 0)
            return null;

        var mean = new Spectrum(site, keptFrequencies, means, hasScatter ? deviations : null);
        if (!(hasScatter && ofMean))
            return mean;
        return mean with { CoverageFactors = [.. counts.Select(count => Student.T95(freedom: count - 1))] };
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
