using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// miniSEED 2 and 3, and the data of full SEED: records in any order, each a piece of one channel, which are joined
/// into waveforms.
/// </summary>
internal sealed partial class MiniSeed
{
    private readonly FileSpec file;
    private readonly ChannelPieces<SeedChannel> pieces = new();
    private readonly SortedSet<string> leftOut = new(StringComparer.Ordinal);

    /// <summary>The length of the records of a full SEED volume, once its header has been met.</summary>
    private int? controlLength;

    private MiniSeed(FileSpec file) => this.file = file;

    public static bool Recognizes(ReadOnlySpan<byte> start)
    {
        var record = start[SeedControl.PaddingLength(start)..];
        return SeedHeader.IsAtStartOf(record) || Seed3Header.IsAtStartOf(record) || SeedControl.StartsVolume(record);
    }

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var reader = new MiniSeed(file);
        reader.ReadRecords(TextFile.Bytes(file.Path, Limits.RecordBytes));
        var waves = reader.JoinPieces();
        reader.NameWhatIsUnused(options, hasWaves: waves.Count > 0);
        return waves;
    }

    private void ReadRecords(byte[] bytes)
    {
        int offset = 0;
        try
        {
            while (offset < bytes.Length)
                offset += ReadRecord(bytes.AsSpan(offset));
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException($"{file.Path}, at byte {offset:N0}: {error.Message}", error);
        }
    }

    /// <returns>The record's length.</returns>
    private int ReadRecord(ReadOnlySpan<byte> rest)
    {
        if (SeedControl.PaddingLength(rest) is > 0 and var padding)
            return padding;
        if (SeedControl.StartsVolume(rest))
            controlLength = SeedControl.RecordLength(rest);
        if (controlLength is { } length && SeedControl.IsAtStartOf(rest))
            return length <= rest.Length ? length : throw SeedRecord.CutShort();

        SeedRecord record = Seed3Header.IsAtStartOf(rest) ? new Seed3Header(rest) : new SeedHeader(rest);
        if (record.SampleCount > 0 && record.IsLogOrHealth)
            leftOut.Add($"{record.Channel}");
        else if (record.SampleCount > 0)
            pieces.Add(record.Channel, ReadPiece(record, rest[..record.Length]));
        return record.Length;
    }

    private Piece ReadPiece(SeedRecord header, ReadOnlySpan<byte> record)
    {
        if (!header.IsDataInsideRecord || header.Start is not { } start)
            throw new InvalidDataException("the record's header is damaged. Copy the file again.");

        double interval = HeaderValues.IntervalOf(header.RateHz, file.Path);
        var data = new ByteView(record[header.DataOffset..], header.IsDataBigEndian);
        return new Piece(start, interval, SeedSamples.Decode(data, header.Encoding, header.SampleCount));
    }

    private List<Waveform> JoinPieces()
    {
        List<Waveform> waves = [];
        foreach (var channel in pieces.Channels)
        {
            foreach (var (first, samples) in pieces.Joined(channel))
            {
                if (samples.Count > 1)
                    waves.Add(WaveformOf(channel, first, samples));
                else
                    leftOut.Add($"a lone sample of {channel}");
            }
        }

        return waves;
    }

    private Waveform WaveformOf(SeedChannel channel, Piece first, List<double> samples)
    {
        var (component, sensor) = ChannelNames.Identify(channel.Code, channel.Location);
        return new Waveform(StationOf(channel), component, first.Interval, samples)
        {
            IsNamedByFile = channel.Station is "",
            Network = HeaderValues.CodeOf(channel.Network),
            Location = HeaderValues.CodeOf(channel.Location),
            Channel = HeaderValues.CodeOf(channel.Code),
            Sensor = sensor,
            Start = first.Start,
        };
    }

    /// <summary>The header has room for five letters and NIED's codes have six, so the file's name may help.</summary>
    private string StationOf(SeedChannel channel)
    {
        var code = NiedCode().Match(file.Stem);
        if (code.Success && code.Value[..^1] == channel.Station)
            return code.Value;
        return channel.Station is "" ? file.Stem : channel.Station;
    }

    private void NameWhatIsUnused(ReadOptions options, bool hasWaves)
    {
        if (hasWaves && leftOut.Count > 0)
            options.Warn($"{file.Path}: left out as a log or a state of health: {Words.Some(leftOut)}.");

        if (hasWaves && controlLength is not null)
        {
            options.Warn(
                $"{file.Path} is full SEED, of which only the samples are read. "
                    + "To use its gains, directions and places, convert its headers to StationXML."
            );
        }
    }

    [GeneratedRegex("^[A-Z]{3}[0-9H][0-9]{2}")]
    private static partial Regex NiedCode();
}
