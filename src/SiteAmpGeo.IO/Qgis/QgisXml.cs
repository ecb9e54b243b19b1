using System.Xml.Linq;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>The pieces of QGIS's XML that styles, projects and layouts share.</summary>
internal static class QgisXml
{
    public const string Version = "3.22.0";

    public static int Flag(bool isSet) => isSet ? 1 : 0;

    /// <summary>
    /// QGIS runs what stands between [% and %] in labels and legends. An invisible joiner keeps users' text from being
    /// taken so.
    /// </summary>
    public static string Literal(string text) => text.Replace("[%", "[\u2060%");

    public static XElement Describe(Crs crs) =>
        new(
            "spatialrefsys",
            Leaf("wkt", crs.Wkt),
            Leaf("authid", crs.Code ?? ""),
            Leaf("description", crs.Name),
            Leaf("geographicflag", crs.IsGeographic)
        );

    /// <summary>A map of named settings.</summary>
    public static XElement Options(IEnumerable<(string Name, object Value)> settings)
    {
        var map = Element("Option", ("type", "Map"));
        foreach (var (name, value) in settings)
            map.Add(Element("Option", ("type", "QString"), ("name", name), ("value", value)));
        return map;
    }
}
