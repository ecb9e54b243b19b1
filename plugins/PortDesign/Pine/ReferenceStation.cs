namespace SiteAmpGeo.Plugins.PortDesign;

/// <param name="Site">Its name among the records.</param>
/// <param name="Amplification">From seismic bedrock to the surface. Without it, pine gives the bare ratio.</param>
internal sealed record ReferenceStation(string Site, Spectrum? Amplification);
