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

    /// <summary>Refuses a spectrum that states another span. One that states none is taken to have this one, with a warning if there is a context.</summary>
    public static Spectra Spanning(this Spectra spectra, SpectrumSpan span, string option, RunContext? context = null)
    {
        foreach (var other in spectra.Sites.Where(site => site.Span != SpectrumSpan.Unstated && site.Span != span))
        {
            throw new BadInputException(
                $"{spectra.Source}: the spectrum of {other.Site} is {Describe(other.Span)}, but {Describe(span)} is needed as {option}. Give other spectra, or use convert-spectrum."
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
    public static Spectrum One(this Spectra spectra, string? site, string option) =>
        spectra.Sites is [var only]
            ? only
            : spectra.ByName().GetValueOrDefault(Words.Key(site ?? ""))
                ?? throw new BadInputException(
                    $"{spectra.Source} has {(site is null ? "several sites" : $"no site {site}")}. Give {option} as one of {Words.Some([.. spectra.Sites.Select(one => one.Site)], 20)}."
                )
                {
                    Option = option,
                };

    /// <summary>Interpolates on log axes, and holds the values at the ends beyond them.</summary>
    public static double Held(this Spectrum spectrum, double frequency) =>
        spectrum.At(Math.Clamp(frequency, spectrum.Frequencies[0], spectrum.Frequencies[^1]));

    /// <summary>The same site and frequencies with other amplitudes, given each frequency and the old amplitude. Deviations are kept only if asked.</summary>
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
    /// The geometric mean of some curves, with the scatter of their log10. A frequency at which none has a positive value is left
    /// out; null if all are.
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
        var points = frequencies
            .Select(
                (frequency, i) =>
                    (
                        Frequency: frequency,
                        Logs: curves.Select(curve => Math.Log10(curve[i])).Where(double.IsFinite).ToList()
                    )
            )
            .Where(point => point.Logs.Count > 0)
            .Select(point => (point.Frequency, point.Logs, Mean: point.Logs.Average()))
            .ToList();
        var deviations = points.Select(point =>
            Math.Sqrt(
                point.Logs.Sum(log => (log - point.Mean) * (log - point.Mean))
                    / (point.Logs.Count - 1)
                    / (ofMean ? point.Logs.Count : 1)
            )
        );
        return points.Count == 0
            ? null
            : new Spectrum(
                site,
                points.Select(point => point.Frequency),
                points.Select(point => Math.Pow(10, point.Mean)),
                curves.Count > 1 ? deviations : null
            );
    }
}
