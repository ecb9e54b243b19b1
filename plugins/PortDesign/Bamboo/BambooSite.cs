namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>One target's amplification, with the peaks and factors that gave it.</summary>
internal sealed record BambooSite(Bamboo Bamboo, Spectrum Spectrum);
