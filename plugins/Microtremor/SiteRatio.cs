using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <param name="Recording">The stretch that it is in.</param>
/// <param name="Start">In seconds from the start of that.</param>
/// <param name="Noise">Its variance over the whole stretch's.</param>
/// <param name="Ratio">H/V at each frequency.</param>
internal sealed record TimeWindow(string Recording, double Start, double Noise, double[] Ratio);

/// <summary>One site's H/V: that of each window, and their geometric mean.</summary>
internal sealed class SiteRatio
{
    public SiteRatio(
        IReadOnlyList<Recording> recordings,
        HvsrOptions options,
        SpectralSmoother smoother,
        RunContext context
    )
    {
        string site = recordings[0].Site;
        var all = recordings.SelectMany(recording => Cut(recording, options, smoother, context)).ToList();
        var quiet = options is { QuietCount: > 0, WindowStarts.Count: 0 }
            ? all.OrderBy(window => window.Noise).Take(options.QuietCount).ToHashSet()
            : [.. all];
        Windows = all.FindAll(quiet.Contains);
        Mean = Spans.GeometricMean(site, smoother.Frequencies, [.. Windows.Select(window => window.Ratio)]) is { } mean
            ? mean with
            {
                Span = SpectrumSpan.Other,
                Position = recordings[0].Position,
            }
            : null;
        Fault =
            Mean is not null ? null
            : Windows.Count > 0 ? $"{recordings[0].Label} is sampled too slowly for the frequencies asked for"
            : $"{recordings[0].Label} has no window of {options.Seconds} s that is free of gaps, clipping and dead channels: it is {Numeral.Format(recordings.Max(one => one.Components.Min(wave => wave.Duration)))} s long";
        Peak = Mean is null ? null : HvCurve.Summit(Mean, options.Band);

        // Each window's peak is sought near the mean's, so that noise far from it does not count as scatter.
        WindowPeaks = Peak is not { Frequency: var f0 }
            ? []
            :
            [
                .. Windows.Select(window =>
                    smoother
                        .Frequencies.Zip(window.Ratio)
                        .Where(point => point.First >= f0 / 1.5 && point.First <= f0 * 1.5)
                        .MaxBy(point => point.Second)
                        .First
                ),
            ];
    }

    public IReadOnlyList<TimeWindow> Windows { get; }

    /// <summary>Null if there is none, for the reason in <see cref="Fault"/>.</summary>
    public Spectrum? Mean { get; }

    public string? Fault { get; }

    public Peak? Peak { get; }

    public double[] WindowPeaks { get; }

    private static List<TimeWindow> Cut(
        Recording recording,
        HvsrOptions options,
        SpectralSmoother smoother,
        RunContext context
    )
    {
        Waveform[] waves = [.. recording.Horizontals, recording.Find("UD")!];
        if (
            (options.Azimuth is not null || options.Horizontal is Horizontal.Ns or Horizontal.Ew)
            && waves[0].Component != "NS"
        )
        {
            throw new BadInputException(
                $"{recording.Label} does not say which way its horizontals point, so no direction can be picked. Leave out horizontal and azimuth."
            );
        }

        var record = recording.Align(waves, null, context);
        int length = (int)Math.Round(options.Seconds / record.Interval);
        if (length > record.Length || length < 16)
            return [];

        double[][] clipped = Array.ConvertAll(waves, RecordSet.ClipLevels);
        var picker = new WindowPicker(record.Series, (component, value) => clipped[component].Contains(value), length);
        var starts =
            options.WindowStarts.Count == 0
                ? (options.QuietCount > 0 ? picker.Quietest(options.QuietCount) : picker.Consecutive())
                : options.WindowStarts.Select(seconds =>
                    (int)Math.Round(seconds / record.Interval) is var start && picker.IsSound(start)
                        ? start
                        : throw new BadInputException(
                            $"{recording.Label}: the window from {seconds} s runs past the end, at {Numeral.Format(record.Length * record.Interval)} s, or holds a gap or clipping. Choose another start."
                        )
                        {
                            Option = "window-starts",
                        }
                );
        return
        [
            .. starts.Select(start => new TimeWindow(
                recording.EventId,
                start * record.Interval,
                picker.Noise(start),
                Ratio(
                    [
                        .. record.Series.Select(samples => new Fourier(
                            Fourier.Tapered(samples.AsSpan(start, length), 0.05 * (length - 1)),
                            record.Interval,
                            length
                        )),
                    ],
                    options,
                    smoother
                )
            )),
        ];
    }

    /// <summary>The port standard smooths each component and then combines them; Geopsy does it the other way round.</summary>
    private static double[] Ratio(Fourier[] parts, HvsrOptions options, SpectralSmoother smoother)
    {
        double[] Smooth(double[] amplitudes) => smoother.Smooth(amplitudes, parts[0].Step);
        double[] Combine(double[] north, double[] east) =>
            [.. north.Zip(east, (n, e) => Math.Sqrt((n * n + e * e) / (options.Horizontal == Horizontal.Rms ? 2 : 1)))];
        double[] horizontal =
            (
                options.Azimuth
                ?? options.Horizontal switch
                {
                    Horizontal.Ns => 0,
                    Horizontal.Ew => 90,
                    _ => (double?)null,
                }
            )
                is { } azimuth
                ? Smooth([
                    .. parts[0]
                        .Values.Zip(parts[1].Values, (north, east) =>
                            Complex.Abs(north * double.CosPi(azimuth / 180) + east * double.SinPi(azimuth / 180))
                        ),
                ])
            : options.Preset == Preset.Port ? Combine(Smooth(parts[0].Amplitudes()), Smooth(parts[1].Amplitudes()))
            : Smooth(Combine(parts[0].Amplitudes(), parts[1].Amplitudes()));
        return [.. horizontal.Zip(Smooth(parts[2].Amplitudes()), (h, v) => h / v)];
    }
}
