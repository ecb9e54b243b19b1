namespace SiteAmpGeo.IO;

/// <summary>Some samples of one channel, as a miniSEED record or a second of WIN holds them.</summary>
internal sealed record Piece(DateTimeOffset Start, double Interval, double[] Samples);

/// <summary>Gathers a file's pieces, which may come in any order, and joins those of each channel.</summary>
internal sealed class ChannelPieces<TChannel>
    where TChannel : notnull
{
    /// <summary>A break of up to this length is a gap within a waveform, and a longer one starts another.</summary>
    private const double LongestGapSeconds = 60;

    /// <summary>Some loggers state the measured rate of each record. This share is libmseed's tolerance.</summary>
    private const double RateTolerance = 1e-4;

    private readonly OrderedDictionary<TChannel, List<Piece>> byChannel = [];

    /// <summary>In the order in which the file first has them.</summary>
    public IReadOnlyCollection<TChannel> Channels => byChannel.Keys;

    public DateTimeOffset Start => byChannel.Values.SelectMany(pieces => pieces).Min(piece => piece.Start);

    public void Add(TChannel channel, Piece piece)
    {
        if (byChannel.TryGetValue(channel, out var pieces))
            pieces.Add(piece);
        else
            byChannel[channel] = [piece];
    }

    /// <summary>Each stretch of a channel: its first piece, and all its samples.</summary>
    public IEnumerable<(Piece First, List<double> Samples)> Joined(TChannel channel)
    {
        var pieces = new Queue<Piece>(byChannel[channel].OrderBy(piece => piece.Start));
        while (pieces.TryPeek(out var first))
            yield return (first, JoinFollowing(pieces));
    }

    /// <summary>
    /// Takes the first piece from the queue, and those that follow on from it. Where pieces overlap, the earlier
    /// counts. Gaps never add up to more than the samples, however the times lie.
    /// </summary>
    private static List<double> JoinFollowing(Queue<Piece> pieces)
    {
        var first = pieces.Dequeue();
        var previous = first;
        List<double> samples = [.. first.Samples];
        long recorded = first.Samples.Length;
        while (pieces.TryPeek(out var piece) && Math.Abs(piece.Interval / first.Interval - 1) < RateTolerance)
        {
            // Times are held to 0.1 ms and clocks drift, so within half a sample of the piece before is no gap.
            bool followsOn = SamplesBetween(previous, piece) == previous.Samples.Length;
            double gap = followsOn ? 0 : SamplesBetween(first, piece) - samples.Count;

            recorded += piece.Samples.Length;
            if (gap * first.Interval > LongestGapSeconds || samples.Count + gap > 2 * recorded)
                break;

            int missing = (int)Math.Max(0, gap);
            int overlap = (int)Math.Clamp(-gap, 0, piece.Samples.Length);
            samples.AddRange(Enumerable.Repeat(double.NaN, missing));
            samples.AddRange(piece.Samples.AsSpan(overlap));
            previous = pieces.Dequeue();
        }

        return samples;
    }

    /// <summary>From the start of one piece to the start of another.</summary>
    private static double SamplesBetween(Piece earlier, Piece later) =>
        Math.Round((later.Start - earlier.Start).TotalSeconds / earlier.Interval);
}
