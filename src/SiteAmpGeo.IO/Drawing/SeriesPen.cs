using System.Xml.Linq;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>Draws one series of a figure, in its own colour.</summary>
/// <param name="series">What is drawn.</param>
/// <param name="index">Its place in the figure, which picks the colour.</param>
internal sealed class SeriesPen(Series series, int index)
{
    // Above these counts of points, marks are drawn finer so that they do not hide each other.
    private const int Many = 100;
    private const int VeryMany = 2000;

    private const double SquareSide = 9;
    private const double KeyLength = 26;
    private const double KeyTextLeft = 34;

    /// <summary>Okabe and Ito's colours, which people with any common colour blindness can tell apart.</summary>
    private static readonly string[] Colours =
    [
        "#0072b2",
        "#d55e00",
        "#222222",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#888888",
    ];

    private readonly string colour = Colours[index % Colours.Length];

    public string Label { get; } = Language.ShowTitle(series.Label);

    public XElement Plot(Ruler x, Ruler y) => Marks(Place(series.Y, x, y));

    /// <summary>The shading between the lower and the upper edge, if the series has both.</summary>
    public XElement? Interval(Ruler x, Ruler y)
    {
        if (series.Lower is null || series.Upper is null)
            return null;

        var there = Place(series.Lower, x, y);
        var back = Place(series.Upper, x, y);
        back.Reverse();
        var outline = there.Concat(back).Where(point => point.IsFinite);
        return Element("path", ("d", Line(outline)), ("fill", colour), ("opacity", 0.18));
    }

    /// <summary>Its entry in the legend.</summary>
    public XElement Key(double left, double y, double sheetWidth)
    {
        bool isLine = series.Mark is not (Mark.Dots or Mark.Squares);
        List<SvgPoint> sample = isLine ? [new(left, y), new(left + KeyLength, y)] : [new(left + KeyLength / 2, y)];
        var text = Text(Label, left + KeyTextLeft, y + ToBaseline, "start");

        // A font is fitted for bold capitals, so the sheet's whole width stands for the room beside the key.
        return Element("g").With(Marks(sample), Shrunk(text, sheetWidth));
    }

    private static string SquareAt(SvgPoint centre)
    {
        double left = centre.X - SquareSide / 2;
        double top = centre.Y - SquareSide / 2;
        return $"M{left:0.#} {top:0.#}h{SquareSide}v{SquareSide}h-{SquareSide}z";
    }

    private List<SvgPoint> Place(IReadOnlyList<double> values, Ruler x, Ruler y) =>
        [.. series.X.Zip(values, (across, up) => new SvgPoint(x.Place(across), y.Place(up)))];

    private XElement Marks(List<SvgPoint> points) =>
        series.Mark switch
        {
            Mark.Dots => RoundMarks(points),
            Mark.Squares => SquareMarks(points),
            _ => Curve(points),
        };

    private XElement RoundMarks(List<SvgPoint> points)
    {
        double radius = points.Count switch
        {
            > VeryMany => 1.2,
            > Many => 2.4,
            _ => 3.6,
        };
        double opacity = points.Count > Many ? 0.55 : 1;
        return Dots(points.Where(point => point.IsFinite), colour, 2 * radius, ("opacity", opacity));
    }

    private XElement SquareMarks(List<SvgPoint> points)
    {
        string data = string.Concat(points.Where(point => point.IsFinite).Select(SquareAt));
        return Element("path", ("d", data), ("fill", colour), ("stroke", "white"));
    }

    private XElement Curve(List<SvgPoint> points) =>
        Element(
            "path",
            ("d", Line(points)),
            ("fill", "none"),
            ("stroke", colour),
            ("stroke-width", points.Count > VeryMany ? 0.8 : 1.8),
            ("stroke-linejoin", "round"),
            ("stroke-dasharray", series.Mark == Mark.Dashed ? "6 4" : "none")
        );
}
