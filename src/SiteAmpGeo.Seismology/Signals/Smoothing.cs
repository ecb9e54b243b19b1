namespace SiteAmpGeo.Seismology;

/// <summary>What a smoothing window averages.</summary>
public enum Smoothing
{
    /// <summary>The squared amplitude, whose root is then taken.</summary>
    Power,

    Amplitude,
}
