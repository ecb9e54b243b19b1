using System.Xml.Linq;

namespace SiteAmpGeo.Host;

/// <summary>A map or figure that was written.</summary>
/// <param name="Step">The project step that made it, if any.</param>
/// <param name="Drawing">Its SVG; null for one that is left to its file.</param>
internal sealed record Picture(string? Step, XElement? Drawing);
