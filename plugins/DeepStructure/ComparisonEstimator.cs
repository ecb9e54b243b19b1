using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

[Estimator(
    "spectrum-comparison",
    "Test the corrected spectra against observed ones, with each station left out in turn.",
    Source = $"{Indices.Source}, sections 5 and 6."
)]
[Output("stations", ValueKind.Table, "The stations, with each variant's Alf, Ra, and Rres in both bands.")]
[Output(
    "scores",
    ValueKind.Table,
    "For each variant and band: the share of stations with Rres under 1, and the error of the spectra."
)]
[Output("distribution", ValueKind.Table, "The cumulative distribution of Rres.")]
[Output("profiles", ValueKind.Profiles, "The ground as it was used.")]
internal sealed class ComparisonEstimator : IEstimator<ComparisonOptions>
{
    private static readonly FrequencyBand[] Bands = [new(0.2, 2), new(0.2, 5)];

    public Result Run(ComparisonOptions options, RunContext context)
    {
        var stations = new Stations(options, options.Smoothing, context);
        var ground = stations.Ground;
        List<Variant> variants =
        [
            Variant.Kriging(stations, options.Nodes, context),
            Variant.PeakFrequency(stations, options.Preset, context),
        ];
        if (options.MicrotremorFp?.Evaluate(ground.Table.Locations) is { } peaks)
        {
            var slid = ground.Each(context, row =>
                Indices.Microtremor(peaks, row, () => $"of {ground.Profiles[row].Site}") is { } fp
                    ? new SpectrumShape(ground.Columns[row], smoothing: options.Smoothing, microtremorFp: fp)
                    : null
            );
            variants.Add(variants[0] with { Name = "microtremor", Title = "Kriging, slid to H/V", Shapes = slid });
        }

        var trials = variants
            .SelectMany(variant =>
                Bands.Select(band => new Trial(
                    variant,
                    band,
                    ground.Each(context, row => Miss.Of(stations, variant, row, band))
                ))
            )
            .ToList();
        var result = new Result();
        result.Tables["stations"] = stations.Table([
            .. variants
                .Take(2)
                .SelectMany(variant =>
                    new Column[]
                    {
                        new($"alf_{variant.Name}", variant.Alf.Select(held => held.Estimate)),
                        new($"ra_{variant.Name}", variant.Ra.Select(held => held.Estimate)),
                    }
                ),
            .. trials.Select(trial => new Column($"rres_{trial.Key}", trial.Misses.Select(miss => miss.Rres))),
        ]);
        result.Tables["scores"] = Scores(trials);
        result.Tables["distribution"] = Distribution(trials);
        ground.Report(result);
        foreach (var trial in trials)
        {
            result.Summary[$"share_{trial.Key}"] = trial.Share;
            if (trial.Sorted.Length > 0)
            {
                result.Notes.Add(
                    $"{trial.Label}: closer than the 1-D transfer function at {trial.Share:0%} of {trial.Sorted.Length:N0} stations. The spectra miss by {Numeral.Format(trial.Rms(miss => miss.Corrected))} in log10, "
                        + $"against {Numeral.Format(trial.Rms(miss => miss.Uncorrected))}{(double.IsNaN(trial.Coverage) ? "" : $"; the 95% interval from Alf and Ra holds {trial.Coverage:0%} of the observed values")}."
                );
            }
        }

        result.Figures["rres"] = new Figure(
            "Rres with each station left out",
            new FigureAxis("Rres (under 1: closer than the 1-D transfer function)", Scale.Log10),
            new FigureAxis("Share of stations") { FromZero = true },
            [
                .. trials.Select(trial => new Series(
                    trial.Label,
                    trial.Sorted,
                    trial.Cumulative,
                    trial.Band == Bands[0] ? Mark.Line : Mark.Dashed
                )),
            ]
        );
        double[] drawn = [.. Frequencies.LogSpaced(0.2, 10, 100).Values];
        foreach (var (row, observed) in stations.Observed.Index())
        {
            result.Figures[$"station_{observed.Site}"] = SpectrumFigure.Of(
                $"{observed.Site}: estimated without its own record",
                "Amplification",
                [
                    SpectrumFigure.Curve("Observed", observed),
                    Indices.TransferCurve(stations.Shapes[row]),
                    .. variants
                        .Where(variant => variant.Shapes[row] is not null)
                        .Select(variant => new Series(
                            variant.Title,
                            drawn,
                            [.. drawn.Select(frequency => variant.Amplitude(row, frequency))]
                        )),
                ]
            );
        }

        return result;
    }

