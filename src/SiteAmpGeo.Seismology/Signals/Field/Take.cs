namespace SiteAmpGeo.Seismology;

/// <summary>The traces that one sensor recorded at one time, before they are turned into motion.</summary>
internal sealed record Take(ImmutableArray<Trace> Traces)
{
    /// <summary>Our mark: a longer record is continuous. K-NET's longest are 300 s.</summary>
    public const double LongestTriggeredSeconds = 600;

    public Waveform First => Traces[0].Wave;

    public string Site => Traces[0].Site;

    public Earthquake? Event => First.Event;

    public GeoPoint? Position { get; init; }

    /// <summary>Null if its files give no time.</summary>
    public Period? Period =>
        Traces.Min(trace => trace.Wave.Start) is { } start
            ? new Period(start, Traces.Max(trace => trace.End)!.Value)
            : null;

    public bool IsContinuous => Period?.Seconds > LongestTriggeredSeconds;

    public string Label => $"{Site} ({Words.Some([.. Traces.Select(trace => trace.Wave.Source).Distinct()], 1)})";

    public Take Of(Earthquake? quake) => With(wave => wave with { Event = quake });

    public Take With(Func<Waveform, Waveform> change) =>
        this with
        {
            Traces = [.. Traces.Select(trace => trace with { Wave = change(trace.Wave) })],
        };

    /// <summary>The part in a period, without the traces that do not reach it.</summary>
    public Take During(Period period)
    {
        var cut = With(wave =>
        {
            int first = IndexAt(wave, period.Start);
            var part = wave.WithSamples(wave.Samples[first..IndexAt(wave, period.End)]);
            return part with { Start = wave.Start!.Value.AddSeconds(first * wave.Interval) };
        });
        return cut with { Traces = cut.Traces.RemoveAll(trace => trace.Wave.Samples.Length < 2) };
    }

    /// <summary>Of the nearest sample, from 0 to the number of samples.</summary>
    public static int IndexAt(Waveform wave, DateTimeOffset time) =>
        (int)Math.Clamp(Math.Round((time - wave.Start!.Value).TotalSeconds / wave.Interval), 0, wave.Samples.Length);
}
