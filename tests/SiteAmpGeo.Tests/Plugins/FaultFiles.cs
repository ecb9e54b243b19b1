namespace SiteAmpGeo.Tests;

/// <summary>Made-up faults in each format. A corner is "lon lat depth", and corners are parted by commas.</summary>
internal static class FaultFiles
{
    /// <summary>It strikes east and dips to the south.</summary>
    public const string Dipping = "135 35 2,135.4 35 2,135.4 34.9 14,135 34.9 14";

    public const string Upright = "135.4 35 0,135.6 35.2 0,135.6 35.2 15,135.4 35 15";

    public static string ShakeMap(params string[] rings) =>
        $$$"""
            {"type": "FeatureCollection", "metadata": {"mag": 7.1, "lon": 135.2, "lat": 34.95, "depth": 9},
             "features": [{"type": "Feature", "properties": {"rupture type": "rupture extent"},
               "geometry": {"type": "MultiPolygon", "coordinates": [[{{{string.Join(',', rings.Select(Ring))}}}]]}}]}
            """;

    public static string Polygons(params string[] rings) =>
        Layer(rings.Select(ring => Feature("Polygon", $"[{Ring(ring)}]", """ "mw": 7.1 """)));

    public static string Trace(string line, string properties) =>
        Layer([Feature("LineString", Positions(line.Split(',')), properties)]);

    public static string Lines(params string[] lines) =>
        Layer(lines.Select(line => Feature("LineString", Positions(line.Split(',')), """ "note": "made up" """)));

    public static string Kml(string ring) =>
        $"""
            <kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>
            {string.Join(' ', Closed(ring).Select(corner => corner.Replace(' ', ',')))}
            </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>
            """;

    public static string Nrml(string kind, string geometry) =>
        $"""
            <?xml version="1.0" encoding="utf-8"?>
            <nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml"><{kind}>
            <magnitude>7.1</magnitude><rake>90</rake><hypocenter lon="135.2" lat="34.95" depth="9"/>
            {geometry}
            </{kind}></nrml>
            """;

    public static string Planar(string ring)
    {
        string[] names = ["topLeft", "topRight", "bottomRight", "bottomLeft"];
        var corners = names.Zip(ring.Split(',').Select(corner => corner.Split(' ')), (name, at) =>
            $"""<{name} lon="{at[0]}" lat="{at[1]}" depth="{at[2]}"/>"""
        );
        return $"<planarSurface>{string.Concat(corners)}</planarSurface>";
    }

    public static string Simple(string line, double dip, double topKm, double bottomKm) =>
        Nrml(
            "simpleFaultRupture",
            $"<simpleFaultGeometry>{Line(line)}<dip>{dip}</dip><upperSeismoDepth>{topKm}</upperSeismoDepth>"
                + $"<lowerSeismoDepth>{bottomKm}</lowerSeismoDepth></simpleFaultGeometry>"
        );

    public static string Complex(string top, string middle, string bottom) =>
        Nrml(
            "complexFaultRupture",
            $"<complexFaultGeometry><faultTopEdge>{Line(top)}</faultTopEdge>"
                + $"<intermediateEdge>{Line(middle)}</intermediateEdge>"
                + $"<faultBottomEdge>{Line(bottom)}</faultBottomEdge></complexFaultGeometry>"
        );

    public static string Gridded(string points) =>
        Nrml("griddedRupture", $"<griddedSurface>{PosList(points)}</griddedSurface>");

    private static string Line(string corners) => $"<gml:LineString>{PosList(corners)}</gml:LineString>";

    private static string PosList(string corners) => $"<gml:posList>{corners.Replace(',', ' ')}</gml:posList>";

    private static string Layer(IEnumerable<string> features) =>
        $$"""{"type": "FeatureCollection", "features": [{{string.Join(',', features)}}]}""";

    private static string Feature(string type, string coordinates, string properties) =>
        $$"""
            {"type": "Feature", "properties": { {{properties}} },
             "geometry": {"type": "{{type}}", "coordinates": {{coordinates}} } }
            """;

    private static string[] Closed(string ring) => [.. ring.Split(','), ring.Split(',')[0]];

    private static string Ring(string ring) => Positions(Closed(ring));

    private static string Positions(string[] corners) =>
        $"[{string.Join(',', corners.Select(corner => $"[{corner.Replace(' ', ',')}]"))}]";
}
