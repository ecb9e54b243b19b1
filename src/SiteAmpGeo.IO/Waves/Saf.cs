namespace SiteAmpGeo.IO;

/// <summary>SESAME's ASCII format: lines of KEY = value, a line of ####, and three columns. Times are UTC.</summary>
internal sealed class Saf
{
    /// <summary>The columns, unless CH0_ID, CH1_ID and CH2_ID say otherwise.</summary>
    private static readonly string[] UsualOrder = [ChannelNames.UpDown, ChannelNames.NorthSouth, ChannelNames.EastWest];

    private readonly TextRecord text;
    private readonly int endOfHeader;

    private Saf(TextRecord text)
    {
        this.text = text;
        endOfHeader = Array.FindIndex(text.Lines, line => line.StartsWith("####", StringComparison.Ordinal));
        if (endOfHeader < 0)
        {
            throw new BadInputException(
                $"{text.Path} has no #### line to end its header. It was cut short; copy it again."
            );
        }
    }

    /// <summary>The azimuth of the first horizontal.</summary>
    private double Rotation => HeaderValues.AzimuthOf(OptionalNumber("NORTH_ROT") ?? 0);

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options) =>
        new Saf(new TextRecord(file.Path, options)).ReadChannels(file.Stem);

    private List<Waveform> ReadChannels(string fileStem)
    {
        string? station = Find("STA_CODE")?.Value;
        var rate = Find("SAMP_FREQ");
        double rateHz = text.Number(rate?.Value, rate?.Line ?? 0, "SAMP_FREQ");
        double interval = HeaderValues.IntervalOf(rateHz, text.Path);

        List<Waveform> waves = [];
        foreach (var (channel, samples) in text.Columns(endOfHeader + 1, UsualOrder.Length).Index())
        {
            var wave = new Waveform(station ?? fileStem, ComponentOf(channel), interval, samples)
            {
                IsNamedByFile = station is null,
                Azimuth = AzimuthOf(channel),
                Dip = IsVertical(channel) ? -90 : 0,
                Unit = Units.Recognize(Find("UNITS")?.Value),
                Start = ReadStart(),
                MissingSamples = MissingSamples(samples.Count),
            };
            waves.Add(wave);
        }

        return waves;
    }

    /// <summary>The horizontals of a sensor that was turned from north are not NS and EW.</summary>
    private string ComponentOf(int channel) =>
        NamedComponent(channel) switch
        {
            ChannelNames.NorthSouth when Rotation != 0 => ChannelNames.FirstHorizontal,
            ChannelNames.EastWest when Rotation != 0 => ChannelNames.SecondHorizontal,
            var named => named,
        };

    private string NamedComponent(int channel) =>
        ChannelNames.ComponentOf(Find($"CH{channel}_ID")?.Value ?? "") ?? UsualOrder[channel];

    private bool IsVertical(int channel) => NamedComponent(channel) == ChannelNames.UpDown;

    /// <summary>Loggers write a rotation of 0 unasked, so that tells nothing of channels such as X and Y.</summary>
    private double? AzimuthOf(int channel)
    {
        bool isFirstHorizontal = Enumerable.Range(0, channel).All(IsVertical);
        return NamedComponent(channel) switch
        {
            ChannelNames.UpDown => null,
            ChannelNames.NorthSouth => Rotation,
            ChannelNames.EastWest => HeaderValues.AzimuthOf(Rotation + 90),
            _ when Rotation == 0 => null,
            _ => isFirstHorizontal ? Rotation : HeaderValues.AzimuthOf(Rotation + 90),
        };
    }

    private DateTimeOffset? ReadStart() =>
        Find("START_TIME") is { Value: { } time } entry ? text.Time(time, entry.Line, TimeSpan.Zero) : null;

    private long MissingSamples(int present)
    {
        double? missing = OptionalNumber("NDAT") - present;
        return missing is > 0 and < 1e15 ? (long)missing : 0;
    }

    private double? OptionalNumber(string key) => TextRecord.Optional(Find(key)?.Value);

    private Entry? Find(string key)
    {
        for (int line = 0; line < endOfHeader; line++)
        {
            string[] sides = text[line].Split('=', 2, StringSplitOptions.TrimEntries);
            if (sides[0] == key)
                return new Entry(line, sides is [_, { Length: > 0 } value] ? value : null);
        }

        return null;
    }

    /// <summary>A line of the header. Its value is null if it is blank.</summary>
    private sealed record Entry(int Line, string? Value);
}
