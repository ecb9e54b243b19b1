using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

internal sealed record EarthquakeHvOptions : WindowOptions
{
    [Option("The S-wave VACF, as the inversion writes it. With it, H/V becomes a pseudo amplification.")]
    public Spectra? SVacf { get; init; }

    [Option("The whole-duration VACF, likewise.")]
    public Spectra? WVacf { get; init; }
}

[Estimator(
    "earthquake-hv",
    "A site's earthquake H/V and, with a VACF, its amplification from its own records alone.",
    Source = "Kawase, Ito and Nakano, equations 3, 4, 7 and 8."
)]
[Output("s_ehvr", ValueKind.Spectra, "The geometric mean of the S waves' H/V, with its standard error.")]
[Output("w_ehvr", ValueKind.Spectra, "The same for the whole duration.")]
[Output("s_hsaf", ValueKind.Spectra, "With s-vacf: the pseudo amplification of S waves.")]
[Output("w_hsaf", ValueKind.Spectra, "With w-vacf: that of the whole duration.")]
[Output("sites", ValueKind.Table, "The peak of each site's S-wave H/V.")]
[Output("windows", ValueKind.Table, "Each record's arrivals. Once corrected, it serves as picks.")]
internal sealed class EarthquakeHvEstimator : IEstimator<EarthquakeHvOptions>
{
    public Result Run(EarthquakeHvOptions options, RunContext context)
    {
        var result = new Result();
        var sites = CutRecord
            .All(options, needVertical: true, result, context)
            .GroupBy(cut => cut.Recording.Site)
            .ToList();
        List<Spectrum> Ratios(Kind horizontal) =>
            [
                .. sites
                    .Select(site =>
                        Spans.GeometricMean(
                            site.Key,
                            options.Frequencies.Values,
                            [
                                .. site.Select(cut =>
                                    cut.Spectra[(int)horizontal]
                                        .Zip(cut.Spectra[(int)horizontal + 1], (h, v) => h / v)
                                        .ToArray()
                                ),
                            ],
                            ofMean: true
                        )
                            is { } mean
                            ? mean with
                            {
                                Span = SpectrumSpan.Other,
                                Position = site.First().Recording.Position,
                            }
                            : null
                    )
                    .OfType<Spectrum>(),
            ];
        List<Spectrum> s = Ratios(Kind.SHorizontal),
            whole = Ratios(Kind.WholeHorizontal);
        BadInputException.ThrowIf(
            s.Count == 0,
            "min-snr",
            "No record rises above its noise at any frequency. Check the windows with window-spectra, or lower min-snr."
        );
        context.WarnOf(
            sites.Select(site => site.Key).Except(s.Select(curve => curve.Site)),
            "A site's records are all lost in noise, and it is left out"
        );
        context.WarnOf(
            sites.Where(site => site.Count() < 3).Select(site => site.Key),
            "A site has under three earthquakes, so its H/V is rough"
        );

        foreach (var (prefix, curves, vacf) in new[] { ("s", s, options.SVacf), ("w", whole, options.WVacf) })
        {
            result.Spectra[$"{prefix}_ehvr"] = new Spectra(curves);
            if (vacf is not null)
            {
                result.Spectra[$"{prefix}_hsaf"] = new Spectra(
                    curves.Select(curve => Pseudo(curve, VacfOf(vacf, prefix), vacf.Source))
                );
            }
        }

        var peaks = s.ConvertAll(curve => HvCurve.Summit(curve, SpectrumShape.ValidBand));
        result.Tables["sites"] = SiteNames
            .Layer([.. s.Select(curve => (curve.Site, curve.Position))], null, context)
            .With([
                new Column("records", s.Select(curve => sites.Find(site => site.Key == curve.Site)!.Count())),
                new Column("f0", peaks.Select(peak => peak?.Frequency ?? double.NaN))
                {
                    Quantity = new Quantity { Unit = "Hz" },
                },
                new Column("peak", peaks.Select(peak => peak?.Height ?? double.NaN)),
            ])
            .WithLegend(new Legend("Earthquake H/V peak frequency", "f0"));
        result.Summary["sites"] = s.Count;
        foreach (var curve in s.Take(SpectrumFigure.MaxSites))
        {
            result.Figures[$"hv_{curve.Site}"] = SpectrumFigure.Of(
                $"{curve.Site}: earthquake H/V",
                "H/V",
                [
                    SpectrumFigure.Curve("S waves", curve),
                    .. whole
                        .Where(other => other.Site == curve.Site)
                        .Select(other => new Series("Whole duration", other.Frequencies, other.Amplitudes)),
                ]
            );
        }

        return result;
    }

    /// <summary>The paper's point is that the two windows need different functions, so one named for the other is refused.</summary>
    private static Spectrum VacfOf(Spectra vacf, string prefix) =>
        vacf.Spanning(SpectrumSpan.Other, $"{prefix}-vacf").Sites is [var only]
        && Words.Key(only.Site).Replace("_", "") != (prefix == "s" ? "wvacf" : "svacf")
            ? only
            : throw new BadInputException(
                $"{vacf.Source} is not one {prefix}VACF curve. Give the {prefix}_vacf.csv that the inversion writes, or one curve of that window."
            )
            {
                Option = $"{prefix}-vacf",
            };

    /// <summary>Its deviation joins the error of the mean H/V to the scatter of stations about the VACF.</summary>
    private static Spectrum Pseudo(Spectrum ratio, Spectrum vacf, string source)
    {
        int[] within =
        [
            .. Enumerable.Range(0, ratio.Frequencies.Length).Where(i => !double.IsNaN(vacf.At(ratio.Frequencies[i]))),
        ];
        if (within.Length == 0)
        {
            throw new BadInputException(
                $"{source} and the H/V of {ratio.Site} have no frequency in common. Check that it is in Hz."
            );
        }

        var scatter = vacf.Deviations is { } sd ? new Spectrum("", vacf.Frequencies, sd) : null;
        return new Spectrum(
            ratio.Site,
            within.Select(i => ratio.Frequencies[i]),
            within.Select(i => ratio.Amplitudes[i] * vacf.At(ratio.Frequencies[i])),
            scatter is null || ratio.Deviations is not { } own
                ? null
                : within.Select(i => double.Hypot(own[i], scatter.At(ratio.Frequencies[i])))
        )
        {
            Span = SpectrumSpan.SeismicBedrockToSurface,
            Position = ratio.Position,
        };
    }
}
