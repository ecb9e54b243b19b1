using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>The legend beside an SVG map: a row for each swatch, or for each layer of one colour.</summary>
/// <param name="layers">From the top down.</param>
/// <param name="left">Its left edge on the sheet.</param>
internal sealed class SvgMapLegend(IReadOnlyList<MapLayer> layers, double left)
{
    private const double FirstRowY = MapViewport.Top + 10;
    private const double LabelLeft = 26;
    private const double LetterWidth = 7.2;

    // The room that it needs besides its labels.
    private const double ExtraWidth = 40;
    private const double ExtraHeight = 12;

    private const double MarkWidth = 19;
    private const double MarkHeight = 14;
    private const double LeastDotSize = 4;

    private readonly List<Row> rows = [.. layers.SelectMany(RowsOf)];

    public double Right => left + ExtraWidth + LetterWidth * rows.Max(row => TextWidth.Of(row.Label));

    public double Height => LegendRowHeight * rows.Count + ExtraHeight;

    public IEnumerable<XElement> Draw()
    {
        for (int i = 0; i < rows.Count; i++)
        {
            var (mark, label) = rows[i];
            double y = FirstRowY + LegendRowHeight * i;
            var text = Text(label, mark is null ? 0 : LabelLeft, ToBaseline, "start");
            yield return Element("g", ("transform", $"translate({left:0} {y})")).With(mark, text);
        }
    }

    private static IEnumerable<Row> RowsOf(MapLayer layer)
    {
        var style = layer.Style;
        bool isPoints = layer.Dimension == Dimension.Point;
        if (style.Swatches.Count == 0)
        {
            yield return new Row(isPoints ? Dot(style.Colour, style) : Stroke(style), Language.ShowTitle(layer.Title));
            yield break;
        }

        // A blank row in place of a heading: the title of the picture itself is over the map.
        yield return new Row(Mark: null, Label: "");
        foreach (var swatch in style.Swatches.Reverse())
            yield return new Row(isPoints ? Dot(swatch.Colour, style) : Patch(swatch.Colour), swatch.ShownLabel);
    }

    private static XElement Dot(string colour, LayerStyle style)
    {
        double size = Math.Max(LeastDotSize, SvgLayerPainter.DotPixelsPerMm * style.Size);
        return RimmedDots([new SvgPoint(X: 9, Y: 0)], colour, size);
    }

    private static XElement Stroke(LayerStyle style)
    {
        double width = SvgLayerPainter.LinePixelsPerMm * style.Size;
        return Element("path", ("d", $"M0 0h{MarkWidth}"), ("stroke", style.Colour), ("stroke-width", width));
    }

    private static XElement Patch(string colour) =>
        Element(
            "rect",
            ("y", -MarkHeight / 2),
            ("width", MarkWidth),
            ("height", MarkHeight),
            ("fill", colour),
            ("stroke", "#888"),
            ("stroke-width", 0.5)
        );

    private sealed record Row(XElement? Mark, string Label);
}
