namespace SiteAmpGeo.IO;

/// <summary>NIED's K-NET and KiK-net records. Times are JST, and the mean, which is the sensor's offset, is taken off.</summary>
internal static class Knet
{
    /// <summary>Seventeen header lines, read by position since their labels vary, and then counts.</summary>
    public static Waveform ReadAscii(TextRecord text)
    {
        const int Header = 17;
        _ = text[Header];
        string Value(int line) => text[line].Length > 18 ? text[line][18..].Trim() : "";
        double Optional(int line) => TextRecord.Optional(Value(line));

        double rate = text.Number(
            Value(10).Replace("Hz", "", StringComparison.OrdinalIgnoreCase),
            10,
            "the sampling rate"
        );
        string[] scale = Value(13).Replace("(gal)", "", StringComparison.OrdinalIgnoreCase).Split('/');
        double factor =
            text.Number(scale[0], 13, "the scale")
            / text.Number(scale.ElementAtOrDefault(1), 13, "the scale's divisor");
        if (!(factor > 0 && factor < 1e9))
        {
            throw text.Fault(
                13,
                $"the scale is '{Value(13)}', but it must be like 3920(gal)/6182761. The file is damaged; copy it again."
            );
        }

        // KiK-net numbers its channels: 1 to 3 in the borehole, and 4 to 6 at the surface.
        var (component, sensor) = Value(12) is [>= '1' and <= '6' and var channel]
            ? (new[] { "NS", "EW", "UD" }[(channel - '1') % 3], channel < '4' ? "borehole" : "surface")
            : (
                RecordReader.ComponentOf(Value(12))
                    ?? throw text.Fault(
                        12,
                        $"the direction '{Value(12)}' is unknown. The file is damaged; copy it again."
                    ),
                "surface"
            );
        var counts = text.Columns(Header, null)[0];
        double mean = counts.DefaultIfEmpty().Average();
        var wave = new Waveform(
            Value(5),
            component,
            RecordReader.IntervalOf(rate, text.Path),
            counts.Select(count => (count - mean) * factor)
        )
        {
            Unit = "cm/s2",
            Sensor = sensor,
            Start = text.Time(Value(9), 9, RecordReader.Jst).AddSeconds(-15),
            Position = RecordReader.PointOf(Optional(7), Optional(6)),
            Event = RecordReader.EventOf(
                text.Time(Value(0), 0, RecordReader.Jst),
                RecordReader.PointOf(Optional(2), Optional(1)),
                Optional(3),
                Optional(4)
            ),
            MissingSamples = Missing(text.Number(Value(11), 11, "the duration") * rate, counts.Count),
        };

        // The header's own peak shows a count that was altered, or cut in two.
        return
            wave.MissingSamples == 0
            && wave.Samples.Select(Math.Abs).DefaultIfEmpty().Max() is var peak
            && Math.Abs(peak - Optional(14)) > 0.002 + 0.01 * peak
            ? throw text.Fault(
                14,
                $"the header's peak is {Value(14)} gal, but that of the samples is {peak:0.000}. The file is damaged; copy it again, or if it was edited on purpose, blank that value."
            )
            : wave;
    }

    /// <summary>Header lines begin with #, and a line of labels comes before each line of values. KiK-net's six columns are borehole first.</summary>
    public static IReadOnlyList<Waveform> ReadCsv(TextRecord text)
    {
        int first = Array.FindIndex(text.Lines, line => !line.StartsWith('#')) is var found and > 0
            ? found
            : text.Lines.Length;
        (string[] Cells, int Line) After(string label) =>
            Array.FindIndex(text.Lines, 0, first, line =>
                line.StartsWith($"#{label}", StringComparison.OrdinalIgnoreCase)
            )
                is var line
                    and >= 0
                ? ([.. text[line + 1].TrimStart('#').Split(','), "", "", "", ""], line + 1)
                : throw new BadInputException(
                    $"{text.Path} has no #{label} line. It is damaged or was cut short; copy it again."
                );

        var (quake, station, rate, duration) = (
            After("OriginTime"),
            After("Code").Cells,
            After("SamplingFrequency"),
            After("DurationTime")
        );
        string[] labels =
        [
            .. text[first - 1]
                .Split(',')
                .Skip(2)
                .Select(label => Units.Split(label).Name)
                .Where(label => label.Length > 0),
        ];
        if (labels.Length is not (3 or 6))
        {
            throw text.Fault(
                first - 1,
                "three or six components should be named here. The file is damaged or was cut short; copy it again."
            );
        }

        double hertz = text.Number(rate.Cells[0], rate.Line, "the sampling rate");
        return
        [
            .. text.Columns(first, labels.Length, skip: 2, separators: ",")
                .Select(
                    (values, i) =>
                    {
                        double mean = values.DefaultIfEmpty().Average();
                        return new Waveform(
                            station[0].Trim(),
                            RecordReader.ComponentOf(labels[i]) ?? new[] { "NS", "EW", "UD" }[i % 3],
                            RecordReader.IntervalOf(hertz, text.Path),
                            values.Select(value => value - mean)
                        )
                        {
                            Unit = "cm/s2",
                            Sensor = labels.Length == 6 && i < 3 ? "borehole" : "surface",
                            Start = text.Time(text[first].Split(',')[0], first, RecordReader.Jst),
                            Position = RecordReader.PointOf(
                                TextRecord.Optional(station[2]),
                                TextRecord.Optional(station[1])
                            ),
                            Event = RecordReader.EventOf(
                                text.Time(quake.Cells[0], quake.Line, RecordReader.Jst),
                                RecordReader.PointOf(
                                    TextRecord.Optional(quake.Cells[2]),
                                    TextRecord.Optional(quake.Cells[1])
                                ),
                                TextRecord.Optional(quake.Cells[3]),
                                TextRecord.Optional(quake.Cells[4])
                            ),
                            MissingSamples = Missing(
                                text.Number(duration.Cells[0], duration.Line, "the duration") * hertz,
                                values.Count
                            ),
                        };
                    }
                ),
        ];
    }

    private static long Missing(double promised, int present) =>
        (long)Math.Clamp(Math.Round(promised) - present, 0, 1e15);
}
