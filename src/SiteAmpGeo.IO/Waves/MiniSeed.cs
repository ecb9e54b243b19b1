using System.Buffers;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>miniSEED 2, by the SEED manual 2.4: fixed-length records, each with a 48-byte header and a blockette 1000.</summary>
internal static partial class MiniSeed
{
    /// <summary>A break of up to this many seconds is a gap within a waveform, and a longer one starts another.</summary>
    private const double LongestGap = 60;

    private static readonly SearchValues<byte> SequenceNumber = SearchValues.Create("0123456789 \0"u8);

    public static bool Recognizes(ReadOnlySpan<byte> start) =>
        start.Length >= 48
        && !start[..6].ContainsAnyExcept(SequenceNumber)
        && "DRQM"u8.Contains(start[6])
        && start[7] is 0 or 32
        && (HasDate(start, true) || HasDate(start, false));

    public static IReadOnlyList<Waveform> Read(byte[] bytes, FileSpec file)
    {
        List<Piece> pieces = [];
        for (int at = 0; at < bytes.Length && bytes.AsSpan(at).ContainsAnyExcept(" \0"u8); )
        {
            try
            {
                at += ReadRecord(bytes.AsSpan(at), pieces, file.Path);
            }
            catch (InvalidDataException error)
            {
                throw new BadInputException($"{file.Path}, at byte {at:N0}: {error.Message}", error);
            }
        }

        return
        [
            .. pieces
                .GroupBy(piece => (piece.Station, piece.Location, piece.Channel))
                .SelectMany(channel => Join([.. channel.OrderBy(piece => piece.Start)], file)),
        ];
    }

    /// <summary>Null if it is no time.</summary>
    public static DateTimeOffset? TimeOf(int year, int day, int hour, int minute, double second) =>
        year is >= 1900 and < 2200
        && day is >= 1 and <= 366
        && hour is >= 0 and < 24
        && minute is >= 0 and < 60
        && second is >= 0 and < 62
            ? new DateTimeOffset(year, 1, 1, hour, minute, 0, TimeSpan.Zero).AddDays(day - 1).AddSeconds(second)
            : null;

    /// <summary>In KiK-net's names, such as EW1, 1 is the borehole and 2 the surface. Otherwise sensors differ by their location code.</summary>
    public static (string Component, string? Sensor) ChannelOf(string channel, string location) =>
        channel is [_, _, '1' or '2'] && channel[..2] is "NS" or "EW" or "UD"
            ? (channel[..2], channel[2] == '1' ? "borehole" : "surface")
            : (RecordReader.ComponentOf(channel) ?? channel, location is "" or "--" or "00" ? null : location);

    private static bool HasDate(ReadOnlySpan<byte> record, bool bigEndian) =>
        new ByteView(record, bigEndian) is var view
        && view.Unsigned(20) is >= 1900 and < 2200
        && view.Unsigned(22) is >= 1 and <= 366;

    /// <returns>The record's length.</returns>
    private static int ReadRecord(ReadOnlySpan<byte> bytes, List<Piece> pieces, string path)
    {
        const string Cut = "the file ends within a record. It was cut short; copy it again.";
        if (!Recognizes(bytes))
        {
            throw new InvalidDataException(
                bytes.Length < 48 ? Cut : "no miniSEED record starts here. The file is damaged; copy it again."
            );
        }

        var header = new ByteView(bytes, HasDate(bytes, true));
        double factor = header.Short(32),
            multiplier = header.Short(34),
            rate = (factor < 0 ? -1 / factor : factor) * (multiplier < 0 ? -1 / multiplier : multiplier);
        double second = bytes[26] + 1e-4 * header.Unsigned(28),
            late = (bytes[36] & 2) == 0 ? 1e-4 * header.Int(40) : 0;
        int length = 0,
            encoding = 0,
            order = 0;

        // Each blockette must lie after the one before, so the chain ends.
        for (int at = header.Unsigned(46), least = 48; at >= least; (least, at) = (at + 4, header.Unsigned(at + 2)))
        {
            if (at + 8 > bytes.Length)
                throw new InvalidDataException(Cut);
            if (header.Unsigned(at) == 1000)
            {
                (encoding, order, length) = (
                    bytes[at + 4],
                    bytes[at + 5],
                    bytes[at + 6] is >= 6 and <= 20 ? 1 << bytes[at + 6] : 0
                );
            }
            else if (header.Unsigned(at) == 1001)
                late += 1e-6 * (sbyte)bytes[at + 5];
            else if (header.Unsigned(at) == 100)
                rate = header.Typed(at + 4);
        }

        if (length == 0 || length > bytes.Length)
        {
            throw new InvalidDataException(
                length == 0
                    ? "the record does not give its length in a blockette 1000. Convert the file to standard miniSEED 2."
                    : Cut
            );
        }

        // Logs and state-of-health records have text, or no rate.
        int count = header.Unsigned(30),
            data = header.Unsigned(44);
        if (count == 0 || rate == 0 || encoding == 0)
            return length;
        if (
            data < 48
            || data >= length
            || TimeOf(header.Unsigned(20), header.Unsigned(22), bytes[24], bytes[25], second) is not { } start
        )
        {
            throw new InvalidDataException("the record's header is damaged. Copy the file again.");
        }

        pieces.Add(
            new Piece(
                header.Text(8, 5),
                header.Text(13, 2),
                header.Text(15, 3),
                start.AddSeconds(late),
                RecordReader.IntervalOf(rate, path),
                Decode(new ByteView(bytes[data..length], order == 1), encoding, count)
            )
        );
        return length;
    }

