namespace SiteAmpGeo.IO;

/// <summary>A station of JMA's bulletin, at the time of a report.</summary>
/// <param name="Id">Its number. A place that it has left under the same number has the date of leaving too.</param>
/// <param name="Name">Null if it is not in the list.</param>
/// <param name="Place">Null if it is not known.</param>
/// <param name="IsInPeriod">The list has it in service at that time.</param>
internal sealed record BulletinStation(string Id, string? Name, GeoPoint? Place, bool IsInPeriod);
