using System.Xml.Linq;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>Draws the cells or the features of a layer on an SVG map.</summary>
internal sealed class SvgLayerPainter(MapViewport viewport)
{
    // Styles give their sizes in millimetres, as QGIS takes them.
    public const double DotPixelsPerMm = 3;
    public const double LinePixelsPerMm = 4;

    /// <summary>
    /// A vertex is dropped if it is no more pixels than this, across plus down, from the last one kept.
    /// </summary>
    private const double LeastMove = 0.7;

    public XElement Paint(MapLayer layer) =>
        layer.Thumbnail is null ? Features(layer) : Cells(layer.Thumbnail, layer.Style.Swatches);

    /// <summary>The more dots there are, the smaller each is.</summary>
    private static double DotSize(LayerStyle style, int count)
    {
        double pixelsPerMm = count switch
        {
            > 2000 => 1,
            > 300 => 1.8,
            _ => DotPixelsPerMm,
        };
        return pixelsPerMm * style.Size;
    }

    private XElement Cells(Thumbnail picture, IReadOnlyList<Swatch> swatches)
    {
        var bounds = picture.Grid.Bounds;
        var topLeft = viewport.Place(new Coordinate(bounds.MinX, bounds.MaxY));
        var bottomRight = viewport.Place(new Coordinate(bounds.MaxX, bounds.MinY));
        string png = Convert.ToBase64String(picture.ToPng(swatches));
        return Element(
            "image",
            ("x", topLeft.X),
            ("y", topLeft.Y),
            ("width", bottomRight.X - topLeft.X),
            ("height", bottomRight.Y - topLeft.Y),
            ("preserveAspectRatio", "none"),
            ("style", "image-rendering:pixelated"),
            ("href", $"data:image/png;base64,{png}")
        );
    }

    /// <summary>All the features of one colour make one path, which keeps the file small.</summary>
    private XElement Features(MapLayer layer)
    {
        var table = layer.Features!.In(Space.Map);
        var group = Element("g");
        foreach (var shapes in VisibleShapes(table, layer.Style).GroupBy(pair => pair.Colour, pair => pair.Shape))
        {
            string colour = shapes.Key;
            if (layer.Dimension == Dimension.Point)
                group.Add(Points(shapes, colour, DotSize(layer.Style, table.RowCount)));
            else
                group.Add(Outlines(shapes, colour, layer.Style));
        }

        return group;
    }

    /// <summary>Leaves out what is outside the view, and what has no value to be coloured by.</summary>
    private IEnumerable<(Geometry Shape, string Colour)> VisibleShapes(Table table, LayerStyle style)
    {
        bool isByValue = style.Swatches.Count > 0;
        var values = isByValue ? table.Numbers(style.Column!) : [];
        Swatch[] swatches = [.. style.Swatches];
        for (int row = 0; row < table.RowCount; row++)
        {
            var shape = table.Geometry![row];
            if (shape is null || shape.IsEmpty || !viewport.Bounds.Intersects(shape.EnvelopeInternal))
                continue;

            if (!isByValue)
                yield return (shape, style.Colour);
            else if (!double.IsNaN(values[row]))
                yield return (shape, swatches[ColourScale.IndexOf(swatches, values[row])].Colour);
        }
    }

    private XElement Points(IEnumerable<Geometry> shapes, string colour, double size)
    {
        var points = shapes.SelectMany(shape => shape.Coordinates).Select(viewport.Place).ToList();
        return RimmedDots(points, colour, size);
    }

    /// <summary>Filled with the colour if the layer is coloured by value, and otherwise drawn in it.</summary>
    private XElement Outlines(IEnumerable<Geometry> shapes, string colour, LayerStyle style)
    {
        var lines = shapes.SelectMany(shape => LinearComponentExtracter.GetLines(shape)).Cast<LineString>();
        bool isFilled = style.Swatches.Count > 0;
        return Element(
            "path",
            ("d", string.Concat(lines.Select(Trace))),
            ("fill", isFilled ? colour : "none"),
            ("fill-rule", "evenodd"),
            ("stroke", isFilled ? "#555" : colour),
            ("stroke-width", isFilled ? 0.4 : LinePixelsPerMm * style.Size),
            ("stroke-linejoin", "round")
        );
    }

    private string Trace(LineString line)
    {
        List<SvgPoint> kept = [];
        foreach (var vertex in line.Coordinates)
        {
            var point = viewport.Place(vertex);
            if (kept.Count == 0 || Math.Abs(point.X - kept[^1].X) + Math.Abs(point.Y - kept[^1].Y) > LeastMove)
                kept.Add(point);
        }

        if (kept.Count < 2)
            return "";
        return line.IsClosed ? Line(kept) + "z" : Line(kept);
    }
}
