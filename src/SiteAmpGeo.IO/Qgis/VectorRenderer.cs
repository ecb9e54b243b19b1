using System.Xml.Linq;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>How QGIS picks a symbol and a label for each feature of a layer.</summary>
internal static class VectorRenderer
{
    /// <summary>Stands for the open ends of a legend, since a range needs two numbers.</summary>
    private const double OpenEnd = 1e30;

    // QGIS's numbers for where labels go.
    private const int ParallelToLine = 2;
    private const int AnchorIsOnlyAHint = 0;
    private const int OnLineAndUpright = 9;

    public static XElement SingleSymbol(XElement symbol) =>
        Element("renderer-v2", ("type", "singleSymbol")).With(Numbered([symbol]));

    /// <summary>A symbol for each class, in the order of the swatches.</summary>
    public static XElement Categorized(string column, IReadOnlyList<Swatch> swatches, IEnumerable<XElement> symbols)
    {
        var categories = new XElement("categories");
        for (int i = 0; i < swatches.Count; i++)
            categories.Add(Entry("category", i, swatches[i].ShownLabel, ("value", swatches[i].Upper)));
        return ByColumn("categorizedSymbol", column).With(categories, Numbered(symbols));
    }

    /// <summary>A symbol for each range of values, in the order of the swatches.</summary>
    public static XElement Graduated(string column, IReadOnlyList<Swatch> swatches, IEnumerable<XElement> symbols)
    {
        var ranges = new XElement("ranges");
        for (int i = 0; i < swatches.Count; i++)
        {
            double lower = i == 0 ? -OpenEnd : swatches[i - 1].Upper;
            double upper = Math.Min(swatches[i].Upper, OpenEnd);
            ranges.Add(Entry("range", i, swatches[i].ShownLabel, ("lower", lower), ("upper", upper)));
        }

        return ByColumn("graduatedSymbol", column).With(ranges, Numbered(symbols));
    }

    /// <summary>Writes a column's value along each line, as on a contour.</summary>
    public static XElement LineLabels(string column)
    {
        var text = Element(
            "text-style",
            ("fieldName", column),
            ("isExpression", 0),
            ("fontSize", 7),
            ("textColor", "51,51,51,255"),
            ("textOpacity", 1)
        );
        var halo = Element(
            "text-buffer",
            ("bufferDraw", 1),
            ("bufferSize", 0.6),
            ("bufferColor", "255,255,255,255"),
            ("bufferOpacity", 1)
        );
        var placement = Element(
            "placement",
            ("placement", ParallelToLine),
            ("lineAnchorType", AnchorIsOnlyAHint),
            ("placementFlags", OnLineAndUpright)
        );
        var rendering = Element("rendering", ("drawLabels", 1), ("minFeatureSize", 15));
        var settings = new XElement("settings", text.With(halo), placement, rendering);
        return Element("labeling", ("type", "simple")).With(settings);
    }

    /// <summary>QGIS reads the column as an expression, so its name is quoted.</summary>
    private static XElement ByColumn(string type, string column)
    {
        string escaped = column.Replace("\"", "\"\"");
        return Element("renderer-v2", ("type", type), ("attr", $"\"{escaped}\""));
    }

    private static XElement Entry(string name, int symbol, string label, params (string, object)[] values) =>
        Element(name, [.. values, ("symbol", symbol), ("label", QgisXml.Literal(label)), ("render", true)]);

    private static XElement Numbered(IEnumerable<XElement> symbols) =>
        new("symbols", symbols.Select((symbol, i) => symbol.With(new XAttribute("name", i))));
}
