namespace SiteAmpGeo.IO;

/// <summary>The profiles, spectra or records of one file.</summary>
internal sealed record SiteFile<T>(IReadOnlyList<T> Sites, bool IsSynthetic = false);
