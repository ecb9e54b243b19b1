using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>How QGIS draws a layer: the elements that go in a .qml file, or inside a project's layer. Written as QGIS 3.22 does.</summary>
internal sealed class LayerStyle(params XElement[] parts)
{
    public const string QgisVersion = "3.22.0";

    private const string Ink = "#333333",
        Accent = "#0072b2";

    public IEnumerable<XElement> Parts => parts.Select(part => new XElement(part));

    public bool HasLabels => parts.Any(part => part.Name == "labeling");

    /// <summary>The legend of a layer that is coloured by value.</summary>
    public IReadOnlyList<Swatch> Swatches { get; private init; } = [];

    /// <summary>The column that a vector layer is coloured by.</summary>
    public string? Column { get; private init; }

    /// <summary>That of a layer with one colour.</summary>
    public string Colour { get; private init; } = Ink;

    /// <summary>Of markers, or the width of lines, in millimetres.</summary>
    public double Size { get; private init; } = 2.2;

    /// <summary>A thin line for a coast or the edge of a region.</summary>
    public static LayerStyle Outline(Dimension dimension, string colour = Ink, double width = 0.18) =>
        new(
            Single(
                dimension == Dimension.Surface
                    ? Symbol("fill", "SimpleFill", ("style", "no"), ("outline_color", colour), ("outline_width", width))
                    : Line(colour, width)
            )
        )
        {
            Colour = colour,
            Size = width,
        };

    public static LayerStyle Raster(IReadOnlyList<Swatch> swatches, bool categories)
    {
        XElement Entry(string name, Swatch swatch) =>
            Element(
                name,
                ("value", double.IsInfinity(swatch.Upper) ? "inf" : $"{swatch.Upper}"),
                ("color", swatch.Colour),
                ("alpha", 255),
                ("label", Literal(swatch.Label))
            );
        var finite = swatches.Select(swatch => swatch.Upper).Where(double.IsFinite).DefaultIfEmpty(0).ToList();
        var renderer = categories
            ? Element("rasterrenderer", ("type", "paletted"), ("band", 1), ("opacity", 1))
                .With(new XElement("colorPalette", swatches.Select(swatch => Entry("paletteEntry", swatch))))
            : Element(
                    "rasterrenderer",
                    ("type", "singlebandpseudocolor"),
                    ("band", 1),
                    ("opacity", 1),
                    ("classificationMin", finite[0]),
                    ("classificationMax", finite[^1])
                )
                .With(
                    new XElement(
                        "rastershader",
                        Element(
                                "colorrampshader",
                                ("colorRampType", "DISCRETE"),
                                ("classificationMode", 2),
                                ("clip", 0)
                            )
                            .With(swatches.Select(swatch => Entry("item", swatch)))
                    )
                );
        return new LayerStyle(new XElement("pipe", renderer)) { Swatches = swatches };
    }

    /// <summary>Points that must stand out from the stations.</summary>
    public static LayerStyle Landmarks { get; } = Plain(Accent, 3, "triangle");

