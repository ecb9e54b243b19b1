using System.Xml.Linq;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>How QGIS colours the cells of a raster.</summary>
internal static class RasterRenderer
{
    /// <summary>QGIS's number for the classification by equal intervals.</summary>
    private const int EqualInterval = 2;

    /// <summary>A colour for each class.</summary>
    public static XElement Paletted(IReadOnlyList<Swatch> swatches)
    {
        var palette = new XElement("colorPalette", swatches.Select(swatch => Entry("paletteEntry", swatch)));
        return Element("rasterrenderer", ("type", "paletted"), ("band", 1), ("opacity", 1)).With(palette);
    }

    /// <summary>A colour for each range of values.</summary>
    public static XElement Stepped(IReadOnlyList<Swatch> swatches)
    {
        var breaks = swatches.Select(swatch => swatch.Upper).Where(double.IsFinite).DefaultIfEmpty(0).ToList();
        var renderer = Element(
            "rasterrenderer",
            ("type", "singlebandpseudocolor"),
            ("band", 1),
            ("opacity", 1),
            ("classificationMin", breaks[0]),
            ("classificationMax", breaks[^1])
        );
        var ramp = Element(
            "colorrampshader",
            ("colorRampType", "DISCRETE"),
            ("classificationMode", EqualInterval),
            ("clip", 0)
        );
        ramp.Add(swatches.Select(swatch => Entry("item", swatch)));
        return renderer.With(new XElement("rastershader", ramp));
    }

    private static XElement Entry(string name, Swatch swatch) =>
        Element(
            name,
            ("value", double.IsInfinity(swatch.Upper) ? "inf" : $"{swatch.Upper}"),
            ("color", swatch.Colour),
            ("alpha", 255),
            ("label", QgisXml.Literal(swatch.ShownLabel))
        );
}
