using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

internal sealed record CompositeFitOptions
{
    [Option("Amplification spectra or transfer functions.")]
    public required Spectra Spectra { get; init; }

    [Option("A table with the sites' places, matched by name.")]
    public Table? Sites { get; init; }

    [Option("The frequencies to fit, in Hz. All of each spectrum's by default.")]
    public FrequencyBand? Band { get; init; }

    [Option("The most peaks that a fit may have.", Min = 1, Max = Composite.MaxPeaks)]
    public int MaxPeaks { get; init; } = Composite.MaxPeaks;

    [Option("The seed of the particle swarm.", Min = 0)]
    public int Seed { get; init; } = 1;
}

[Estimator(
    "composite-fit",
    "Describe a spectrum as a base and up to four peaks.",
    Source = "Nishikawa and Miyajima (2015), equations 6 to 11."
)]
[Output("sites", ValueKind.Table, "Each site's parameters, as in the paper's table 1, for composite-amplification.")]
[Output("spectra", ValueKind.Spectra, "The fitted curves.")]
internal sealed class CompositeFitEstimator : IEstimator<CompositeFitOptions>
{
    public Result Run(CompositeFitOptions options, RunContext context)
    {
        Spectrum[] given =
        [
            .. options
                .Spectra.ByName()
                .Values.Select(site =>
                    site
                        .Frequencies.Zip(site.Amplitudes)
                        .Where(point => options.Band?.Contains(point.First) != false && point.Second > 0)
                        .ToList()
                        is { Count: >= 8 } points
                        ? new Spectrum(
                            site.Site,
                            points.Select(point => point.First),
                            points.Select(point => point.Second)
                        )
                        {
                            Span = site.Span,
                            Position = site.Position,
                        }
                        : throw new BadInputException(
                            $"{options.Spectra.Source}: {site.Site} has under 8 frequencies to fit. Give a fuller spectrum, or a wider band."
                        )
                        {
                            Option = "spectra",
                        }
                ),
        ];
        var fits = context.Map(given, site =>
            new CompositeFitter([.. site.Frequencies], [.. site.Amplitudes], options.Seed).Fit(options.MaxPeaks)
        );
        double[] misses =
        [
            .. given.Zip(fits, (site, fit) =>
                Geostatistics.Descriptive.RootMeanSquare(
                    site.Frequencies.Zip(site.Amplitudes, (f, amplitude) => Math.Log10(fit.Fit.At(f) / amplitude))
                )
            ),
        ];
        context.WarnOf(
            given
                .Where(site =>
                    site.Frequencies[^1] < 15
                    || (site.Frequencies[^1] < 50 && site.Amplitudes[^1] > site.Amplitudes.Max() / 2)
                )
                .Select(site => site.Site),
            "A spectrum ends under 15 Hz, or while it is still high. Peaks beyond its end are missed, which makes the PGA factor too low"
        );
        context.WarnOf(
            given.Where((_, i) => misses[i] > 0.15).Select(site => site.Site),
            "A fit misses its spectrum by over 0.15 in log10. Look at its figure"
        );

        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(given.Zip(fits, (site, fit) => site.Map((f, _) => fit.Fit.At(f)))) },
            Summary = { ["sites"] = given.Length, ["rms_log10"] = misses.Average() },
        };
        result.Tables["sites"] = SiteNames
            .Layer([.. given.Select(site => (site.Site, site.Position))], options.Sites, context)
            .With([
                .. Composite.Columns([.. fits.Select(fit => fit.Fit)]),
                new Column("error", fits.Select(fit => fit.Error)),
                new Column("rms_log10", misses),
            ]);
        result.Notes.Add(
            $"Fitted {Words.Count(given.Length, "site")}, which are missed by {Numeral.Format(misses.Average(), 2)} in log10 on average."
        );
        foreach (var (site, (fit, _)) in given.Zip(fits).Take(SpectrumFigure.MaxSites))
        {
            // A part is drawn only where it matters, so that its tails do not stretch the axis.
            var drawn = Frequencies.LogSpaced(site.Frequencies[0], site.Frequencies[^1], 300).Values;
            double floor = site.Amplitudes.Min() / 3;
            result.Figures[$"parts_{site.Site}"] = SpectrumFigure.Of(
                $"{site.Site}: the spectrum and its parts",
                "Amplification",
                [
                    new Series("Given", site.Frequencies, site.Amplitudes),
                    new Series("Fit", drawn, [.. drawn.Select(fit.At)]),
                    .. Enumerable
                        .Range(0, fit.Peaks.Length + 1)
                        .Select(part => new Series(
                            part == 0 ? "Base" : $"Peak {part}, at {Numeral.Format(fit.Peaks[part - 1].F)} Hz",
                            drawn,
                            [
                                .. drawn.Select(f =>
                                    Math.Sqrt(fit.Square(part, f)) is var value && value > floor ? value : double.NaN
                                ),
                            ],
                            Mark.Dashed
                        )),
                ]
            );
        }

        return result;
    }
}
