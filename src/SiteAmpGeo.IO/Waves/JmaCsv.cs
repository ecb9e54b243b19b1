namespace SiteAmpGeo.IO;

/// <summary>
/// The Japan Meteorological Agency's CSV: seven header lines, and then NS, EW and UD in gal. Its header gives no
/// length.
/// </summary>
internal static class JmaCsv
{
    // The header's lines, counted from 0.
    private const int SiteLine = 0;
    private const int LatitudeLine = 1;
    private const int LongitudeLine = 2;
    private const int SamplingRateLine = 3;
    private const int UnitLine = 4;
    private const int InitialTimeLine = 5;
    private const int ComponentsLine = 6;
    private const int FirstDataLine = 7;

    // The cells of the site's line, which may describe the earthquake too.
    private const int StationCell = 0;
    private const int EpicentreLatitudeCell = 1;
    private const int EpicentreLongitudeCell = 2;
    private const int DepthKmCell = 3;
    private const int MagnitudeCell = 4;
    private const int OriginDaysCell = 5;

    /// <summary>The origin time is in days from here, as a spreadsheet counts.</summary>
    private static readonly DateTimeOffset DayZero = new(1899, 12, 30, 0, 0, 0, HeaderValues.Jst);

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var text = new TextRecord(file.Path, options);
        string[] components = ReadComponents(text);
        string? unit = Units.Recognize(Value(text, UnitLine).Split('(')[0]);
        if (components.Length == 0 || unit is null)
            throw text.Damaged(UnitLine, "the unit or the components are unknown");

        var site = new TextRow(SiteLine, Value(text, SiteLine).Split(','));
        double rateHz = text.RateHz(Value(text, SamplingRateLine), SamplingRateLine);
        double interval = HeaderValues.IntervalOf(rateHz, text.Path);
        var channels = text.Columns(FirstDataLine, components.Length);

        List<Waveform> waves = [];
        foreach (var (component, samples) in components.Zip(channels))
        {
            var wave = new Waveform(site[StationCell].Trim(), component, interval, samples)
            {
                Unit = unit,
                Sensor = ChannelNames.Surface,
                Start = text.Time(Value(text, InitialTimeLine), InitialTimeLine, HeaderValues.Jst),
                Position = TextRecord.OptionalPoint(Value(text, LatitudeLine), Value(text, LongitudeLine)),
                Event = ReadEvent(site),
            };
            waves.Add(wave);
        }

        return waves;
    }

    /// <summary>What follows the = of a header line.</summary>
    private static string Value(TextRecord text, int line) => text[line].Split('=', 2)[^1].Trim(' ', ',');

    private static string[] ReadComponents(TextRecord text)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        List<string> components = [];
        foreach (string name in text[ComponentsLine].Split(',', Tidy))
        {
            if (ChannelNames.ComponentOf(name) is not { } component)
                throw text.Damaged(ComponentsLine, $"'{name}' is not NS, EW or UD");
            components.Add(component);
        }

        return [.. components];
    }

    private static Earthquake? ReadEvent(TextRow site)
    {
        double? days = TextRecord.Optional(site[OriginDaysCell]);
        if (days is not (> 1 and < 100_000))
            return null;

        var epicentre = TextRecord.OptionalPoint(site[EpicentreLatitudeCell], site[EpicentreLongitudeCell]);
        double? depthKm = TextRecord.Optional(site[DepthKmCell]);
        double? magnitude = TextRecord.Optional(site[MagnitudeCell]);
        return HeaderValues.EventOf(DayZero.AddDays(days.Value), epicentre, depthKm, magnitude);
    }
}
