namespace SiteAmpGeo.IO;

/// <summary>
/// Colour ramps from ColorBrewer (Cynthia Brewer, Pennsylvania State University), all rated safe for colour-blind
/// readers.
/// </summary>
internal sealed class Palette(params int[] stops)
{
    /// <summary>Where on the ramp a lone colour is taken.</summary>
    private const double LoneShare = 0.4;

    /// <summary>YlOrRd.</summary>
    public static Palette Heat { get; } =
        new(0xffffcc, 0xffeda0, 0xfed976, 0xfeb24c, 0xfd8d3c, 0xfc4e2a, 0xe31a1c, 0xbd0026, 0x800026);

    /// <summary>RdBu, reversed so that red is high.</summary>
    public static Palette Diverging { get; } =
        new(0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b);

    /// <summary>Purples.</summary>
    public static Palette Uncertainty { get; } =
        new(0xefedf5, 0xdadaeb, 0xbcbddc, 0x9e9ac8, 0x807dba, 0x6a51a3, 0x54278f, 0x3f007d);

    /// <summary>YlGnBu.</summary>
    public static Palette Chance { get; } =
        new(0xffffd9, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x253494);

    /// <summary>The colour at a share from 0 to 1, as #rrggbb.</summary>
    public string At(double share)
    {
        double position = Math.Clamp(share, 0, 1) * (stops.Length - 1);
        int below = Math.Min((int)position, stops.Length - 2);
        double fraction = position - below;

        int red = Blend(stops[below] >> 16, stops[below + 1] >> 16, fraction);
        int green = Blend(stops[below] >> 8, stops[below + 1] >> 8, fraction);
        int blue = Blend(stops[below], stops[below + 1], fraction);
        return $"#{red:x2}{green:x2}{blue:x2}";
    }

    /// <summary>One of several evenly spread colours.</summary>
    public string At(int index, int count) => At(count == 1 ? LoneShare : (double)index / (count - 1));

    /// <summary>Interpolates between the lowest bytes of two numbers.</summary>
    private static int Blend(int from, int to, double fraction) =>
        (int)Math.Round(double.Lerp(from & 0xff, to & 0xff, fraction));
}
