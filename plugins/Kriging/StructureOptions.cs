namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>How much more than one structure the variogram may have.</summary>
internal sealed record StructureOptions;
