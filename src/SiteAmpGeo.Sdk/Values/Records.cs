namespace SiteAmpGeo.Sdk;

/// <summary>Time series, one for each component of each sensor and event.</summary>
public sealed class Records(IEnumerable<Waveform> waveforms)
{
    public ImmutableArray<Waveform> Waveforms { get; } = [.. waveforms];

    /// <summary>How messages name it.</summary>
    public string Source { get; init; } = "the records";
}
