namespace SiteAmpGeo.IO;

/// <summary>The Japan Meteorological Agency's CSV: seven header lines, and then NS, EW and UD in gal. Its header gives no length.</summary>
internal static class JmaCsv
{
    public static IReadOnlyList<Waveform> Read(TextRecord text)
    {
        const int Header = 7;
        string Value(int line) => text[line][(text[line].IndexOf('=') + 1)..].Trim(' ', ',');
        string[] components =
        [
            .. text[Header - 1]
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(name =>
                    RecordReader.ComponentOf(name)
                    ?? throw text.Fault(
                        Header - 1,
                        $"'{name}' is not NS, EW or UD. The file is damaged; copy it again."
                    )
                ),
        ];
        if (components.Length == 0 || Units.Recognize(Value(4).Split('(')[0]) is not { } unit)
            throw text.Fault(4, "the unit or the components are unknown. The file is damaged; copy it again.");

        // After the station, the first line may have the epicentre, depth, magnitude, and origin time in days from 30 December 1899.
        string[] site = Value(0).Split(',');
        double Cell(int index) => TextRecord.Optional(site.ElementAtOrDefault(index));
        var quake = Cell(5) is > 1 and < 100_000 and var days
            ? RecordReader.EventOf(
                new DateTimeOffset(1899, 12, 30, 0, 0, 0, RecordReader.Jst).AddDays(days),
                RecordReader.PointOf(Cell(2), Cell(1)),
                Cell(3),
                Cell(4)
            )
            : null;
        double interval = RecordReader.IntervalOf(
            text.Number(Value(3).Replace("Hz", "", StringComparison.OrdinalIgnoreCase), 3, "the sampling rate"),
            text.Path
        );
        return [.. components.Zip(text.Columns(Header, components.Length), (component, values) => new Waveform(
                    site[0].Trim(),
                    component,
                    interval,
                    values
                )
                {
                    Unit = unit,
                    Sensor = "surface",
                    Start = text.Time(Value(5), 5, RecordReader.Jst),
                    Position = RecordReader.PointOf(TextRecord.Optional(Value(2)), TextRecord.Optional(Value(1))),
                    Event = quake,
                })];
    }
}
