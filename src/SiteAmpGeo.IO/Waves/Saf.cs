using System.Globalization;

namespace SiteAmpGeo.IO;

/// <summary>SESAME's ASCII format: lines of KEY = value, a line of ####, and three columns. Times are UTC.</summary>
internal sealed class Saf
{
    /// <summary>As in 20May2019_131046.</summary>
    private const string LoggersTime = "dMMMyyyy_HHmmss";

    /// <summary>The columns, unless CH0_ID, CH1_ID and CH2_ID say otherwise.</summary>
    private static readonly string[] UsualOrder = [ChannelNames.UpDown, ChannelNames.NorthSouth, ChannelNames.EastWest];

    private readonly TextRecord text;
    private readonly ReadOptions options;
    private readonly int endOfHeader;

    private Saf(TextRecord text, ReadOptions options)
    {
        this.text = text;
        this.options = options;

        // A banner may start with #### too, so the last such line above the samples counts.
        string[] header = [.. text.Lines.TakeWhile(line => !HoldsSamples(line))];
        endOfHeader = Array.FindLastIndex(header, line => line.StartsWith("####", StringComparison.Ordinal));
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
        new Saf(new TextRecord(file.Path, options), options).ReadChannels(file.Stem);

    private static bool HoldsSamples(string line)
    {
        string[] cells = line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        return cells.Length == UsualOrder.Length && cells.All(cell => TextRecord.Optional(cell) is not null);
    }

    private List<Waveform> ReadChannels(string fileStem)
    {
        string? station = Find("STA_CODE")?.Value;
        var rate = Find("SAMP_FREQ");
        double rateHz = text.Number(rate?.Value, rate?.Line ?? 0, "SAMP_FREQ");
        double interval = HeaderValues.IntervalOf(rateHz, text.Path);
        string? unit = RecordUnits.Stated(Find("UNITS")?.Value, text.Path, options);
        var start = ReadStart();
        RefuseRepeatedComponents();

        List<Waveform> waves = [];
        foreach (var (channel, samples) in text.Columns(endOfHeader + 1, UsualOrder.Length).Index())
        {
            var wave = new Waveform(station ?? fileStem, ComponentOf(channel), interval, samples)
            {
                IsNamedByFile = station is null,
                Azimuth = AzimuthOf(channel),
                Dip = IsVertical(channel) ? -90 : 0,
                Unit = unit,
                Start = start,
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

    /// <summary>A name that is not known leaves a channel in its usual role, which another may have taken.</summary>
    private void RefuseRepeatedComponents()
    {
        string[] components = [.. UsualOrder.Index().Select(usual => ComponentOf(usual.Index))];
        if (components.Distinct().Count() < components.Length)
        {
            throw new BadInputException(
                $"{text.Path}: its channels come out as {string.Join(", ", components)}. "
                    + "Set CH0_ID, CH1_ID and CH2_ID to V, N and E, in the order of its columns."
            );
        }
    }

    /// <summary>H/V needs no date, so one that cannot be read does not stop the file.</summary>
    private DateTimeOffset? ReadStart()
    {
        if (Find("START_TIME") is not { Value: { } time })
            return null;
        if (TextRecord.OptionalTime(time.Replace('T', ' ').TrimEnd('Z'), TimeSpan.Zero) is { } start)
            return start;

        var culture = CultureInfo.InvariantCulture;
        bool isRead = DateTimeOffset.TryParseExact(
            time,
            LoggersTime,
            culture,
            DateTimeStyles.AssumeUniversal,
            out start
        );
        if (isRead && HeaderValues.IsYear(start.Year))
            return start;

        options.Warn(
            $"{text.Path}: START_TIME is '{time}', which was not understood, so the record has no start. "
                + "If it needs one, write it like 2019 05 20 13 10 46.000."
        );
        return null;
    }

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
            if (sides[0].Equals(key, StringComparison.OrdinalIgnoreCase))
                return new Entry(line, sides is [_, { Length: > 0 } value] ? value : null);
        }

        return null;
    }

    /// <summary>A line of the header. Its value is null if it is blank.</summary>
    private sealed record Entry(int Line, string? Value);
}