    private static double[] Decode(ByteView data, int encoding, int count)
    {
        if (encoding is 10 or 11)
            return Steim.Decode(data, encoding - 9, count);
        int size = encoding switch
        {
            1 => 2,
            3 or 4 => 4,
            5 => 8,
            _ => throw new InvalidDataException(
                $"the encoding {encoding} is not read. Convert the file to Steim-1, Steim-2, integers or floats."
            ),
        };
        if (count > data.Bytes.Length / size)
        {
            throw new InvalidDataException(
                "the record has fewer samples than its header says. The file is damaged; copy it again."
            );
        }

        var samples = new double[count];
        for (int i = 0; i < count; i++)
        {
            samples[i] =
                encoding switch
                {
                    1 => data.Short(2 * i),
                    3 => data.Int(4 * i),
                    4 => (double)data.Float(4 * i),
                    _ => data.Double(8 * i),
                }
                    is var value
                && Math.Abs(value) < 1e30
                    ? value
                    : double.NaN;
        }

        return samples;
    }

    /// <summary>Where pieces overlap, the earlier counts. Gaps never add up to more than the samples, however the times lie.</summary>
    private static IEnumerable<Waveform> Join(List<Piece> pieces, FileSpec file)
    {
        var (component, sensor) = ChannelOf(pieces[0].Channel, pieces[0].Location);

        // The header has room for five letters, and NIED's codes have six.
        string station =
            NiedCode().Match(file.Stem) is { Success: true } code && code.Value[..5] == pieces[0].Station ? code.Value
            : pieces[0].Station is "" ? file.Stem
            : pieces[0].Station;
        for (int next = 0; next < pieces.Count; )
        {
            var first = pieces[next];
            List<double> samples = [];
            for (
                long real = 0;
                next < pieces.Count && pieces[next].Interval == first.Interval;
                real += pieces[next++].Samples.Length
            )
            {
                // Times are held to 0.1 ms, and clocks drift, so a piece follows on if it is within half a sample of the one before.
                var piece = pieces[next];
                double gap =
                    samples.Count == 0
                        ? 0
                        : Math.Round((piece.Start - pieces[next - 1].Start).TotalSeconds / first.Interval)
                            - pieces[next - 1].Samples.Length;
                gap =
                    gap == 0
                        ? 0
                        : Math.Round((piece.Start - first.Start).TotalSeconds / first.Interval) - samples.Count;
                if (gap * first.Interval > LongestGap || samples.Count + gap > 2 * (real + piece.Samples.Length))
                    break;
                samples.AddRange(Enumerable.Repeat(double.NaN, (int)Math.Max(0, gap)));
                samples.AddRange(piece.Samples.AsSpan((int)Math.Clamp(-gap, 0, piece.Samples.Length)));
            }

            yield return new Waveform(station, component, first.Interval, samples)
            {
                Sensor = sensor,
                Start = first.Start,
            };
        }
    }

    [GeneratedRegex("^[A-Z]{3}[0-9H][0-9]{2}")]
    private static partial Regex NiedCode();

    private sealed record Piece(
        string Station,
        string Location,
        string Channel,
        DateTimeOffset Start,
        double Interval,
        double[] Samples
    );
}
