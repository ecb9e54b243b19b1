namespace SiteAmpGeo.IO;

/// <summary>A point of a spectrum as a table's row gives it, with NaN for an empty cell.</summary>
internal readonly record struct SpectrumPoint(int Row, double Frequency, double Amplitude, double? Deviation = null);
