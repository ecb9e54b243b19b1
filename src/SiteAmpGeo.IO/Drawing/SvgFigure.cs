using System.Xml.Linq;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>Draws a figure as SVG.</summary>
internal static class SvgFigure
{
    private const double Width = 720,
        Left = 76,
        Right = Width - 24,
        Top = 44,
        Bottom = 384,
        LegendRow = 19;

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

    public static XElement Draw(Figure figure)
    {
        var x = new Ruler(figure.X, figure.Series.SelectMany(s => s.X), Left, Right);
        var y = new Ruler(
            figure.Y,
            figure.Series.SelectMany(s => s.Y.Concat(s.Lower ?? []).Concat(s.Upper ?? [])),
            Bottom,
            Top
        );
        var labelled = figure.Series.Index().Where(pair => pair.Item.Label.Length > 0).ToList();
        int across = labelled.All(pair => WidthOf(pair.Item.Label) <= 42) ? 2 : 1;
        double height = Bottom + 60 + LegendRow * Math.Ceiling((double)labelled.Count / across);
        return Sheet(figure.Title, Width, height)
            .With(
                x.Ticks.Select(tick => Rule(x.Place(tick.Value), Top, x.Place(tick.Value), Bottom, tick.Labelled)),
                y.Ticks.Select(tick => Rule(Left, y.Place(tick.Value), Right, y.Place(tick.Value), tick.Labelled)),
                x.Ticks.Where(tick => tick.Labelled)
                    .Select(tick => Text(Numeral.Format(tick.Value, 8), x.Place(tick.Value), Bottom + 18, "middle")),
                y.Ticks.Where(tick => tick.Labelled)
                    .Select(tick => Text(Numeral.Format(tick.Value, 8), Left - 7, y.Place(tick.Value) + 4, "end")),
                Text(figure.X.Label, (Left + Right) / 2, Bottom + 38, "middle"),
                Text(figure.Y.Label, 0, 0, "middle", ("transform", $"translate(17 {(Top + Bottom) / 2}) rotate(-90)")),
                figure.Series.Select((series, i) => Interval(series, x, y, i)),
                figure.Series.Select(
                    (series, i) =>
                        Marks(series.Mark, [.. series.X.Zip(series.Y, (a, b) => (x.Place(a), y.Place(b)))], i)
                ),
                Element(
                    "rect",
                    ("x", Left),
                    ("y", Top),
                    ("width", Right - Left),
                    ("height", Bottom - Top),
                    ("fill", "none"),
                    ("stroke", "#444")
                ),
                labelled.Select(
                    (pair, n) =>
                        Key(
                            pair.Item,
                            pair.Index,
                            Left + n % across * (Right - Left) / 2,
                            Bottom + 60 + n / across * LegendRow
                        )
                )
            );
    }

    private static XElement Key(Series series, int index, double x, double y) =>
        Element("g")
            .With(
                Marks(
                    series.Mark,
                    series.Mark is Mark.Dots or Mark.Squares ? [(x + 13, y)] : [(x, y), (x + 26, y)],
                    index
                ),
                Text(series.Label, x + 34, y + 4, "start")
            );

    private static XElement Marks(Mark mark, (double X, double Y)[] points, int index)
    {
        string colour = Colours[index % Colours.Length];
        var shown = points.Where(point => double.IsFinite(point.X + point.Y));
        double radius =
            points.Length > 2000 ? 1.2
            : points.Length > 100 ? 2.4
            : 3.6;
        return mark switch
        {
            Mark.Dots => Dots(shown, colour, 2 * radius, ("opacity", points.Length > 100 ? 0.55 : 1)),
            Mark.Squares => Element(
                "path",
                ("d", string.Concat(shown.Select(p => $"M{p.X - 4.5:0.#} {p.Y - 4.5:0.#}h9v9h-9z"))),
                ("fill", colour),
                ("stroke", "white")
            ),
            _ => Element(
                "path",
                ("d", Line(points)),
                ("fill", "none"),
                ("stroke", colour),
                ("stroke-width", points.Length > 2000 ? 0.8 : 1.8),
                ("stroke-linejoin", "round"),
                ("stroke-dasharray", mark == Mark.Dashed ? "6 4" : "none")
            ),
        };
    }

    private static XElement? Interval(Series series, Ruler x, Ruler y, int index)
    {
        if (series is not { Lower: { } lower, Upper: { } upper })
            return null;
        var outline = series
            .X.Zip(lower)
            .Concat(series.X.Zip(upper).Reverse())
            .Select(p => (X: x.Place(p.First), Y: y.Place(p.Second)))
            .Where(p => double.IsFinite(p.X + p.Y));
        return Element("path", ("d", Line([.. outline])), ("fill", Colours[index % Colours.Length]), ("opacity", 0.18));
    }

    private static XElement Rule(double x1, double y1, double x2, double y2, bool strong) =>
        Element("path", ("d", Line([(x1, y1), (x2, y2)])), ("stroke", strong ? "#d8d8d8" : "#efefef"));

    /// <summary>An axis with round ends.</summary>
    private sealed class Ruler
    {
        private readonly Scale scale;
        private readonly double low,
            high,
            start,
            end;

        public Ruler(FigureAxis axis, IEnumerable<double> values, double start, double end)
        {
            (scale, this.start, this.end) = (axis.Scale, start, end);
            var shown = values
                .Concat(axis.FromZero ? [0] : [])
                .Where(value => double.IsFinite(axis.Scale.Apply(value)))
                .DefaultIfEmpty(1)
                .ToList();
            double least = shown.Min(),
                most = shown.Max();
            if (most - least <= 1e-9 * Math.Abs(most) || most - least < 1e-200)
            {
                (least, most) =
                    scale == Scale.Log10
                        ? (least / 2, most * 2)
                        : (least - Math.Max(1, Math.Abs(least) / 10), most + Math.Max(1, Math.Abs(most) / 10));
            }

            List<(double Value, bool Labelled)> ticks;
            if (scale == Scale.Log10 && most / least > 3)
            {
                int first = (int)Math.Floor(Math.Log10(least)),
                    decades = (int)Math.Ceiling(Math.Log10(most)) - first;
                ticks =
                [
                    .. from power in Enumerable.Range(first, decades + 1)
                    from digit in Enumerable.Range(1, decades > 8 ? 1 : 9)
                    select (
                        Numeral.Round(digit * Math.Pow(10, power), 1),
                        digit == 1 ? power % (decades / 9 + 1) == 0 : most / least < 2000 && digit is 2 or 5
                    ),
                ];
            }
            else
            {
                double step = Numeral.NiceStep((most - least) / 7);
                ticks =
                [
                    .. Enumerable
                        .Range(-1, 11)
                        .Select(i => (Value: Numeral.Round((Math.Floor(least / step) + i) * step, 13), true))
                        .Where(tick => double.IsFinite(scale.Apply(tick.Value))),
                ];
            }
            low = ticks
                .Select(tick => tick.Value)
                .LastOrDefault(value => value <= least + 1e-9 * Math.Abs(least), least);
            high = ticks
                .Select(tick => tick.Value)
                .FirstOrDefault(value => value >= most - 1e-9 * Math.Abs(most), most);
            Ticks = [.. ticks.Where(tick => tick.Value >= low && tick.Value <= high)];
        }

        public IReadOnlyList<(double Value, bool Labelled)> Ticks { get; }

        public double Place(double value) =>
            start + (end - start) * (scale.Apply(value) - scale.Apply(low)) / (scale.Apply(high) - scale.Apply(low));
    }
}
