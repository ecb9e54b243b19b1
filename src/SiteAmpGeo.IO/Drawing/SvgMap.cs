using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Svg;

namespace SiteAmpGeo.IO;

/// <summary>Draws layers as a map in SVG, with a legend, a scale bar and ticks of longitude and latitude.</summary>
internal sealed class SvgMap
{
    private const double RoomUnderMap = 64;

    /// <summary>The legend keeps clear of this width, however narrow the map is.</summary>
    private const double LeastMapWidth = 220;

    private const double GapBeforeLegend = 24;

    private readonly MapViewport viewport;
    private readonly SvgLayerPainter painter;
    private readonly SvgMapMargins margins;

    /// <summary>A coast or the stations are on every map of a run, and are painted once.</summary>
    private readonly Dictionary<MapLayer, XElement> painted = [];

    /// <param name="frame">The run's systems.</param>
    /// <param name="view">In the map's system.</param>
    public SvgMap(GdalFrame frame, Envelope view)
    {
        viewport = new MapViewport(frame.Map, view);
        painter = new SvgLayerPainter(viewport);
        margins = new SvgMapMargins(frame, viewport);
    }

    /// <param name="title">Above it.</param>
    /// <param name="layers">From the top down.</param>
    public XElement Draw(string title, IReadOnlyList<MapLayer> layers)
    {
        double legendLeft = MapViewport.Left + Math.Max(viewport.Width, LeastMapWidth) + GapBeforeLegend;
        var legend = new SvgMapLegend(layers, legendLeft);
        double width = Math.Ceiling(legend.Right);
        double height = Math.Max(viewport.Height + RoomUnderMap, legend.Height) + MapViewport.Top;

        var sheet = Sheet(Language.ShowTitle(title), width, height);
        return sheet.With(
            Map(layers),
            margins.LongitudeTicks(),
            margins.LatitudeTicks(),
            margins.ScaleBar(),
            legend.Draw()
        );
    }

    /// <summary>A picture within the picture, which cuts off what lies outside the view.</summary>
    private XElement Map(IReadOnlyList<MapLayer> layers)
    {
        var map = Element(
            "svg",
            ("x", MapViewport.Left),
            ("y", MapViewport.Top),
            ("width", ToTenth(viewport.Width)),
            ("height", ToTenth(viewport.Height))
        );
        var background = WholeArea(("fill", "#f4f6f8"));
        var border = WholeArea(("fill", "none"), ("stroke", FrameColour), ("stroke-width", 2));
        return map.With(background, layers.Reverse().Select(CopyOfPainted), border);
    }

    private XElement CopyOfPainted(MapLayer layer)
    {
        if (!painted.TryGetValue(layer, out var picture))
        {
            picture = painter.Paint(layer);
            painted[layer] = picture;
        }

        return new XElement(picture);
    }
}
