namespace SiteAmpGeo.Host;

/// <summary>A table that goes into the GeoPackage.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Table">Its rows.</param>
/// <param name="Style">Null for a table without geometry.</param>
/// <param name="IsSynthetic">It is to be labelled so.</param>
internal sealed record PackageLayer(string Name, Table Table, LayerStyle? Style, bool IsSynthetic);