    private static Table Scores(List<Trial> trials) =>
        new([
            new Column("variant", trials.Select(trial => trial.Variant.Name)),
            new Column("from_hz", trials.Select(trial => trial.Band.Low)),
            new Column("to_hz", trials.Select(trial => trial.Band.High)),
            new Column("stations", trials.Select(trial => trial.Sorted.Length)),
            new Column("share_under_1", trials.Select(trial => trial.Share)),
            new Column("median_rres", trials.Select(trial => Descriptive.QuantileOfSorted(trial.Sorted, 0.5))),
            new Column("rms_log10", trials.Select(trial => trial.Rms(miss => miss.Corrected))),
            new Column("rms_log10_1d", trials.Select(trial => trial.Rms(miss => miss.Uncorrected))),
            new Column("bias_log10", trials.Select(trial => trial.Mean(miss => miss.Bias))),
            new Column("coverage_95", trials.Select(trial => trial.Coverage)),
        ]);

    private static Table Distribution(List<Trial> trials) =>
        new([
            new Column("variant", trials.SelectMany(trial => trial.Sorted.Select(_ => trial.Variant.Name))),
            new Column("to_hz", trials.SelectMany(trial => trial.Sorted.Select(_ => trial.Band.High))),
            new Column("rres", trials.SelectMany(trial => trial.Sorted)),
            new Column("cumulative", trials.SelectMany(trial => trial.Cumulative)),
        ]);

    /// <summary>How a station's spectra miss the observed one in a band, in log10. NaN where it does not cover the band.</summary>
    /// <param name="Corrected">The corrected spectrum's mean squared residual.</param>
    /// <param name="Uncorrected">The transfer function's.</param>
    /// <param name="Bias">The mean of observed less corrected.</param>
    /// <param name="Covered">The share of frequencies at which the 95 % interval holds the observed value.</param>
    private readonly record struct Miss(double Corrected, double Uncorrected, double Bias, double Covered)
    {
        public double Rres => Corrected / Uncorrected;

        public static Miss Of(Stations stations, Variant variant, int row, FrequencyBand band)
        {
            var observed = stations.Observed[row];
            var points = band.Steps()
                .Select(f =>
                    (Frequency: f, Seen: observed.At(Math.Max(f, Math.Min(observed.Frequencies[0], 1.03 * band.Low))))
                )
                .Select(p =>
                    (
                        Corrected: Math.Log10(p.Seen / variant.Amplitude(row, p.Frequency)),
                        Plain: Math.Log10(p.Seen / stations.Shapes[row].Transfer.At(p.Frequency)),
                        Sd: variant.Deviation(row, p.Frequency)
                    )
                )
                .ToList();
            return new Miss(
                points.Average(p => p.Corrected * p.Corrected),
                points.Average(p => p.Plain * p.Plain),
                points.Average(p => p.Corrected),
                points.Average(p =>
                    double.IsNaN(p.Sd) ? p.Sd
                    : Math.Abs(p.Corrected) <= Band.Z95 * p.Sd ? 1
                    : 0
                )
            );
        }
    }

    private sealed record Trial(Variant Variant, FrequencyBand Band, Miss[] Misses)
    {
        public string Key => $"{Variant.Name}_to_{Band.High}hz";

        public string Label => $"{Variant.Title}, {Band.Low} to {Band.High} Hz";

        public double[] Sorted { get; } = [.. Misses.Select(miss => miss.Rres).Where(double.IsFinite).Order()];

        public double[] Cumulative => [.. Sorted.Select((_, i) => (i + 1.0) / Sorted.Length)];

        public double Share => Mean(miss => miss.Rres < 1 ? 1 : 0);

        public double Coverage => Mean(miss => miss.Covered);

        public double Mean(Func<Miss, double> value) =>
            Misses.Where(miss => double.IsFinite(miss.Rres)).Select(value).DefaultIfEmpty(double.NaN).Average();

        public double Rms(Func<Miss, double> square) => Math.Sqrt(Mean(square));
    }
}
