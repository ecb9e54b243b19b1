using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads GML's shapes, with their axes as written. Only a link within the file is followed. A fault is a
/// <see cref="FormatException"/>.
/// </summary>
internal sealed class GmlShapes
{
    /// <summary>Links may form a loop, or use one part again and again.</summary>
    private const int DeepestPart = 32;
    private const int UsesOfEachPart = 64;

    private const string Cure = "Export the layer from QGIS as a GeoPackage.";

    private static readonly string[] Lines = ["LineString", "LineStringSegment", "LinearRing"];
    private static readonly string[] Chains = ["Curve", "CompositeCurve", "OrientableCurve", "Ring"];
    private static readonly string[] Polygons = ["Polygon", "PolygonPatch", "Triangle", "Rectangle"];
    private static readonly string[] Groups =
    [
        "Surface",
        "OrientableSurface",
        "CompositeSurface",
        "MultiSurface",
        "MultiPolygon",
        "MultiCurve",
        "MultiLineString",
        "MultiPoint",
        "MultiGeometry",
    ];

    private static readonly string[] Unread =
    [
        "Solid",
        "MultiSolid",
        "CompositeSolid",
        "Tin",
        "TriangulatedSurface",
        "Grid",
    ];
    private static readonly HashSet<string> Shapes = ["Point", .. Lines, .. Chains, .. Polygons, .. Groups, .. Unread];

    private readonly Dictionary<string, XElement> byId = [];
    private readonly Dictionary<XElement, XElement?> envelopes = [];
    private readonly Dictionary<XElement, int> uses = [];
    private long cornerCount;

    public GmlShapes(XElement root)
    {
        foreach (var element in root.Descendants().Where(Gml.IsGml))
        {
            if (element.Said("id") is { } id)
                byId.TryAdd(id, element);
        }
    }

    /// <summary>Its own shapes, and only if it has none, those of what it holds.</summary>
    public List<XElement> OfFeature(XElement feature)
    {
        var own = feature.Elements().Select(OfProperty).OfType<XElement>().ToList();
        return own.Count > 0 ? own : [.. feature.Elements().SelectMany(OfFeature)];
    }

    /// <summary>The shape that a feature's property holds or links to, if any.</summary>
    private XElement? OfProperty(XElement property)
    {
        var content = Linked(property) ?? property.Elements().FirstOrDefault();
        return content is not null && Gml.IsGml(content) && Shapes.Contains(content.Name.LocalName) ? content : null;
    }

    /// <summary>Those that a shape and its parts state, or else the one that it inherits.</summary>
    public IEnumerable<string> SystemNamesOf(XElement shape)
    {
        var stated = shape.DescendantsAndSelf().Select(part => part.Said("srsName")).OfType<string>().ToList();
        return stated.Count == 0 && Inherited(shape, "srsName") is { } inherited ? [inherited] : stated;
    }

    public Geometry? Read(XElement shape)
    {
        uses.Clear();
        return Read(shape, depth: 0);
    }

    private Geometry? Read(XElement shape, int depth)
    {
        string name = shape.Name.LocalName;
        if (Groups.Contains(name))
            return Outlines.Join(PartsOf(shape.Elements(), depth).Select(part => Read(part, depth + 1)));
        if (!Polygons.Contains(name))
            return Outlines.Through(CornersOf(shape, depth));

        var boundaries = shape.Named("exterior", "outerBoundaryIs").Concat(shape.Named("interior", "innerBoundaryIs"));
        return Outlines.Polygon(PartsOf(boundaries, depth).Select(ring => CornersOf(ring, depth + 1)));
    }

    private Coordinate[] CornersOf(XElement curve, int depth)
    {
        string name = curve.Name.LocalName;
        if (name == "Point" || Lines.Contains(name))
            return [.. curve.Elements().SelectMany(child => Positions(child, depth))];
        if (!Chains.Contains(name))
            throw new FormatException($"it has a gml:{name}, a kind of shape that is not read. {Cure}");

        List<Coordinate> corners = [];
        foreach (var part in PartsOf(curve.Elements(), depth))
        {
            var next = CornersOf(part, depth + 1);
            bool sharesEnd = corners.Count > 0 && next.Length > 0 && corners[^1].Equals2D(next[0]);
            corners.AddRange(sharesEnd ? next[1..] : next);
        }

        if (curve.Said("orientation") == "-")
            corners.Reverse();
        return [.. corners];
    }

    private Coordinate[] Positions(XElement element, int depth)
    {
        Coordinate[] positions = element.Name.LocalName switch
        {
            "pos" => Listed(element, Outlines.Split(element.Value).Length),
            "posList" => Listed(element, DimensionOf(element)),
            "coordinates" => Outlines.Tuples(element.Value),
            "coord" => Outlines.Tuples($"{element.Child("X")?.Value},{element.Child("Y")?.Value}"),
            "pointProperty" or "pointRep" =>
            [
                .. PartsOf([element], depth).SelectMany(point => CornersOf(point, depth + 1)),
            ],
            _ => [],
        };

        cornerCount += positions.Length + 1;
        if (cornerCount > Limits.TableCells)
            throw new FormatException($"the layer has over {Limits.TableCells:N0} corners. Cut it to the study area.");
        return positions;
    }

    private int DimensionOf(XElement list)
    {
        string stated = list.Said("dimension") ?? Inherited(list, "srsDimension") ?? "2";
        return int.TryParse(stated, out int dimension) ? dimension : 0;
    }

    private static Coordinate[] Listed(XElement list, int dimension)
    {
        double[] numbers = Array.ConvertAll(Outlines.Split(list.Value), Outlines.Number);
        if (dimension is not (2 or 3) || numbers.Length % dimension != 0)
            throw new FormatException($"its coordinates are not in twos or threes as it says. {Cure}");
        return [.. numbers.Chunk(dimension).Select(position => new Coordinate(position[0], position[1]))];
    }

    /// <summary>What some properties of a shape hold or link to.</summary>
    private IEnumerable<XElement> PartsOf(IEnumerable<XElement> properties, int depth)
    {
        foreach (var property in properties)
        {
            var parts = property.Elements();
            if (property.Said("href") is not null && !property.HasElements)
            {
                parts =
                [
                    Linked(property)
                        ?? throw new FormatException(
                            $"a part of its shape is not in the file, and no link is followed. {Cure}"
                        ),
                ];
            }

            foreach (var part in parts)
            {
                uses[part] = uses.GetValueOrDefault(part) + 1;
                if (depth > DeepestPart || uses[part] > UsesOfEachPart)
                    throw new FormatException($"the parts of its shape link to each other without end. {Cure}");
                yield return part;
            }
        }
    }

    /// <summary>Some of MLIT's files link to _cv1, and call the curve cv1.</summary>
    private XElement? Linked(XElement property) =>
        property.Said("href") is ['#', .. var id]
            ? byId.GetValueOrDefault(id) ?? byId.GetValueOrDefault(id.TrimStart('_'))
            : null;

    /// <summary>From the element, one round it, or the box that bounds a feature or collection round it.</summary>
    private string? Inherited(XElement element, string attribute) =>
        element
            .AncestorsAndSelf()
            .Select(above => above.Said(attribute) ?? EnvelopeOf(above)?.Said(attribute))
            .FirstOrDefault(value => value is not null);

    private XElement? EnvelopeOf(XElement element)
    {
        if (Gml.IsGml(element) && element.Parent is not null)
            return null;
        if (!envelopes.TryGetValue(element, out var envelope))
        {
            envelope = element.Child("boundedBy")?.Elements().FirstOrDefault();
            envelopes[element] = envelope;
        }

        return envelope;
    }
}
