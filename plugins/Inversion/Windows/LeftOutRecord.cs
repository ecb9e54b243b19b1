using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>A record that gives no spectra: its window is doubtful, or else it ends before the window does.</summary>
internal sealed record LeftOutRecord(Recording Recording, Arrivals Arrivals, double SSeconds, bool IsForDoubt)
    : RecordWindow(Recording, Arrivals, SSeconds)
{
    public string? Reason => IsForDoubt ? Arrivals.Doubt : "it ends before its S window does";
}
