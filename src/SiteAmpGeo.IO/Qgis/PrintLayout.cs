using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>An A4 landscape sheet for a report: title, map with a graticule, legend, scale bar and a line of sources.</summary>
internal static class PrintLayout
{
    /// <summary>QGIS's numbers for the types of item.</summary>
    private const int Page = 65638,
        Map = 65639,
        Label = 65641,
        Legend = 65642,
        ScaleBar = 65646;

    /// <summary>The most room that the map may take, in millimetres.</summary>
    private const double MapWidth = 208,
        MapHeight = 160;

    private const string MapId = "{00000000-0000-4000-8000-000000000001}";

    public static XElement Build(
        string title,
        string footnote,
        IEnumerable<(XElement Node, int RasterSwatches)> legendNodes,
        Crs crs,
        Envelope view
    )
    {
        double unitsPerMm = Math.Max(view.Width / MapWidth, view.Height / MapHeight);
        double width = view.Width / unitsPerMm,
            height = view.Height / unitsPerMm;
        double metres = MapWidth * unitsPerMm * (crs.IsGeographic ? GdalFrame.MetresPerDegree(view.Centre.Y).East : 1);
        double segment = Numeral.NiceStep(metres / 20),
            unit = segment >= 1000 ? 1000 : 1;

        return Element("Layout", ("name", "Map"), ("units", "mm"), ("printResolution", 300))
            .With(
                new XElement("PageCollection", Item(Page, 0, 0, 297, 210, ("background", true))),
                Item(
                        Map,
                        16,
                        20,
                        width,
                        height,
                        ("uuid", MapId),
                        ("frame", true),
                        ("background", true),
                        ("outlineWidthM", "0.3,mm")
                    )
                    .With(
                        Element(
                            "Extent",
                            ("xmin", view.MinX),
                            ("ymin", view.MinY),
                            ("xmax", view.MaxX),
                            ("ymax", view.MaxY)
                        ),
                        new XElement("crs", QgisProject.Describe(crs)),
                        Graticule(Numeral.NiceStep(metres / 100_000 / 7))
                    ),
                Text(title, 16, 7, 270, 10, 15),
                Text(footnote, 16, 198, 270, 9, 7.5),
                Item(
                        Legend,
                        21 + width,
                        18,
                        62,
                        130,
                        ("map_uuid", MapId),
                        ("title", ""),
                        ("resizeToContents", 1),
                        ("symbolWidth", 7),
                        ("symbolHeight", 4),
                        ("wrapChar", "\n"),
                        ("rasterBorder", 0)
                    )
                    .With(
                        new XElement(
                            "styles",
                            new[] { "subgroup", "symbol", "symbolLabel" }.Select(style =>
                                Element(
                                        "style",
                                        ("name", style),
                                        ("marginTop", style == "subgroup" ? 4 : 1.5),
                                        ("marginLeft", style == "symbolLabel" ? 2 : 0)
                                    )
                                    .With(Font("styleFont", 9))
                            )
                        ),
                        new XElement(
                            "layer-tree-group",
                            legendNodes.Select(entry => LegendEntry(entry.Node, entry.RasterSwatches))
                        )
                    ),
                Item(
                        ScaleBar,
                        15,
                        26 + height,
                        60,
                        11,
                        ("mapUuid", MapId),
                        ("style", "Single Box"),
                        ("unitType", "meters"),
                        ("unitLabel", unit == 1 ? "m" : "km"),
                        ("numMapUnitsPerScaleBarUnit", unit),
                        ("numUnitsPerSegment", segment),
                        ("numSegments", 2),
                        ("numSegmentsLeft", 0),
                        ("height", 1.5),
                        ("labelBarSpace", 1.5),
                        ("boxContentSpace", 1),
                        ("segmentSizeMode", 0)
                    )
                    .With(Style(8))
            );
    }

    /// <summary>Wraps the title, which would run off the page, and leaves out a raster's first line, "Band 1 (Gray)".</summary>
    private static XElement LegendEntry(XElement node, int rasterSwatches)
    {
        var lines = node.Attribute("name")!
            .Value.Split(' ')
            .Aggregate(new List<string>(), (done, word) =>
                done.Count > 0 && done[^1].Length + word.Length < 30
                    ? [.. done[..^1], $"{done[^1]} {word}"]
                    : [.. done, word]
            );
        return node.With(
            new XElement(
                "customproperties",
                Element("Option", ("type", "Map"))
                    .With(
                        Element(
                            "Option",
                            ("type", "QString"),
                            ("name", "legend/title-label"),
                            ("value", string.Join('\n', lines))
                        ),
                        rasterSwatches == 0
                            ? null
                            : Element(
                                "Option",
                                ("type", "QString"),
                                ("name", "legend/node-order"),
                                ("value", string.Join(',', Enumerable.Range(1, rasterSwatches)))
                            )
                    )
            )
        );
    }

    private static XElement Graticule(double degrees) =>
        Element(
                "ComposerMapGrid",
                ("name", "Graticule"),
                ("show", 1),
                ("gridStyle", 3),
                ("intervalX", degrees),
                ("intervalY", degrees),
                ("gridFrameStyle", 3),
                ("gridFrameWidth", 1.2),
                ("gridFramePenThickness", 0.2),
                ("showAnnotation", 1),
                ("annotationFormat", 3),
                ("annotationPrecision", Math.Max(0, (int)Math.Ceiling(-Math.Log10(degrees) - 1e-9))),
                ("leftAnnotationDisplay", 1),
                ("bottomAnnotationDisplay", 2),
                ("rightAnnotationDisplay", 3),
                ("topAnnotationDisplay", 3),
                ("leftFrameDivisions", 1),
                ("rightFrameDivisions", 1),
                ("topFrameDivisions", 2),
                ("bottomFrameDivisions", 2),
                ("leftAnnotationPosition", 1),
                ("bottomAnnotationPosition", 1),
                ("leftAnnotationDirection", 1),
                ("frameAnnotationDistance", 1)
            )
            .With(QgisProject.Describe(Crs.Jgd2011), Style(8));

    private static XElement Text(string text, double x, double y, double width, double height, double points) =>
        Item(
                Label,
                x,
                y,
                width,
                height,
                ("labelText", LayerStyle.Literal(text)),
                ("htmlState", 0),
                ("halign", 1),
                ("valign", 32),
                ("marginX", 0),
                ("marginY", 0)
            )
            .With(Font("LabelFont", points));

    private static XElement Font(string name, double points) =>
        Element(name, ("description", $"Sans Serif,{points},-1,5,50,0,0,0,0,0"), ("style", ""));

    private static XElement Style(double points) =>
        Element(
            "text-style",
            ("fontSize", points),
            ("fontSizeUnit", "Point"),
            ("textColor", "0,0,0,255"),
            ("textOpacity", 1)
        );

    private static XElement Item(
        int type,
        double x,
        double y,
        double width,
        double height,
        params (string, object)[] more
    ) =>
        Element(
            "LayoutItem",
            [
                ("type", type),
                ("position", $"{x},{y},mm"),
                ("size", $"{width},{height},mm"),
                (
                    "zValue",
                    type == Page ? 0
                    : type == Map ? 1
                    : 2
                ),
                ("visibility", 1),
                .. more,
            ]
        );
}
