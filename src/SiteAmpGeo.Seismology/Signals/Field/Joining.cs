namespace SiteAmpGeo.Seismology;

/// <summary>Joins the files into which a logger split one channel's record.</summary>
internal static class Joining
{
    /// <summary>Within a continuous record, a break of up to this length is a gap, as it is within a file.</summary>
    public const double LongestGapSeconds = 60;

    public static List<Trace> Join(List<Trace> traces)
    {
        var channels = traces
            .Where(trace => CanJoin(trace.Wave))
            .GroupBy(trace => (trace.Site, trace.Gain, trace.Wave.Interval, SettingOf(trace.Wave)));
        Dictionary<Trace, Trace> byFirstPiece = [];
        foreach (var channel in channels)
        {
            var pieces = new Queue<Trace>(channel.OrderBy(trace => trace.Wave.Start));
            while (pieces.TryPeek(out var first))
                byFirstPiece[first] = JoinFollowing(pieces);
        }

        // Each keeps the place of its first piece among the others.
        var joined = traces.Select(trace => CanJoin(trace.Wave) ? byFirstPiece.GetValueOrDefault(trace) : trace);
        return [.. joined.OfType<Trace>()];
    }

    private static bool CanJoin(Waveform wave) => wave is { Start: not null, Event: null, MissingSamples: 0 };

    private static object SettingOf(Waveform wave) => (wave.Component, wave.Channel, wave.Unit, wave.Azimuth, wave.Dip);

    /// <summary>Takes the first piece from the queue, and those that follow on from it.</summary>
    private static Trace JoinFollowing(Queue<Trace> pieces)
    {
        var first = pieces.Dequeue();
        if (pieces.Count == 0)
            return first;

        var last = first;
        List<double> samples = [.. first.Wave.Samples];
        while (pieces.TryPeek(out var next))
        {
            double gap = Math.Round((next.Wave.Start - last.End)!.Value.TotalSeconds / next.Wave.Interval);
            if (!FollowsOn(samples, gap, next.Wave))
                break;

            samples.AddRange(Enumerable.Repeat(double.NaN, (int)Math.Max(0, gap)));
            samples.AddRange(next.Wave.Samples.Skip((int)-gap));
            last = pieces.Dequeue();
        }

        if (ReferenceEquals(last, first))
            return first;

        var sources = new[] { first.Wave.Source, last.Wave.Source }.Distinct();
        return first with { Wave = first.Wave.WithSamples(samples) with { Source = string.Join(" to ", sources) } };
    }

    /// <param name="samples">So far.</param>
    /// <param name="gap">
    /// In samples. It is negative where the next piece starts early, and must then repeat them.
    /// </param>
    /// <param name="next">The next piece.</param>
    private static bool FollowsOn(List<double> samples, double gap, Waveform next)
    {
        if (gap > 0)
        {
            int recorded = Math.Max(samples.Count, next.Samples.Length);
            return recorded * next.Interval > Take.LongestTriggeredSeconds && gap * next.Interval <= LongestGapSeconds;
        }

        bool addsSamples = -gap < Math.Min(samples.Count, next.Samples.Length);
        return addsSamples && samples[^(int)-gap..].SequenceEqual(next.Samples.Take((int)-gap));
    }
}
