namespace SiteAmpGeo.IO;

/// <summary>The system of a table's degrees, by the datum that it names, and where it does so.</summary>
internal sealed record StatedDatum(Crs Degrees, string Where);
