using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>miniSEED 2: records in any order, each a piece of one channel, which are joined into waveforms.</summary>
internal static partial class MiniSeed
{
    /// <summary>A break of up to this length is a gap within a waveform, and a longer one starts another.</summary>
    private const double LongestGapSeconds = 60;

    private static ReadOnlySpan<byte> Padding => " \0"u8;

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        SortedSet<string> leftOut = new(StringComparer.Ordinal);
        List<Waveform> waves = [];
        foreach (var channel in ReadPieces(file.Path, leftOut).GroupBy(piece => piece.Channel))
        {
            var pieces = new Queue<SeedPiece>(channel.OrderBy(piece => piece.Start));
            while (pieces.TryPeek(out var first))
            {
                var samples = JoinFollowing(pieces);
                if (samples.Count > 1)
                    waves.Add(WaveformOf(first, samples, file));
                else
                    leftOut.Add($"a lone sample of {channel.Key}");
            }
        }

        if (leftOut.Count > 0)
        {
            options.Warn(
                $"{file.Path}: left out as a log or a state of health, and no waveform: {string.Join(", ", leftOut)}."
            );
        }

        return waves;
    }

    private static Waveform WaveformOf(SeedPiece first, List<double> samples, FileSpec file)
    {
        var channel = first.Channel;
        var (component, sensor) = ChannelNames.Identify(channel.Code, channel.Location);
        return new Waveform(StationOf(channel, file), component, first.Interval, samples)
        {
            IsNamedByFile = channel.Station is "",
            Network = HeaderValues.CodeOf(channel.Network),
            Location = HeaderValues.CodeOf(channel.Location),
            Channel = HeaderValues.CodeOf(channel.Code),
            Sensor = sensor,
            Start = first.Start,
        };
    }

    private static List<SeedPiece> ReadPieces(string path, SortedSet<string> leftOut)
    {
        byte[] bytes = TextFile.Bytes(path, Limits.RecordBytes);
        List<SeedPiece> pieces = [];
        int offset = 0;
        try
        {
            while (bytes.AsSpan(offset).ContainsAnyExcept(Padding))
            {
                var header = new SeedHeader(bytes.AsSpan(offset));
                if (header.SampleCount > 0 && header.IsLogOrHealth)
                    leftOut.Add($"{header.Channel}");
                else if (header.SampleCount > 0)
                    pieces.Add(ReadPiece(header, bytes.AsSpan(offset, header.Length), path));
                offset += header.Length;
            }
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException($"{path}, at byte {offset:N0}: {error.Message}", error);
        }

        return pieces;
    }

    private static SeedPiece ReadPiece(SeedHeader header, ReadOnlySpan<byte> record, string path)
    {
        if (!header.IsDataInsideRecord || header.Start is not { } start)
            throw new InvalidDataException("the record's header is damaged. Copy the file again.");

        double interval = HeaderValues.IntervalOf(header.RateHz, path);
        var data = new ByteView(record[header.DataOffset..], header.IsDataBigEndian);
        double[] samples = SeedSamples.Decode(data, header.Encoding, header.SampleCount);
        return new SeedPiece(header.Channel, start, interval, samples);
    }

    /// <summary>The header has room for five letters and NIED's codes have six, so the file's name may help.</summary>
    private static string StationOf(SeedChannel channel, FileSpec file)
    {
        var code = NiedCode().Match(file.Stem);
        if (code.Success && code.Value[..^1] == channel.Station)
            return code.Value;
        return channel.Station is "" ? file.Stem : channel.Station;
    }

    /// <summary>
    /// Takes the first piece from the queue, and those that follow on from it. Where pieces overlap, the earlier
    /// counts. Gaps never add up to more than the samples, however the times lie.
    /// </summary>
    private static List<double> JoinFollowing(Queue<SeedPiece> pieces)
    {
        var first = pieces.Dequeue();
        var previous = first;
        List<double> samples = [.. first.Samples];
        long recorded = first.Samples.Length;
        while (pieces.TryPeek(out var piece) && piece.Interval == first.Interval)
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
    private static double SamplesBetween(SeedPiece earlier, SeedPiece later) =>
        Math.Round((later.Start - earlier.Start).TotalSeconds / earlier.Interval);

    [GeneratedRegex("^[A-Z]{3}[0-9H][0-9]{2}")]
    private static partial Regex NiedCode();
}
