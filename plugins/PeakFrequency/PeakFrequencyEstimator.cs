using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PeakFrequency;

[Estimator(
    "peak-frequency",
    "Alf and Ra from the 1-D peak frequency, by published equations or a fit to your stations.",
    Source = "Nagao, Fukuta and Ito, section 4, equations 5 to 8."
)]
[Output("alf", ValueKind.Surface, "The amplification at 0.2 to 0.3 Hz.")]
[Output("ra", ValueKind.Surface, "The observed peak over the 1-D peak.")]
[Output("alf_sd", ValueKind.Surface, "For a fit: the standard deviation of log10 Alf.")]
[Output("ra_sd", ValueKind.Surface, "For a fit: the standard deviation of log10 Ra.")]
[Output("equations", ValueKind.Table, "The coefficients, and the range of fp that they hold in.")]
[Output("stations", ValueKind.Table, "For a fit: the stations, with cross-validation residuals.")]
[Output("validation", ValueKind.Table, "For a fit: cross-validation figures.")]
internal sealed class PeakFrequencyEstimator : IEstimator<PeakFrequencyOptions>
{
    private static readonly Band Alf = Index("alf", "Alf"),
        Ra = Index("ra", "Ra");

    public Result Run(PeakFrequencyOptions options, RunContext context)
    {
        var result = new Result();
        var (alf, ra) = options.Preset is { } region
            ? PeakFrequencyLaw.Published(region)
            : (
                Refit(Alf, options.AlfColumn, options, context, result),
                Refit(Ra, options.RaColumn, options, context, result)
            );
        (Band Band, PeakFrequencyLaw Law)[] laws = [(Alf, alf), (Ra, ra)];
        foreach (var (band, law) in laws)
        {
            result.Surfaces.Add(Apply(law, band, options.Fp, context));
            result.Summary[$"{band.Name}_intercept"] = law.Intercept;
            result.Summary[$"{band.Name}_exponent"] = law.Exponent;
            result.Notes.Add($"{(options.Preset is null ? "Fitted" : "Published")}: {Equation(band, law)}.");
        }
        result.Tables["equations"] = new Table([
            new Column("value", laws.Select(pair => pair.Band.Name)),
            new Column("intercept", laws.Select(pair => pair.Law.Intercept)),
            new Column("exponent", laws.Select(pair => pair.Law.Exponent)),
            new Column("sd_log10", laws.Select(pair => pair.Law.Deviation ?? double.NaN)),
            new Column("lowest_fp", laws.Select(pair => pair.Law.LowestFp)),
            new Column("highest_fp", laws.Select(pair => pair.Law.HighestFp)),
        ]);
        return result;
    }

    private static Band Index(string name, string title) =>
        new(name)
        {
            Title = title,
            Scale = Scale.Log10,
            Quantity = new Quantity { Measure = name, Unit = "ratio" },
        };

    private static string Equation(Band band, PeakFrequencyLaw law) =>
        $"{band.Title} = 10^{Numeral.Format(law.Intercept)} fp^{Numeral.Format(law.Exponent)}";

    /// <summary>Fits one index, and adds its figure and its fit for validation to the result.</summary>
    private static PeakFrequencyLaw Refit(
        Band band,
        string column,
        PeakFrequencyOptions options,
        RunContext context,
        Result result
    )
    {
        var stations = options.Stations!;
        stations[options.FpColumn]
            .Quantity.Require(new Quantity { Unit = "Hz" }, $"The column {options.FpColumn} of {stations.Source}");
        var fp = stations.Numbers(options.FpColumn);
        var samples = Samples
            .From(stations, column, context, Scale.Log10)
            .Keep(s => fp[s.Rows[0]] > 0, $"no positive {options.FpColumn}", context)
            .As(band);
        List<(double Fp, double Value)> Pairs(Samples some) => [.. some.Items.Select(s => (fp[s.Rows[0]], s.Value))];
        PeakFrequencyLaw Train(Samples some) =>
            PeakFrequencyLaw.Fit(Pairs(some), options.Bins, trim: band == Ra, band == Ra ? options.RaLowestFp : 0)
            ?? throw new BadInputException(
                $"{stations.Source} has too few usable stations with different {options.FpColumn} to fit {band.Title}. Add stations, or use a preset."
            );

        var law = Train(samples);
        var pairs = Pairs(samples);
        double[] ends = [law.LowestFp, law.HighestFp];
        // As in the paper, a station that is left out keeps its own fp, which a ground model gives anywhere.
        result.Fits.Add(
            new Fit(samples, some => Apply(Train(some), band, Surface.FromColumn(options.FpColumn), null))
            {
                IsSpatial = false,
            }
        );
        result.Figures[$"fit_{band.Name}"] = new Figure(
            $"{band.Title} against peak frequency",
            new FigureAxis("fp (Hz)", Scale.Log10),
            new FigureAxis(band.Title!, Scale.Log10),
            [
                new Series("Stations", [.. pairs.Select(p => p.Fp)], [.. pairs.Select(p => p.Value)], Mark.Dots),
                new Series(
                    "Bin means",
                    [.. law.BinMeans.Select(p => p.Fp)],
                    [.. law.BinMeans.Select(p => p.Value)],
                    Mark.Squares
                ),
                new Series(Equation(band, law), ends, [.. ends.Select(law.At)]),
            ]
        );
        return law;
    }

    private static Surface Apply(PeakFrequencyLaw law, Band band, Surface surface, RunContext? context) =>
        new(law.Deviation is null ? [band] : band.WithDeviation(), at =>
        {
            var fp = surface.Evaluate(at);
            if (fp.Any(f => f <= 0))
            {
                context?.Warn(
                    "fp is zero or negative at some places, which get no value. If 0 marks missing data in a raster, set it as the no-data value."
                );
            }

            if (fp.Any(f => f > 0 && (f < law.LowestFp || f > law.HighestFp)))
            {
                context?.Warn(
                    $"{band.Title} is extrapolated where fp is outside {Numeral.Format(law.LowestFp)} to {Numeral.Format(law.HighestFp)} Hz, the range of its equation."
                );
            }

            double[] values = [.. fp.Select(law.At)];
            if (law.Deviation is not { } scatter)
                return [values];

            // An uncertain fp adds to the scatter.
            var spread = surface.LogDeviation(at);
            return
            [
                values,
                [
                    .. values.Select(
                        (value, i) =>
                            double.IsNaN(value) ? value : double.Hypot(scatter, law.Exponent * (spread?[i] ?? 0))
                    ),
                ],
            ];
        });
}
