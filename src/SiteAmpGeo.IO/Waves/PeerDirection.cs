using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>What the last word of a PEER file's second line says: 090, UP, N76W, HNE or L.</summary>
internal sealed partial record PeerDirection(string Component, double? Azimuth = null, double? Dip = null)
{
    public static PeerDirection Of(string code)
    {
        string key = Words.Key(code);
        if (AzimuthIn(key) is { } azimuth)
            return new(HorizontalAt(azimuth), azimuth, Dip: 0);

        return key switch
        {
            "up" => new(ChannelNames.UpDown, Dip: -90),
            "dwn" or "down" => new(ChannelNames.UpDown, Dip: 90),
            "ver" or "vrt" or "vert" => new(ChannelNames.UpDown),
            "l" or "ln" or "long" or "fn" => new(ChannelNames.FirstHorizontal),
            "t" or "tr" or "tran" or "fp" => new(ChannelNames.SecondHorizontal),

            // A SEED code may have its location after it, as in BH100.
            [_, _, _, _, _] when ChannelNames.ComponentOf(key[..3]) is { } component => new(component),
            _ => new(ChannelNames.ComponentOf(key) ?? ChannelNames.Horizontal),
        };
    }

    /// <summary>Of two directions at right angles, one is always H1 and the other H2.</summary>
    private static string HorizontalAt(double azimuth) =>
        (azimuth % 180) switch
        {
            0 => ChannelNames.NorthSouth,
            90 => ChannelNames.EastWest,
            < 90 => ChannelNames.FirstHorizontal,
            _ => ChannelNames.SecondHorizontal,
        };

    private static double? AzimuthIn(string key)
    {
        double? degrees = key switch
        {
            "s" or "south" => 180,
            "w" or "west" => 270,
            _ when Bearing().IsMatch(key) => AzimuthOfBearing(key),
            _ => TextRecord.Optional(key),
        };
        return degrees is >= 0 and <= 360 ? degrees % 360 : null;
    }

    /// <summary>N76W is 76 degrees from north towards west.</summary>
    private static double AzimuthOfBearing(string bearing)
    {
        double angle = double.Parse(bearing[1..^1]);
        double towardsEast = bearing[0] == 'n' ? angle : 180 - angle;
        return bearing[^1] == 'e' ? towardsEast : 360 - towardsEast;
    }

    [GeneratedRegex("^[ns][0-9]{1,2}[ew]$")]
    private static partial Regex Bearing();
}
