using System.Xml.Linq;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>How QGIS draws one point, line or polygon. Sizes and widths are in millimetres.</summary>
internal static class QgisSymbol
{
    public static XElement Marker(string colour, double size, string shape) =>
        Symbol(
            "marker",
            "SimpleMarker",
            ("name", shape),
            ("color", colour),
            ("size", size),
            ("outline_color", "#000000"),
            ("outline_width", 0.2)
        );

    public static XElement Line(string colour, double width) =>
        Symbol("line", "SimpleLine", ("line_color", colour), ("line_width", width), ("joinstyle", "round"));

    public static XElement Fill(string colour, string edgeColour) =>
        Symbol("fill", "SimpleFill", ("color", colour), ("outline_color", edgeColour), ("outline_width", 0.1));

    public static XElement Hollow(string edgeColour, double width) =>
        Symbol("fill", "SimpleFill", ("style", "no"), ("outline_color", edgeColour), ("outline_width", width));

    private static XElement Symbol(string type, string layerClass, params (string Name, object Value)[] settings)
    {
        var layer = Element("layer", ("class", layerClass), ("enabled", 1)).With(QgisXml.Options(settings));
        return Element("symbol", ("type", type), ("alpha", 1), ("clip_to_extent", 1)).With(layer);
    }
}
