using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

[Estimator(
    "composite-fit",
    "Describe a spectrum as a base and up to four peaks.",
    Source = "Nishikawa and Miyajima (2015), equations 6 to 11.",
    Title = "Composite fit",
    Task = EstimatorTask.SiteEffects
)]
[Output("sites", ValueKind.Table, "Each site's parameters, as in the paper's table 1, for composite-amplification.")]
[Output("spectra", ValueKind.Spectra, "The fitted curves.")]
internal sealed class CompositeFitEstimator : IEstimator<CompositeFitOptions>
{
    private const int FewestFrequencies = 8;

    public Result Run(CompositeFitOptions options, RunContext context)
    {
        CheckIsAmplification(options.Spectra, context);
        var spectra = options.Spectra.ByName().Values.Select(site => PartToFit(site, options)).ToList();
        context.BeginStage("fitting the peaks");
        var fits = context.Map(spectra, spectrum =>
            new CompositeFitter(spectrum, options.Seed, context).Fit(options.MaxPeaks)
        );

        var report = new FitReport(fits);
        report.Warn(context);
        return report.ToResult(options.Sites, context);
    }

    /// <summary>Equation 2 is of S waves alone, so G is their horizontal amplification.</summary>
    private static void CheckIsAmplification(Spectra spectra, RunContext context)
    {
        if (spectra.Sites.FirstOrDefault(site => site.Kind != CurveKind.Unstated) is { } other)
        {
            throw new BadInputException(
                $"{spectra.Source}: the spectrum of {other.Site} is {CurveKinds.Describe(other)}, "
                    + "but horizontal amplification is needed. Give s_hsaf, or a transfer function."
            )
            {
                Option = "spectra",
            };
        }

        context.WarnOf(
            spectra.Sites.Where(site => site.Span == SpectrumSpan.Other).Select(site => site.Site),
            $"{spectra.Source} has the span 'other', so it is no amplification from bedrock. Check that it is meant"
        );
        spectra.WarnUnlessOf(SpectrumWindow.SWaves, "spectra", context);
    }

    /// <summary>The positive amplitudes within the band.</summary>
    private static Spectrum PartToFit(Spectrum site, CompositeFitOptions options)
    {
        List<double> frequencies = [];
        List<double> amplitudes = [];
        foreach (var (frequency, amplitude) in site.Frequencies.Zip(site.Amplitudes))
        {
            bool isInBand = options.Band?.Contains(frequency) ?? true;
            if (isInBand && amplitude > 0)
            {
                frequencies.Add(frequency);
                amplitudes.Add(amplitude);
            }
        }

        BadInputException.ThrowIf(
            frequencies.Count < FewestFrequencies,
            "spectra",
            $"{options.Spectra.Source}: {site.Site} has under {FewestFrequencies} frequencies to fit. "
                + "Give a fuller spectrum, or a wider band."
        );
        return new Spectrum(site.Site, frequencies, amplitudes)
        {
            IsLabelled = site.IsLabelled,
            Span = site.Span,
            Window = site.Window,
            Position = site.Position,
        };
    }
}
