namespace SiteAmpGeo.Geostatistics;

/// <summary>A number of a symmetric matrix that is mostly zeros. Its mirror image is not listed.</summary>
internal readonly record struct MatrixEntry(int Row, int Column, double Value);
