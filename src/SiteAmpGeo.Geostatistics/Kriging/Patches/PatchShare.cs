namespace SiteAmpGeo.Geostatistics;

/// <summary>The targets that a patch reaches, by their indices, and its weight at each.</summary>
internal sealed record PatchShare(Patch Patch, List<int> Targets, List<double> Weights);
