namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The microtremor H/V at a reference station and at a target.</summary>
internal sealed record HvPair(Spectrum Reference, Spectrum Target);
