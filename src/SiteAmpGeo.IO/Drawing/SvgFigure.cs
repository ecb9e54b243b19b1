using System.Xml.Linq;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>Draws a figure as SVG.</summary>
internal static class SvgFigure
{
    private const double SheetWidth = 720;

    // The edges of the plot, in pixels.
    private const double Left = 76;
    private const double Right = SheetWidth - 24;
    private const double Top = 44;
    private const double Bottom = 384;

    // Where the text round it stands.
    private const double XTickBaseline = Bottom + 18;
    private const double XTitleBaseline = Bottom + 38;
    private const double YTickRight = Left - 7;
    private const double YTitleBaseline = 17;
    private const double YTickRoom = YTickRight - YTitleBaseline - 2;
    private const double LegendTop = Bottom + 60;

    /// <summary>The legend has two columns if no label has more letters than this.</summary>
    private const int LettersPerColumn = 42;

    public static XElement Draw(Figure figure)
    {
        var x = new Ruler(figure.X, figure.Series.SelectMany(series => series.X), Left, Right);
        var y = new Ruler(figure.Y, figure.Series.SelectMany(HeightsOf), Bottom, Top);
        var pens = figure.Series.Select((series, i) => new SeriesPen(series, i)).ToList();

        var labelled = pens.FindAll(pen => pen.Label.Length > 0);
        int legendColumns = labelled.All(pen => TextWidth.Of(pen.Label) <= LettersPerColumn) ? 2 : 1;
        double legendRows = Math.Ceiling((double)labelled.Count / legendColumns);

        var sheet = Sheet(Language.ShowTitle(figure.Title), SheetWidth, LegendTop + LegendRowHeight * legendRows);
        return sheet.With(
            GridLines(x, y),
            TickLabels(x, y),
            AxisTitles(figure),
            pens.Select(pen => pen.Interval(x, y)),
            pens.Select(pen => pen.Plot(x, y)),
            Border(),
            Keys(labelled, legendColumns)
        );
    }

    private static IEnumerable<double> HeightsOf(Series series) =>
        series.Y.Concat(series.Lower ?? []).Concat(series.Upper ?? []);

    private static IEnumerable<XElement> GridLines(Ruler x, Ruler y)
    {
        foreach (var tick in x.Ticks)
        {
            double across = x.Place(tick.Value);
            yield return GridLine(new SvgPoint(across, Top), new SvgPoint(across, Bottom), tick.IsLabelled);
        }

        foreach (var tick in y.Ticks)
        {
            double down = y.Place(tick.Value);
            yield return GridLine(new SvgPoint(Left, down), new SvgPoint(Right, down), tick.IsLabelled);
        }
    }

    private static XElement GridLine(SvgPoint from, SvgPoint to, bool isStrong) =>
        Element("path", ("d", Line([from, to])), ("stroke", isStrong ? "#d8d8d8" : "#efefef"));

    private static IEnumerable<XElement> TickLabels(Ruler x, Ruler y)
    {
        foreach (var (value, label) in x.Labels())
            yield return Text(label, x.Place(value), XTickBaseline, "middle");
        foreach (var (value, label) in y.Labels())
            yield return Shrunk(Text(label, YTickRight, y.Place(value) + ToBaseline, "end"), YTickRoom);
    }

    private static IEnumerable<XElement> AxisTitles(Figure figure)
    {
        const double Centre = (Left + Right) / 2;
        const double Middle = (Top + Bottom) / 2;
        string upTheSide = $"translate({YTitleBaseline} {Middle}) rotate(-90)";
        string across = Language.ShowTitle(figure.X.Label);
        string up = Language.ShowTitle(figure.Y.Label);
        yield return Shrunk(Text(across, Centre, XTitleBaseline, "middle"), SheetWidth);
        yield return Shrunk(Text(up, x: 0, y: 0, "middle", ("transform", upTheSide)), LegendTop);
    }

    private static XElement Border() =>
        Element(
            "rect",
            ("x", Left),
            ("y", Top),
            ("width", Right - Left),
            ("height", Bottom - Top),
            ("fill", "none"),
            ("stroke", FrameColour)
        );

    private static IEnumerable<XElement> Keys(List<SeriesPen> pens, int columns)
    {
        const double ColumnWidth = (Right - Left) / 2;
        for (int i = 0; i < pens.Count; i++)
        {
            var (row, column) = Math.DivRem(i, columns);
            yield return pens[i].Key(Left + column * ColumnWidth, LegendTop + row * LegendRowHeight, SheetWidth);
        }
    }
}