    /// <summary>Draws a table by its legend, or plainly if it has none.</summary>
    public static LayerStyle Vector(Table table, Legend? legend)
    {
        var dimension = DimensionOf(table);
        if (legend is null)
        {
            return dimension == Dimension.Point
                ? Plain("#ffffff", table.RowCount > 1000 ? 0.5 : 1.3, "circle")
                : Outline(dimension, Accent, 0.6);
        }

        var column = table[legend.Column];
        if (dimension == Dimension.Curve)
            return new LayerStyle(Single(Line(Ink, 0.2)), Labels(column.Name));

        bool categories = legend.Categories.Count > 0;
        var swatches = categories
            ? ColourScale.Of(legend.Categories)
            : ColourScale.Of(new Band(column.Name) { Quantity = column.Quantity }, table.Numbers(column.Name));
        // Zones are edged in their own colour, so that no hairline shows between them.
        XElement Paint(Swatch swatch) =>
            dimension == Dimension.Point
                ? Marker(swatch.Colour, 2.2)
                : Symbol(
                    "fill",
                    "SimpleFill",
                    ("color", swatch.Colour),
                    ("outline_color", categories ? swatch.Colour : Ink),
                    ("outline_width", 0.1)
                );
        var entries = swatches.Select(
            (swatch, i) =>
                categories
                    ? Element(
                        "category",
                        ("value", swatch.Upper),
                        ("symbol", i),
                        ("label", Literal(swatch.Label)),
                        ("render", true)
                    )
                    : Element(
                        "range",
                        ("lower", i == 0 ? -1e30 : swatches[i - 1].Upper),
                        ("upper", Math.Min(swatch.Upper, 1e30)),
                        ("symbol", i),
                        ("label", Literal(swatch.Label)),
                        ("render", true)
                    )
        );
        return new LayerStyle(
            Element(
                    "renderer-v2",
                    ("type", categories ? "categorizedSymbol" : "graduatedSymbol"),
                    ("attr", $"\"{column.Name.Replace("\"", "\"\"")}\"")
                )
                .With(
                    new XElement(categories ? "categories" : "ranges", entries),
                    new XElement(
                        "symbols",
                        swatches.Select((swatch, i) => Paint(swatch).With(new XAttribute("name", i)))
                    )
                )
        )
        {
            Swatches = swatches,
            Column = column.Name,
        };
    }

    public static Dimension DimensionOf(Table table) =>
        GeoPackageWriter.TypeOf(table) switch
        {
            OgcGeometryType.MultiPolygon => Dimension.Surface,
            OgcGeometryType.MultiLineString => Dimension.Curve,
            _ => Dimension.Point,
        };

    /// <summary>QGIS runs what stands between [% and %] in labels and legends. An invisible joiner keeps users' text from being taken so.</summary>
    public static string Literal(string text) => text.Replace("[%", "[\u2060%");

    public string ToQml() =>
        Element(
                "qgis",
                ("version", QgisVersion),
                ("styleCategories", "Symbology|Labeling"),
                ("labelsEnabled", HasLabels ? 1 : 0)
            )
            .With(Parts)
            .ToString();

    private static LayerStyle Plain(string colour, double size, string shape) =>
        new(Single(Marker(colour, size, shape))) { Colour = colour, Size = size };

    private static XElement Single(XElement symbol) =>
        Element("renderer-v2", ("type", "singleSymbol"))
            .With(new XElement("symbols", symbol.With(new XAttribute("name", 0))));

    private static XElement Marker(string colour, double size, string shape = "circle") =>
        Symbol(
            "marker",
            "SimpleMarker",
            ("name", shape),
            ("color", colour),
            ("size", size),
            ("outline_color", "#000000"),
            ("outline_width", 0.2)
        );

    private static XElement Line(string colour, double width) =>
        Symbol("line", "SimpleLine", ("line_color", colour), ("line_width", width), ("joinstyle", "round"));

    private static XElement Symbol(string type, string layer, params (string Name, object Value)[] properties) =>
        Element("symbol", ("type", type), ("alpha", 1), ("clip_to_extent", 1))
            .With(
                Element("layer", ("class", layer), ("enabled", 1))
                    .With(
                        Element("Option", ("type", "Map"))
                            .With(
                                properties.Select(property =>
                                    Element(
                                        "Option",
                                        ("type", "QString"),
                                        ("name", property.Name),
                                        ("value", property.Value)
                                    )
                                )
                            )
                    )
            );

    private static XElement Labels(string field) =>
        Element("labeling", ("type", "simple"))
            .With(
                new XElement(
                    "settings",
                    Element(
                            "text-style",
                            ("fieldName", field),
                            ("isExpression", 0),
                            ("fontSize", 7),
                            ("textColor", "51,51,51,255"),
                            ("textOpacity", 1)
                        )
                        .With(
                            Element(
                                "text-buffer",
                                ("bufferDraw", 1),
                                ("bufferSize", 0.6),
                                ("bufferColor", "255,255,255,255"),
                                ("bufferOpacity", 1)
                            )
                        ),
                    Element("placement", ("placement", 2), ("lineAnchorType", 0), ("placementFlags", 9)),
                    Element("rendering", ("drawLabels", 1), ("minFeatureSize", 15))
                )
            );
}
