namespace SiteAmpGeo.IO;

/// <summary>Turns the many names of channels into a waveform's component and sensor.</summary>
internal static class ChannelNames
{
    public const string NorthSouth = "NS";
    public const string EastWest = "EW";
    public const string UpDown = "UD";

    // Horizontals of unknown direction: one of a pair, or the only one.
    public const string FirstHorizontal = "H1";
    public const string SecondHorizontal = "H2";
    public const string Horizontal = "H";

    public const string Surface = "surface";
    public const string Borehole = "borehole";

    /// <summary>Null if it is none of the usual names.</summary>
    public static string? ComponentOf(string channel) =>
        Shortened(channel) switch
        {
            "ns" or "n" or "north" or "northsouth" or "南北" => NorthSouth,
            "ew" or "e" or "east" or "eastwest" or "東西" => EastWest,
            "ud" or "z" or "v" or "u" or "up" or "updown" or "vertical" or "上下" => UpDown,
            "h1" or "x" => FirstHorizontal,
            "h2" or "y" => SecondHorizontal,
            _ => null,
        };

    /// <summary>
    /// In KiK-net's names, such as EW1, 1 is the borehole and 2 the surface. Otherwise sensors differ by their
    /// location code.
    /// </summary>
    public static (string Component, string? Sensor) Identify(string channel, string? location = null)
    {
        if (channel is [_, _, '1' or '2'] && channel[..2] is NorthSouth or EastWest or UpDown)
            return (channel[..2], channel[2] == '1' ? Borehole : Surface);

        string? sensor = location is "" or "--" or "00" ? null : location;
        return (ComponentOf(channel) ?? channel, sensor);
    }

    /// <summary>Of a SEED code such as HNZ, which is band, instrument and orientation, only the last counts.</summary>
    private static string Shortened(string channel)
    {
        string key = Words.Key(channel).Replace("-", "").Replace("成分", "");
        if (key is not [_, 'h' or 'n' or 'l' or 'p' or 'g', var orientation])
            return key;

        return orientation switch
        {
            'n' or 'e' or 'z' => $"{orientation}",
            '1' or '2' => $"h{orientation}",
            _ => key,
        };
    }
}
