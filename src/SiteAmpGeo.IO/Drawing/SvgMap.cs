using System.Xml.Linq;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>Draws layers as a map in SVG, with a legend, a scale bar and ticks of longitude and latitude.</summary>
internal sealed class SvgMap
{
    private const double Left = 58,
        Top = 44,
        MostWidth = 500,
        MostHeight = 480,
        Row = 19;
    private readonly GdalFrame frame;
    private readonly Envelope view;
    private readonly double width,
        height,
        metresWide;
    private readonly Dictionary<MapLayer, XElement> drawn = [];

    /// <param name="frame">The run's systems.</param>
    /// <param name="view">In the map's system.</param>
    public SvgMap(GdalFrame frame, Envelope view)
    {
        var (perX, perY) = frame.Map.IsGeographic ? GdalFrame.MetresPerDegree(view.Centre.Y) : (1, 1);
        double scale = Math.Min(MostWidth / (view.Width * perX), MostHeight / (view.Height * perY));
        (this.frame, this.view, metresWide, width, height) = (
            frame,
            view,
            view.Width * perX,
            view.Width * perX * scale,
            view.Height * perY * scale
        );
    }

    /// <param name="title">Above it.</param>
    /// <param name="layers">From the top down.</param>
    public XElement Draw(string title, IReadOnlyList<MapLayer> layers)
    {
        var keys = layers.SelectMany(Keys).ToList();
        double legend = Left + Math.Max(width, 220) + 24;
        return Sheet(
                title,
                Math.Ceiling(legend + 40 + 7.2 * keys.Max(key => WidthOf(key.Label))),
                Math.Max(height + 64, Row * keys.Count + 12) + Top
            )
            .With(
                Element(
                        "svg",
                        ("x", Left),
                        ("y", Top),
                        ("width", Math.Round(width, 1)),
                        ("height", Math.Round(height, 1))
                    )
                    .With(
                        Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "#f4f6f8")),
                        layers
                            .Reverse()
                            .Select(layer => new XElement(
                                drawn.TryGetValue(layer, out var known) ? known : drawn[layer] = Paint(layer)
                            )),
                        Element(
                            "rect",
                            ("width", "100%"),
                            ("height", "100%"),
                            ("fill", "none"),
                            ("stroke", "#444"),
                            ("stroke-width", 2)
                        )
                    ),
                Ticks(alongBottom: true),
                Ticks(alongBottom: false),
                ScaleBar(),
                keys.Select(
                    (key, i) =>
                        Element("g", ("transform", $"translate({legend:0} {Top + 10 + Row * i})"))
                            .With(key.Mark, Text(key.Label, key.Mark is null ? 0 : 26, 4, "start"))
                )
            );
    }

    private static XElement Outlined(IEnumerable<(double X, double Y)> points, string colour, double size) =>
        Element("g").With(Dots(points, "#000", size + 1.4), Dots(points, colour, size));

    private static IEnumerable<(XElement? Mark, string Label)> Keys(MapLayer layer)
    {
        XElement Mark(string colour, bool filled) =>
            layer.Dimension == Dimension.Point ? Outlined([(9, 0)], colour, Math.Max(4, 3 * layer.Style.Size))
            : filled
                ? Element(
                    "rect",
                    ("y", -7),
                    ("width", 19),
                    ("height", 14),
                    ("fill", colour),
                    ("stroke", "#888"),
                    ("stroke-width", 0.5)
                )
            : Element("path", ("d", "M0 0h19"), ("stroke", colour), ("stroke-width", 4 * layer.Style.Size));

        // The title of the picture itself is over the map.
        return layer.Style.Swatches is [_, ..] swatches
            ? swatches
                .Reverse()
                .Select(swatch => ((XElement?)Mark(swatch.Colour, true), swatch.Label))
                .Prepend((null, ""))
            : [(Mark(layer.Style.Colour, false), layer.Title)];
    }

    private (double X, double Y) Place(Coordinate point) =>
        ((point.X - view.MinX) / view.Width * width, (view.MaxY - point.Y) / view.Height * height);

    private XElement Paint(MapLayer layer)
    {
        var (style, swatches) = (layer.Style, layer.Style.Swatches);
        if (layer.Thumbnail is { } picture)
        {
            var (from, to) = (
                Place(new Coordinate(picture.Grid.Bounds.MinX, picture.Grid.Bounds.MaxY)),
                Place(new Coordinate(picture.Grid.Bounds.MaxX, picture.Grid.Bounds.MinY))
            );
            return Element(
                "image",
                ("x", from.X),
                ("y", from.Y),
                ("width", to.X - from.X),
                ("height", to.Y - from.Y),
                ("preserveAspectRatio", "none"),
                ("style", "image-rendering:pixelated"),
                ("href", $"data:image/png;base64,{Convert.ToBase64String(picture.ToPng(swatches))}")
            );
        }

        var table = layer.Features!.In(Space.Map);
        var values = swatches.Count > 0 ? table.Numbers(style.Column!) : default;
        var groups = Enumerable
            .Range(0, table.RowCount)
            .Where(row =>
                table.Geometry![row] is { IsEmpty: false } shape
                && view.Intersects(shape.EnvelopeInternal)
                && (values.IsDefault || !double.IsNaN(values[row]))
            )
            .GroupBy(
                row => values.IsDefault ? style.Colour : swatches[ColourScale.IndexOf(swatches, values[row])].Colour,
                row => table.Geometry![row]!
            );
        return Element("g")
            .With(
                groups.Select(group =>
                    layer.Dimension == Dimension.Point
                        ? Outlined(
                            [.. group.SelectMany(shape => shape.Coordinates).Select(Place)],
                            group.Key,
                            (
                                table.RowCount > 2000 ? 1
                                : table.RowCount > 300 ? 1.8
                                : 3
                            ) * style.Size
                        )
                        : Element(
                            "path",
                            (
                                "d",
                                string.Concat(
                                    group.SelectMany(shape => LinearComponentExtracter.GetLines(shape)).Select(Trace)
                                )
                            ),
                            ("fill", values.IsDefault ? "none" : group.Key),
                            ("fill-rule", "evenodd"),
                            ("stroke", values.IsDefault ? group.Key : "#555"),
                            ("stroke-width", values.IsDefault ? 4 * style.Size : 0.4),
                            ("stroke-linejoin", "round")
                        )
                )
            );
    }

    /// <summary>Vertices within half a pixel of the last are dropped.</summary>
    private string Trace(Geometry line)
    {
        List<(double X, double Y)> points = [];
        foreach (
            var point in line
                .Coordinates.Select(Place)
                .Where(point =>
                    points.Count == 0 || Math.Abs(point.X - points[^1].X) + Math.Abs(point.Y - points[^1].Y) > 0.7
                )
        )
        {
            points.Add(point);
        }

        return points.Count < 2 ? "" : Line(points) + (((LineString)line).IsClosed ? "z" : "");
    }

    private IEnumerable<XElement> Ticks(bool alongBottom)
    {
        const int Steps = 64;
        double[] shares = [.. Enumerable.Range(0, Steps + 1).Select(i => (double)i / Steps)];
        var edge = new Locations(
            frame,
            Space.Map,
            shares.Select(share => view.MinX + (alongBottom ? share * view.Width : 0)),
            shares.Select(share => view.MinY + (alongBottom ? 0 : share * view.Height))
        );
        var degrees = alongBottom ? edge.Longitude : edge.Latitude;
        if (!(degrees[^1] > degrees[0]))
            yield break;
        double step = Numeral.NiceStep((degrees[^1] - degrees[0]) * 80 / Math.Max(80, alongBottom ? width : height));
        for (int i = 0; i < Steps; i++)
        {
            double tick = Math.Ceiling(degrees[i] / step) * step,
                share = (i + (tick - degrees[i]) / (degrees[i + 1] - degrees[i])) / Steps;
            if (!(tick < degrees[i + 1]))
                continue;
            string label = $"{Numeral.Format(Math.Abs(tick), 9)}°{(alongBottom ? "EW" : "NS")[tick < 0 ? 1 : 0]}";
            var (x, y) = alongBottom ? (Left + share * width, Top + height) : (Left, Top + height - share * height);
            yield return Element("path", ("d", $"M{x:0.#} {y:0.#}{(alongBottom ? "v5" : "h-5")}"), ("stroke", "#444"));
            yield return Text(
                label,
                alongBottom ? x : x - 7,
                y + (alongBottom ? 17 : 4),
                alongBottom ? "middle" : "end",
                ("font-size", 11)
            );
        }
    }

    private XElement ScaleBar()
    {
        double metres = Numeral.NiceStep(metresWide / width * 70),
            length = metres / metresWide * width;
        return Element("g", ("transform", $"translate({Left} {Top + height + 36:0})"))
            .With(
                Element("rect", ("width", Math.Round(length, 1)), ("height", 6), ("fill", "white"), ("stroke", "#000")),
                Element("rect", ("width", Math.Round(length / 2, 1)), ("height", 6)),
                Text(metres >= 1000 ? $"{metres / 1000} km" : $"{metres} m", length + 8, 8, "start", ("font-size", 12))
            );
    }
}
