namespace SiteAmpGeo.Plugins.Waveforms;

/// <summary>A measure of shaking, under the name of its column. NaN is an empty cell.</summary>
internal readonly record struct NamedValue(string Name, double Value);
