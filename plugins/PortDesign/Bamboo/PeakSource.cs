namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Where the reference's peak frequency comes from: the two cases of equation 13, or the user.</summary>
internal enum PeakSource
{
    Hv,
    Amplification,
    Given,
}
