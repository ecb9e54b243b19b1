using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>
/// How QGIS draws a layer: the elements that go in a .qml file, or inside a project's layer. Written as QGIS 3.22 does.
/// </summary>
internal sealed class LayerStyle(params XElement[] parts)
{
    private const string Ink = "#333333";
    private const string Accent = "#0072b2";
    private const string White = "#ffffff";
    private const string Black = "#000000";
    private const double MarkerMm = 2.2;

    /// <summary>A layer of more points than this gets small markers.</summary>
    private const int ManyPoints = 1000;

    /// <summary>Points that must stand out from the stations.</summary>
    public static LayerStyle Landmarks { get; } = PlainMarkers(Accent, size: 3, "triangle");

    /// <summary>Copies, since an element can have only one parent.</summary>
    public IEnumerable<XElement> Parts => parts.Select(part => new XElement(part));

    public bool HasLabels => parts.Any(part => part.Name == "labeling");

    /// <summary>The legend of a layer that is coloured by value.</summary>
    public IReadOnlyList<Swatch> Swatches { get; private init; } = [];

    /// <summary>The column that a vector layer is coloured by.</summary>
    public string? Column { get; private init; }

    /// <summary>That of a layer with one colour.</summary>
    public string Colour { get; private init; } = Ink;

    /// <summary>Of markers, or the width of lines, in millimetres.</summary>
    public double Size { get; private init; } = MarkerMm;

    /// <summary>A thin line for a coast or the edge of a region.</summary>
    public static LayerStyle Outline(Dimension dimension, string colour = Ink, double width = 0.18)
    {
        var symbol = dimension == Dimension.Surface ? QgisSymbol.Hollow(colour, width) : QgisSymbol.Line(colour, width);
        return new LayerStyle(VectorRenderer.SingleSymbol(symbol)) { Colour = colour, Size = width };
    }

    public static LayerStyle Raster(IReadOnlyList<Swatch> swatches, bool categories)
    {
        var renderer = categories ? RasterRenderer.Paletted(swatches) : RasterRenderer.Stepped(swatches);
        return new LayerStyle(new XElement("pipe", renderer)) { Swatches = swatches };
    }

    /// <summary>Draws a table by its legend, or plainly if it has none.</summary>
    public static LayerStyle Vector(Table table, Legend? legend)
    {
        var dimension = DimensionOf(table);
        if (legend is null)
            return IsTopEdge(table) ? Outline(dimension, Black, width: 1) : Plain(dimension, table.RowCount);

        var column = table[legend.Column];
        if (dimension == Dimension.Curve)
            return LabelledLines(column);
        if (legend.Categories.Count > 0)
            return ByCategory(dimension, column, legend.Categories);
        return ByValue(dimension, column, table.Numbers(column.Name));
    }

    public static Dimension DimensionOf(Table table) =>
        LayerGeometry.TypeOf(table) switch
        {
            OgcGeometryType.MultiPolygon => Dimension.Surface,
            OgcGeometryType.MultiLineString => Dimension.Curve,
            _ => Dimension.Point,
        };

    public string ToQml()
    {
        var qml = Element(
            "qgis",
            ("version", QgisXml.Version),
            ("styleCategories", "Symbology|Labeling"),
            ("labelsEnabled", QgisXml.Flag(HasLabels))
        );
        return qml.With(Parts).ToString();
    }

    /// <summary>By custom, the top edge of a fault is drawn heavier than its outline.</summary>
    private static bool IsTopEdge(Table table) =>
        DimensionOf(table) == Dimension.Curve && table.Columns.Any(column => column.Quantity.Measure == "fault top");

    private static LayerStyle Plain(Dimension dimension, int rowCount)
    {
        if (dimension != Dimension.Point)
            return Outline(dimension, Accent, width: 0.6);
        double size = rowCount > ManyPoints ? 0.5 : 1.3;
        return PlainMarkers(White, size, "circle");
    }

    private static LayerStyle PlainMarkers(string colour, double size, string shape)
    {
        var marker = QgisSymbol.Marker(colour, size, shape);
        return new LayerStyle(VectorRenderer.SingleSymbol(marker)) { Colour = colour, Size = size };
    }

    private static LayerStyle LabelledLines(Column column)
    {
        var line = QgisSymbol.Line(Ink, width: 0.2);
        return new LayerStyle(VectorRenderer.SingleSymbol(line), VectorRenderer.LineLabels(column.Name));
    }

    private static LayerStyle ByCategory(Dimension dimension, Column column, IReadOnlyList<Category> categories)
    {
        var swatches = ColourScale.Of(categories);

        // Zones are edged in their own colour, so that no hairline shows between them.
        var symbols = swatches.Select(swatch => Filled(dimension, swatch.Colour, edge: swatch.Colour));
        var renderer = VectorRenderer.Categorized(column.Name, swatches, symbols);
        return new LayerStyle(renderer) { Swatches = swatches, Column = column.Name };
    }

    private static LayerStyle ByValue(Dimension dimension, Column column, IEnumerable<double> values)
    {
        var swatches = ColourScale.Of(new Band(column.Name) { Quantity = column.Quantity }, values);
        var symbols = swatches.Select(swatch => Filled(dimension, swatch.Colour, edge: Ink));
        var renderer = VectorRenderer.Graduated(column.Name, swatches, symbols);
        return new LayerStyle(renderer) { Swatches = swatches, Column = column.Name };
    }

    private static XElement Filled(Dimension dimension, string colour, string edge) =>
        dimension == Dimension.Point ? QgisSymbol.Marker(colour, MarkerMm, "circle") : QgisSymbol.Fill(colour, edge);
}
