namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// A structure that is added to a variogram's first, as by gstat's <c>add.to</c>. It has the first one's anisotropy and
/// smoothness.
/// </summary>
public sealed record NestedStructure(VariogramShape Shape, double PartialSill, double Range);
