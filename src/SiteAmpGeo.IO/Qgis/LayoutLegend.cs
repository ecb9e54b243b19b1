using System.Xml.Linq;
using static SiteAmpGeo.IO.LayoutItem;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>The legend of the print layout.</summary>
internal static class LayoutLegend
{
    /// <summary>A longer line of a title would run off the page.</summary>
    private const int LettersPerLine = 30;

    public static XElement Build(Box box, IEnumerable<QgisLayer> layers)
    {
        var legend = Create(
            Kind.Legend,
            box,
            ("map_uuid", MapId),
            ("title", ""),
            ("resizeToContents", 1),
            ("symbolWidth", 7),
            ("symbolHeight", 4),
            ("wrapChar", "\n"),
            ("rasterBorder", 0)
        );
        var styles = new XElement(
            "styles",
            Style("subgroup", marginTop: 4, marginLeft: 0),
            Style("symbol", marginTop: 1.5, marginLeft: 0),
            Style("symbolLabel", marginTop: 1.5, marginLeft: 2)
        );
        return legend.With(styles, new XElement("layer-tree-group", layers.Select(Entry)));
    }

    private static XElement Style(string name, double marginTop, double marginLeft)
    {
        var style = Element("style", ("name", name), ("marginTop", marginTop), ("marginLeft", marginLeft));
        return style.With(Font("styleFont", points: 9));
    }

    private static XElement Entry(QgisLayer layer)
    {
        var lines = TextWidth.Wrap(layer.Name, LettersPerLine);
        List<(string, object)> settings = [("legend/title-label", string.Join('\n', lines))];

        // Leaves out a raster's line 0, "Band 1 (Gray)".
        if (layer.IsRaster && layer.SwatchCount > 0)
            settings.Add(("legend/node-order", string.Join(',', Enumerable.Range(1, layer.SwatchCount))));
        return layer.TreeNode().With(new XElement("customproperties", QgisXml.Options(settings)));
    }
}
