namespace SiteAmpGeo.IO;

/// <summary>
/// The University of Tokyo's WIN and NIED's WIN32. They hold counts under channel numbers, and a channel table gives
/// the names, gains and places. They state no zone, and times are taken as JST.
/// </summary>
internal sealed class Win(FileSpec file, ChannelPieces<WinChannel> pieces, ReadOptions options)
{
    /// <summary>Our own mark: a velocity sensor of a shorter natural period cuts into the band of design.</summary>
    private const double LongPeriodSeconds = 10;

    private readonly WinTable table = new(file, pieces.Start, options);

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var pieces = WinBlocks.Read(file.Path);
        return pieces.Channels.Count == 0 ? [] : new Win(file, pieces, options).ReadChannels();
    }

    private List<Waveform> ReadChannels()
    {
        options.Note("times", "taken as JST");
        options.Note("channel table", table.Paths.Length == 0 ? "none" : Words.Some(table.Paths));

        var channels = pieces.Channels.OrderBy(channel => channel.Number).ToList();
        var unlisted = channels.FindAll(channel => table.Find(channel) is null);
        var components = ComponentsOf(unlisted, areAll: unlisted.Count == channels.Count);

        List<Waveform> waves = [];
        foreach (var channel in channels)
        {
            var row = table.Find(channel);
            foreach (var (first, counts) in pieces.Joined(channel))
            {
                var wave = row is null ? InCounts(components[channel], first, counts) : Described(row, first, counts);
                waves.Add(wave with { Channel = channel.Name, Start = first.Start });
            }
        }

        WarnOfShortPeriods([.. channels.Select(table.Find).OfType<WinTableRow>()]);
        return waves;
    }

    /// <summary>The user may name all the channels, in the order of their numbers. Otherwise they keep those.</summary>
    private Dictionary<WinChannel, string> ComponentsOf(List<WinChannel> unlisted, bool areAll)
    {
        string[] numbers = [.. unlisted.Select(channel => channel.Name)];
        string[] names = numbers;
        if (areAll && options.Components.Count == unlisted.Count)
        {
            options.Used("components");
            names = [.. options.Components.Zip(numbers, (name, number) => ChannelNames.ComponentOf(name) ?? number)];
        }
        else if (unlisted.Count > 0)
        {
            options.Warn(
                $"{file.Path}: no channel table names {Words.Some(numbers)}, so they are counts of unknown direction. "
                    + "Put the table beside the file or name it after #, "
                    + "or with no table give --components, one for each channel in the order of their numbers."
            );
        }

        return unlisted.Zip(names).ToDictionary();
    }

    private Waveform InCounts(string component, Piece first, List<double> counts) =>
        new(file.Stem, component, first.Interval, counts) { IsNamedByFile = true, Unit = RecordUnits.Counts };

    private static Waveform Described(WinTableRow row, Piece first, List<double> counts)
    {
        var (component, sensor) = Identify(row.Component);
        var (perCount, unit) = row.Gain ?? (1, RecordUnits.Counts);
        return new Waveform(row.Station, component, first.Interval, counts.Select(count => count * perCount))
        {
            Unit = unit,
            Sensor = sensor,
            Position = row.Position,
        };
    }

    /// <summary>A letter before or after the direction tells a station's sensors apart, as in wU and NB.</summary>
    private static (string Component, string? Sensor) Identify(string code)
    {
        var (direction, sensor) = code switch
        {
            _ when ChannelNames.ComponentOf(code) is not null => (code, null),
            [>= 'a' and <= 'z', 'U' or 'N' or 'E'] => (code[1..], code[..1]),
            ['U' or 'N' or 'E', _] => (code[..1], code[1..]),
            _ => (code, (string?)null),
        };
        return (ChannelNames.ComponentOf(direction) ?? code, sensor);
    }

    private void WarnOfShortPeriods(List<WinTableRow> rows)
    {
        var sensors = rows.FindAll(row =>
            RecordUnits.IsVelocity(row.Gain?.Unit) && row.NaturalPeriod is > 0 and < LongPeriodSeconds
        );
        if (sensors.Count == 0)
            return;

        string stations = Words.Some([.. sensors.Select(row => row.Station).Distinct()]);
        string period = Numeral.Format(sensors.Min(row => row.NaturalPeriod!.Value), 2);
        options.Warn(
            $"{table.Paths[0]}: the velocity sensors of {stations} have natural periods down to {period} s, "
                + "and only their gain is taken out. Longer periods come out too small, except in a ratio of "
                + "like sensors such as H/V. If they matter, correct the response first."
        );
    }
}
