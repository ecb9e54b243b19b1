namespace SiteAmpGeo.IO;

/// <summary>
/// All channels of a K-NET or KiK-net station, in gal. Header lines begin with #, and a line of labels comes before
/// each line of values. Times are JST.
/// </summary>
internal static class KnetCsv
{
    // The cells of the line below #OriginTime, and of that below #Code. Both have their place in the same cells.
    private const int OriginTimeCell = 0;
    private const int StationCodeCell = 0;
    private const int LatitudeCell = 1;
    private const int LongitudeCell = 2;
    private const int DepthKmCell = 3;
    private const int MagnitudeCell = 4;

    /// <summary>A row of data starts with the time of day and the seconds elapsed.</summary>
    private const int TimeColumns = 2;

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var text = new TextRecord(file.Path, options);
        int firstDataLine = HeaderLength(text);
        var quake = ValuesBelow("#OriginTime", text, firstDataLine);
        var station = ValuesBelow("#Code", text, firstDataLine);
        var rate = ValuesBelow("#SamplingFrequency", text, firstDataLine);
        var duration = ValuesBelow("#DurationTime", text, firstDataLine);
        string[] labels = ChannelLabels(text, firstDataLine - 1);

        double rateHz = text.Number(rate[0], rate.Number, "the sampling rate");
        var channels = text.Columns(firstDataLine, labels.Length, skip: TimeColumns, separators: ",");
        double interval = HeaderValues.IntervalOf(rateHz, text.Path);
        var start = text.Time(text[firstDataLine].Split(',')[0], firstDataLine, HeaderValues.Jst);
        var earthquake = ReadEvent(text, quake);
        double durationSeconds = text.Number(duration[0], duration.Number, "the duration");

        List<Waveform> waves = [];
        foreach (var (i, samples) in channels.Index())
        {
            string component = ChannelNames.ComponentOf(labels[i]) ?? Knet.Components[i % 3];
            bool isBorehole = channels.Length == 6 && i < 3;
            double offset = Knet.OffsetOf(samples);
            var accelerations = samples.Select(sample => sample - offset);
            var wave = new Waveform(station[StationCodeCell].Trim(), component, interval, accelerations)
            {
                Unit = Knet.Unit,
                Sensor = isBorehole ? ChannelNames.Borehole : ChannelNames.Surface,
                Start = start,
                Position = PlaceIn(station),
                Event = earthquake,
                MissingSamples = Knet.MissingSamples(durationSeconds, rateHz, samples.Count),
            };
            waves.Add(wave);
        }

        return waves;
    }

    private static int HeaderLength(TextRecord text)
    {
        int marked = text.Lines.TakeWhile(line => line.StartsWith('#')).Count();
        return marked > 0 ? marked : text.Lines.Length;
    }

    private static TextRow ValuesBelow(string label, TextRecord text, int headerLength)
    {
        for (int line = 0; line < headerLength; line++)
        {
            if (text[line].StartsWith(label, StringComparison.OrdinalIgnoreCase))
                return new TextRow(line + 1, text[line + 1].TrimStart('#').Split(','));
        }

        throw new BadInputException($"{text.Path} has no {label} line. It is damaged or was cut short; copy it again.");
    }

    private static string[] ChannelLabels(TextRecord text, int line)
    {
        var headers = text[line].Split(',').Skip(TimeColumns);
        string[] labels = [.. headers.Select(header => Units.Split(header).Name).Where(label => label.Length > 0)];
        if (labels.Length is not (3 or 6))
            throw text.DamagedOrCut(line, "three or six components should be named here");
        return labels;
    }

    private static Earthquake ReadEvent(TextRecord text, TextRow quake)
    {
        var origin = text.Time(quake[OriginTimeCell], quake.Number, HeaderValues.Jst);
        double? depthKm = TextRecord.Optional(quake[DepthKmCell]);
        double? magnitude = TextRecord.Optional(quake[MagnitudeCell]);
        return HeaderValues.EventOf(origin, PlaceIn(quake), depthKm, magnitude);
    }

    private static GeoPoint? PlaceIn(TextRow values) =>
        TextRecord.OptionalPoint(values[LatitudeCell], values[LongitudeCell]);
}
