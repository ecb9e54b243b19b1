using System.Xml.Linq;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>What stands round an SVG map: ticks of longitude and latitude, and a scale bar.</summary>
internal sealed class SvgMapMargins(Frame frame, MapViewport viewport)
{
    /// <summary>An edge is cut into this many pieces, along each of which degrees are taken to run evenly.</summary>
    private const int Pieces = 64;

    private const double LeastTickGap = 80;
    private const double LeastBarLength = 70;
    private const double BarHeight = 6;
    private const double MetresPerKm = 1000;

    private static readonly double[] Shares = [.. Enumerable.Range(0, Pieces + 1).Select(i => (double)i / Pieces)];

    /// <summary>Along the bottom edge.</summary>
    public IEnumerable<XElement> LongitudeTicks()
    {
        var bounds = viewport.Bounds;
        var eastings = Shares.Select(share => bounds.MinX + share * bounds.Width);
        var edge = new Locations(frame, Space.Map, eastings, Shares.Select(_ => bounds.MinY));
        foreach (var tick in TicksAlong(edge.Longitude, viewport.Width))
        {
            double x = MapViewport.Left + tick.Share * viewport.Width;
            yield return TickMark(x, viewport.Bottom, stroke: "v5");
            yield return TickLabel(tick.Label('E', 'W'), x, viewport.Bottom + 17, "middle");
        }
    }

    /// <summary>Up the left edge.</summary>
    public IEnumerable<XElement> LatitudeTicks()
    {
        var bounds = viewport.Bounds;
        var northings = Shares.Select(share => bounds.MinY + share * bounds.Height);
        var edge = new Locations(frame, Space.Map, Shares.Select(_ => bounds.MinX), northings);
        foreach (var tick in TicksAlong(edge.Latitude, viewport.Height))
        {
            double y = viewport.Bottom - tick.Share * viewport.Height;
            yield return TickMark(MapViewport.Left, y, stroke: "h-5");
            yield return TickLabel(tick.Label('N', 'S'), MapViewport.Left - 7, y + ToBaseline, "end");
        }
    }

    public XElement ScaleBar()
    {
        double metres = Numeral.NiceStep(viewport.MetresWide / viewport.Width * LeastBarLength);
        double length = metres / viewport.MetresWide * viewport.Width;
        string label = metres >= MetresPerKm ? $"{metres / MetresPerKm} km" : $"{metres} m";
        double top = viewport.Bottom + 36;

        var whole = Element(
            "rect",
            ("width", ToTenth(length)),
            ("height", BarHeight),
            ("fill", "white"),
            ("stroke", "#000")
        );
        var blackHalf = Element("rect", ("width", ToTenth(length / 2)), ("height", BarHeight));
        var text = Text(label, x: length + 8, y: 8, "start", ("font-size", 12));
        return Element("g", ("transform", $"translate({MapViewport.Left} {top:0})")).With(whole, blackHalf, text);
    }

    /// <summary>The round degrees along an edge. There are none unless degrees rise along it.</summary>
    /// <param name="degrees">At the ends of its pieces.</param>
    /// <param name="pixels">Its length.</param>
    private static IEnumerable<Tick> TicksAlong(ImmutableArray<double> degrees, double pixels)
    {
        if (!(degrees[^1] > degrees[0]))
            yield break;

        double step = Numeral.NiceStep((degrees[^1] - degrees[0]) * LeastTickGap / Math.Max(LeastTickGap, pixels));
        for (int i = 0; i < Pieces; i++)
        {
            double nextRound = Math.Ceiling(degrees[i] / step) * step;
            if (nextRound < degrees[i + 1])
            {
                double withinPiece = (nextRound - degrees[i]) / (degrees[i + 1] - degrees[i]);
                yield return new Tick(nextRound, Share: (i + withinPiece) / Pieces);
            }
        }
    }

    private static XElement TickMark(double x, double y, string stroke) =>
        Element("path", ("d", $"M{x:0.#} {y:0.#}{stroke}"), ("stroke", FrameColour));

    private static XElement TickLabel(string label, double x, double y, string anchor) =>
        Text(label, x, y, anchor, ("font-size", 11));

    /// <param name="Degrees">Of longitude or latitude.</param>
    /// <param name="Share">How far along the edge it is, from 0 to 1.</param>
    private sealed record Tick(double Degrees, double Share)
    {
        public string Label(char positive, char negative)
        {
            string size = Numeral.Format(Math.Abs(Degrees), digits: 9);
            char hemisphere = Degrees < 0 ? negative : positive;
            return $"{size}°{hemisphere}";
        }
    }
}
