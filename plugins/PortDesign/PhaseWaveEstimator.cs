using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PhaseWaveOptions : RecordOptions
{
    [Option("The site whose records are the candidates, where there are several.")]
    public string? Site { get; init; }

    [Option("The least magnitude. Smaller earthquakes are too noisy at low frequencies.")]
    public double MinMagnitude { get; init; } = 4.5;

    [Option("The greatest magnitude. The phase of larger ones is shaped by their rupture.")]
    public double MaxMagnitude { get; init; } = 6;

    [Option("Where group delays are compared, in Hz.")]
    public FrequencyBand Band { get; init; } = new(0.2, 2);
}

[Estimator(
    "phase-wave",
    "Choose the record whose group delay is most typical of a site, for its phase.",
    Source = "Nishikiori et al., section 4.1, equation 21."
)]
[Output("wave", ValueKind.Records, "The chosen horizontal component.")]
[Output("candidates", ValueKind.Table, "Each candidate's departure from the mean group delay.")]
internal sealed class PhaseWaveEstimator : IEstimator<PhaseWaveOptions>
{
    public Result Run(PhaseWaveOptions options, RunContext context)
    {
        var all = options.Group(context).At(options.Site, "site");
        var fitting = all.FindAll(recording =>
            !(recording.Event?.Magnitude < options.MinMagnitude || recording.Event?.Magnitude > options.MaxMagnitude)
        );
        var candidates = fitting
            .SelectMany(recording => recording.Horizontals.Select(wave => (Recording: recording, Wave: wave)))
            .ToList();
        BadInputException.ThrowIf(
            candidates.Count == 0,
            "min-magnitude",
            $"{all[0].Site} has no horizontal record of an earthquake of magnitude {options.MinMagnitude} to {options.MaxMagnitude}. Give other records, or widen min-magnitude and max-magnitude."
        );
        if (fitting.Any(recording => recording.Event?.Magnitude is null))
        {
            context.Warn(
                "Some records give no magnitude, and are candidates all the same. To have them checked, give events."
            );
        }

        if (fitting.Count < 3)
        {
            context.Warn(
                $"{all[0].Site} has {Words.Count(fitting.Count, "earthquake")} to choose from, and the standard asks for three or more."
            );
        }

        // Padding all to one duration gives them the same frequencies, whatever their rates.
        double duration =
            163.84
            * BitOperations.RoundUpToPowerOf2(
                (uint)Math.Ceiling(candidates.Max(candidate => candidate.Wave.Duration) / 163.84)
            );
        int first = (int)Math.Ceiling(options.Band.Low * duration),
            count = (int)(options.Band.High * duration) - first + 1;
        BadInputException.ThrowIf(
            count < 1 || candidates.Any(candidate => 2 * candidate.Wave.Interval * options.Band.High > 0.999),
            "band",
            "The band is too narrow, or reaches past a record's Nyquist frequency. Give another."
        );
        double[][] delays = context.Map(candidates, candidate =>
            Fourier.GroupDelay(
                Fourier.Tapered(candidate.Wave.Samples.AsSpan(), 0),
                candidate.Wave.Interval,
                (int)Math.Round(duration / candidate.Wave.Interval)
            )[first..(first + count)]
        );
        foreach (var (candidate, _) in candidates.Zip(delays).Where(pair => !pair.Second.All(double.IsFinite)))
        {
            throw new BadInputException(
                $"{candidate.Wave.Source}: {candidate.Wave.Component} is constant, so it has no phase. Leave it out."
            );
        }

        double[] frequencies = [.. Enumerable.Range(first, count).Select(k => k / duration)],
            mean = [.. frequencies.Select((_, k) => delays.Average(delay => delay[k]))];
        double[] departures = Array.ConvertAll(delays, delay =>
            Geostatistics.Descriptive.RootMeanSquare(delay.Zip(mean, (own, usual) => own - usual))
        );
        int best = Array.IndexOf(departures, departures.Min());
        var (chosen, wave) = candidates[best];

        return new Result
        {
            Records = { ["wave"] = new Records([wave]) },
            Tables =
            {
                ["candidates"] = new Table([
                    new Column("event", candidates.Select(candidate => candidate.Recording.EventId)),
                    new Column("component", candidates.Select(candidate => candidate.Wave.Component)),
                    new Column(
                        "magnitude",
                        candidates.Select(candidate => candidate.Recording.Event?.Magnitude ?? double.NaN)
                    ),
                    new Column("mean_delay_seconds", delays.Select(delay => delay.Average())),
                    new Column("rms_departure_seconds", departures),
                    new Column("chosen", candidates.Select((_, i) => i == best ? "yes" : "no")),
                ]),
            },
            Figures =
            {
                ["group_delay"] = new Figure(
                    $"{chosen.Site}: group delay",
                    new FigureAxis("Frequency (Hz)", Scale.Log10),
                    new FigureAxis("Seconds from the start of the record"),
                    [
                        new Series($"Chosen: {chosen.EventId} {wave.Component}", frequencies, delays[best]),
                        new Series($"Mean of {candidates.Count}", frequencies, mean),
                    ]
                ),
            },
            Summary =
            {
                ["event"] = chosen.EventId,
                ["component"] = wave.Component,
                ["candidates"] = candidates.Count,
            },
            Notes =
            {
                $"{chosen.Site}: {chosen.EventId} {wave.Component} is the closest to the mean of {Words.Count(candidates.Count, "candidate")}. {Words.Count(all.Count - fitting.Count, "earthquake")} left out for magnitude.",
            },
        };
    }
}
