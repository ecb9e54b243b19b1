using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

internal static class RecordingExtensions
{
    /// <summary>Its site and event, by which picks and warnings name it.</summary>
    public static string Name(this Recording recording) => $"{recording.Site} {recording.EventId}";

    /// <summary>The horizontals, and then the vertical if there is one.</summary>
    public static Aligned AlignAll(this Recording recording, string? unit, RunContext context)
    {
        List<Waveform> components = [.. recording.Horizontals];
        if (recording.Find("UD") is { } vertical)
            components.Add(vertical);
        return recording.Align(components, unit, context);
    }

    public static double Seconds(this Aligned motion) => motion.Length * motion.Interval;
}
