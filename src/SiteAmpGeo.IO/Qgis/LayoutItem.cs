using System.Xml.Linq;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>What all the things on a print layout have in common.</summary>
internal static class LayoutItem
{
    /// <summary>The one map, to which the legend and the scale bar refer.</summary>
    public const string MapId = "{00000000-0000-4000-8000-000000000001}";

    /// <summary>With QGIS's numbers.</summary>
    public enum Kind
    {
        Page = 65638,
        Map = 65639,
        Label = 65641,
        Legend = 65642,
        ScaleBar = 65646,
    }

    public static XElement Create(Kind kind, Box box, params (string, object)[] more)
    {
        int stackingOrder = kind switch
        {
            Kind.Page => 0,
            Kind.Map => 1,
            _ => 2,
        };
        (string, object)[] common =
        [
            ("type", (int)kind),
            ("position", $"{box.Left},{box.Top},mm"),
            ("size", $"{box.Width},{box.Height},mm"),
            ("zValue", stackingOrder),
            ("visibility", 1),
        ];
        return Element("LayoutItem", [.. common, .. more]);
    }

    /// <summary>A font as Qt describes it, which labels and legends take.</summary>
    public static XElement Font(string name, double points) =>
        Element(name, ("description", $"{Fonts.Qgis},{points},-1,5,50,0,0,0,0,0"), ("style", ""));

    /// <summary>A font as graticules and scale bars take it.</summary>
    public static XElement TextStyle(double points) =>
        Element(
            "text-style",
            ("fontSize", points),
            ("fontSizeUnit", "Point"),
            ("textColor", "0,0,0,255"),
            ("textOpacity", 1)
        );

    /// <summary>In millimetres, from the page's top left corner.</summary>
    public sealed record Box(double Left, double Top, double Width, double Height);
}
