using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Reads the one rupture of an OpenQuake scenario, in NRML 0.4 or 0.5.</summary>
internal static class OpenQuakeRupture
{
    private static readonly string[] Kinds =
    [
        "singlePlaneRupture",
        "multiPlanesRupture",
        "simpleFaultRupture",
        "complexFaultRupture",
        "griddedRupture",
    ];

    private static readonly string[] CornersInOrder = ["topLeft", "topRight", "bottomRight", "bottomLeft"];
    private static readonly string[] EdgesInOrder = ["faultTopEdge", "intermediateEdge", "faultBottomEdge"];

    public static bool Recognizes(FileSpec file) =>
        file.Extension is ".xml" or ".nrml"
        && File.Exists(file.Path)
        && XmlFile.RootName(XmlFile.Head(file.Path)) == "nrml";

    public static SourceTable Read(FileSpec file, ReadOptions options)
    {
        var rupture = OnlyRupture(XmlFile.Load(file.Path, options), file);
        options.Note("format", $"OpenQuake's {rupture.Name.LocalName}");

        var rows = new RuptureRows(file, EarthquakeOf(rupture));
        foreach (var part in rupture.Elements())
            AddPart(part, rows, file);
        return rows.ToTable();
    }

    private static XElement OnlyRupture(XElement root, FileSpec file)
    {
        var ruptures = root.Named(Kinds).ToList();
        if (ruptures is [var only])
            return only;

        string found = root.Elements().FirstOrDefault()?.Name.LocalName switch
        {
            _ when ruptures.Count > 1 => $"a list of {ruptures.Count} ruptures",
            "sourceModel" => "a source model (sourceModel), which stands for many earthquakes",
            var name => name ?? "nothing",
        };
        throw new BadInputException(
            $"{file.Path} is OpenQuake's XML, and holds {found}. Only a scenario's rupture is read: "
                + $"give a file with one of {string.Join(", ", Kinds)}."
        );
    }

    private static (string Name, string Text)[] EarthquakeOf(XElement rupture)
    {
        var hypocentre = rupture.Child("hypocenter");
        return
        [
            (RuptureRows.Mw, rupture.TextOf("magnitude") ?? ""),
            (RuptureRows.Longitude, hypocentre?.Said("lon") ?? ""),
            (RuptureRows.Latitude, hypocentre?.Said("lat") ?? ""),
            (RuptureRows.Depth, hypocentre?.Said("depth") ?? ""),
        ];
    }

    private static void AddPart(XElement part, RuptureRows rows, FileSpec file)
    {
        switch (part.Name.LocalName)
        {
            case "planarSurface":
                rows.Add("plane", () => Plane(part));
                break;
            case "simpleFaultGeometry":
                rows.Add("surface trace", () => Line(part, dimensions: 2), DipAndDepths(part));
                break;
            case "complexFaultGeometry":
                rows.Add("edges", () => Edges(part));
                break;
            case "griddedSurface":
                rows.Add("grid", () => GeometryFactory.Default.CreateMultiPointFromCoords(Positions(part, 3)));
                break;
            case "magnitude" or "rake" or "hypocenter":
                break;
            default:
                throw new BadInputException(
                    $"{file.Path} has a {part.Name.LocalName}, which is not read. "
                        + "Give the fault as planes, or as a simple or complex fault."
                );
        }
    }

    private static (string Name, string Text)[] DipAndDepths(XElement fault) =>
        [
            ("dip", fault.TextOf("dip") ?? ""),
            ("top_km", fault.TextOf("upperSeismoDepth") ?? ""),
            ("bottom_km", fault.TextOf("lowerSeismoDepth") ?? ""),
        ];

    private static Polygon Plane(XElement surface)
    {
        var corners = Array.ConvertAll(CornersInOrder, name => Corner(surface, name));
        return Outlines.Polygon([
            [.. corners, corners[0].Copy()],
        ]);
    }

    private static CoordinateZ Corner(XElement surface, string name)
    {
        if (surface.Named(name).ToList() is not [var corner])
            throw new FormatException($"its plane needs one {name}. Correct it.");

        double Number(string attribute) => Outlines.Number(corner.Said(attribute) ?? "");
        return new CoordinateZ(Number("lon"), Number("lat"), Number("depth"));
    }

    private static MultiLineString Edges(XElement fault)
    {
        if (fault.Named(EdgesInOrder[0]).Count() != 1 || fault.Named(EdgesInOrder[^1]).Count() != 1)
            throw new FormatException("a complex fault needs one faultTopEdge and one faultBottomEdge. Correct it.");

        var edges = EdgesInOrder.SelectMany(name => fault.Named(name));
        return new MultiLineString([.. edges.Select(edge => Line(edge, dimensions: 3))]);
    }

    private static LineString Line(XElement parent, int dimensions) =>
        Positions(parent.Child("LineString"), dimensions) is { Length: > 1 } corners
            ? new LineString(corners)
            : throw new FormatException("one of its lines has only one point. Correct it.");

    private static Coordinate[] Positions(XElement? parent, int dimensions)
    {
        double[] numbers = Array.ConvertAll(Outlines.Split(parent.TextOf("posList") ?? ""), Outlines.Number);
        if (numbers.Length == 0 || numbers.Length % dimensions != 0)
            throw new FormatException($"its posList needs {dimensions} numbers for each point. Correct it.");

        static Coordinate Position(double[] point) =>
            point is [var x, var y, var z] ? new CoordinateZ(x, y, z) : new Coordinate(point[0], point[1]);
        return [.. numbers.Chunk(dimensions).Select(Position)];
    }
}
