namespace SiteAmpGeo.IO;

/// <summary>Binary SAC, versions 6 and 7: 70 floats, 40 integers, 192 characters and the samples. Its word on the unit is seldom true, and is not taken.</summary>
internal static class Sac
{
    private const int Integers = 280,
        Header = 632,
        Unset = -12345;

    public static bool Recognizes(ReadOnlySpan<byte> start) => IsIn(start, true) || IsIn(start, false);

    public static Waveform Read(byte[] bytes, FileSpec file)
    {
        var view = new ByteView(bytes, IsIn(bytes, true));
        if (
            bytes.Length < Header
            || view.Int(Integers + 4 * 9) is var count && (count < 0 || count > (bytes.Length - Header) / 4)
        )
        {
            throw new BadInputException(
                $"{file.Path} has fewer samples than its SAC header says. It was cut short; copy it again."
            );
        }

        if (view.Int(Integers + 4 * 15) is not (1 or Unset) || view.Int(Integers + 4 * 35) == 0)
            throw new BadInputException($"{file.Path} is not an evenly sampled time series. Convert it to one in SAC.");

        double[] floats = new double[70],
            samples = new double[count];
        for (int i = 0; i < floats.Length; i++)
            floats[i] = view.Float(4 * i) == Unset ? double.NaN : view.Typed(4 * i);
        for (int i = 0; i < count; i++)
            samples[i] = float.IsFinite(view.Float(Header + 4 * i)) ? view.Float(Header + 4 * i) : double.NaN;
        var zero = MiniSeed.TimeOf(
            view.Int(Integers),
            view.Int(Integers + 4),
            view.Int(Integers + 8),
            view.Int(Integers + 12),
            view.Int(Integers + 16) + view.Int(Integers + 20) / 1000.0
        );
        DateTimeOffset? After(double seconds) => Math.Abs(seconds) < 1e9 ? zero?.AddSeconds(seconds) : null;

        // A direction in the header outranks the channel's name. Depths were once in metres.
        string station = view.Text(440, 8),
            channel = view.Text(600, 8);
        var (named, sensor) = MiniSeed.ChannelOf(channel, "");
        string component = (floats[58], floats[57]) switch
        {
            (0 or 180, _) => "UD",
            (90, 0) => "NS",
            (90, 90) => "EW",
            _ => named,
        };
        return new Waveform(
            station is "" or "-12345" ? file.Stem : station,
            component,
            RecordReader.IntervalOf(1 / floats[0], file.Path),
            samples
        )
        {
            Sensor = sensor,
            Start = After(floats[5]),
            Position = RecordReader.PointOf(floats[32], floats[31]),
            Event =
                After(floats[7]) is { } origin && RecordReader.PointOf(floats[36], floats[35]) is { } epicentre
                    ? RecordReader.EventOf(
                        origin,
                        epicentre,
                        floats[38] > 800 ? floats[38] / 1000 : floats[38],
                        floats[39]
                    )
                    : null,
        };
    }

    private static bool IsIn(ReadOnlySpan<byte> start, bool bigEndian) =>
        start.Length >= Integers + 28 && new ByteView(start, bigEndian).Int(Integers + 24) is 6 or 7;
}
