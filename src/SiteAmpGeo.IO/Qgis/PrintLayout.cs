using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.LayoutItem;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>
/// An A4 landscape sheet for a report: title, map with a graticule, legend, scale bar and a line of sources.
/// </summary>
internal static class PrintLayout
{
    private const double MetresPerKm = 1000;

    /// <summary>About this many segments of the scale bar would span the room for the map.</summary>
    private const int SegmentsAcross = 20;

    // Qt's numbers.
    private const int AlignLeft = 1;
    private const int AlignTop = 32;

    private static readonly Box Page = new(Left: 0, Top: 0, Width: 297, Height: 210);
    private static readonly Box TitleBox = new(Left: 16, Top: 7, Width: 270, Height: 10);
    private static readonly Box RoomForMap = new(Left: 16, Top: 20, Width: 208, Height: 160);
    private static readonly Box FootnoteBox = new(Left: 16, Top: 198, Width: 270, Height: 9);

    public static XElement Build(string title, string footnote, IEnumerable<QgisLayer> layers, Crs crs, Envelope view)
    {
        double unitsPerMm = Math.Max(view.Width / RoomForMap.Width, view.Height / RoomForMap.Height);
        double metresPerUnit = crs.IsGeographic ? GdalFrame.MetresPerDegree(view.Centre.Y).East : 1;
        double metresAcross = RoomForMap.Width * unitsPerMm * metresPerUnit;

        // The legend stands to the right of the map, and the scale bar under it.
        var mapBox = RoomForMap with { Width = view.Width / unitsPerMm, Height = view.Height / unitsPerMm };
        var legendBox = new Box(Left: 21 + mapBox.Width, Top: 18, Width: 62, Height: 130);
        var scaleBarBox = new Box(Left: 15, Top: 26 + mapBox.Height, Width: 60, Height: 11);

        var layout = Element("Layout", ("name", Language.Show("Map")), ("units", "mm"), ("printResolution", 300));
        return layout.With(
            new XElement("PageCollection", Create(Kind.Page, Page, ("background", true))),
            Map(mapBox, crs, view).With(LayoutGraticule.Build(metresAcross)),
            Label(TitleBox, title, TitlePoints(title)),
            Label(FootnoteBox, footnote, points: 7.5),
            LayoutLegend.Build(legendBox, layers),
            ScaleBar(scaleBarBox, metresAcross)
        );
    }

    /// <summary>The title's box holds one line, so a long title shrinks.</summary>
    private static double TitlePoints(string title)
    {
        const double Largest = 15;
        const double LettersAtLargest = 96;
        return Math.Round(Largest * Math.Min(1, LettersAtLargest / Math.Max(1, TextWidth.Of(title))), 1);
    }

    private static XElement Map(Box box, Crs crs, Envelope view)
    {
        var map = Create(
            Kind.Map,
            box,
            ("uuid", MapId),
            ("frame", true),
            ("background", true),
            ("outlineWidthM", "0.3,mm")
        );
        return map.With(
            Element("Extent", ("xmin", view.MinX), ("ymin", view.MinY), ("xmax", view.MaxX), ("ymax", view.MaxY)),
            new XElement("crs", QgisXml.Describe(crs))
        );
    }

    private static XElement Label(Box box, string text, double points)
    {
        var label = Create(
            Kind.Label,
            box,
            ("labelText", QgisXml.Literal(text)),
            ("htmlState", 0),
            ("halign", AlignLeft),
            ("valign", AlignTop),
            ("marginX", 0),
            ("marginY", 0)
        );
        return label.With(Font("LabelFont", points));
    }

    private static XElement ScaleBar(Box box, double metresAcross)
    {
        double segmentMetres = Numeral.NiceStep(metresAcross / SegmentsAcross);
        bool isInKm = segmentMetres >= MetresPerKm;
        var bar = Create(
            Kind.ScaleBar,
            box,
            ("mapUuid", MapId),
            ("style", "Single Box"),
            ("unitType", "meters"),
            ("unitLabel", isInKm ? "km" : "m"),
            ("numMapUnitsPerScaleBarUnit", isInKm ? MetresPerKm : 1),
            ("numUnitsPerSegment", segmentMetres),
            ("numSegments", 2),
            ("numSegmentsLeft", 0),
            ("height", 1.5),
            ("labelBarSpace", 1.5),
            ("boxContentSpace", 1),
            ("segmentSizeMode", 0)
        );
        return bar.With(TextStyle(points: 8));
    }
}
