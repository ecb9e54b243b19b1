using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>One earthquake as the target and a reference station both recorded it.</summary>
/// <param name="Target">The target's recording.</param>
/// <param name="Reference">The reference's.</param>
/// <param name="IsPathCorrected">The source was near, so the paths were allowed for.</param>
internal sealed record RecordPair(Recording Target, Recording Reference, bool IsPathCorrected)
{
    /// <summary>Target over reference, for each horizontal that both have. NaN where either is lost in noise.</summary>
    public List<double[]> Ratios { get; } = [];

    /// <summary>The frequencies at which noise took a ratio away.</summary>
    public HashSet<double> NoisyFrequencies { get; } = [];

    /// <summary>Those of the two whose noise could not be measured.</summary>
    public List<Recording> Unscreened { get; } = [];

    public bool HasAnyRatio => Ratios.Any(ratio => ratio.Any(double.IsFinite));
}
