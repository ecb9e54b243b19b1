using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>One horizontal component of an earthquake's record, which may become the phase wave.</summary>
internal sealed record Candidate(Recording Recording, Waveform Wave)
{
    public string Name => $"{Recording.EventId} {Wave.Component}";
}
