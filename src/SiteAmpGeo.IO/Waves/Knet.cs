namespace SiteAmpGeo.IO;

/// <summary>What the ASCII and the CSV form of NIED's K-NET and KiK-net records share.</summary>
internal static class Knet
{
    public const string Unit = "cm/s2";

    /// <summary>The order of each sensor's channels. KiK-net has two sensors, the borehole's first.</summary>
    public static ImmutableArray<string> Components { get; } =
    [ChannelNames.NorthSouth, ChannelNames.EastWest, ChannelNames.UpDown];

    /// <summary>The mean is the sensor's offset.</summary>
    public static double OffsetOf(List<double> samples) => samples.DefaultIfEmpty().Average();

    /// <summary>How many samples short of its header's duration a record is.</summary>
    public static long MissingSamples(double durationSeconds, double rateHz, int present) =>
        (long)Math.Clamp(Math.Round(durationSeconds * rateHz) - present, 0, 1e15);
}
