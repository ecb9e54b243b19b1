using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>One earthquake as the target and a reference station both recorded it.</summary>
/// <param name="Target">The target's recording.</param>
/// <param name="Reference">The reference's.</param>
/// <param name="IsPathCorrected">The source was near, so the paths were allowed for.</param>
/// <param name="Ratios">Target over reference, for each horizontal that both have.</param>
internal sealed record RecordPair(Recording Target, Recording Reference, bool IsPathCorrected, List<double[]> Ratios);
