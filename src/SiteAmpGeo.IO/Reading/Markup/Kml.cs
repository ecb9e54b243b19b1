using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads the placemarks of KML 2.2 as one layer; FILE#folder picks a folder. Of GDAL's two drivers, one drops
/// ExtendedData and the other is not in every build.
/// </summary>
internal static class Kml
{
    public static bool Recognizes(FileSpec file) =>
        file.Extension is ".kml" or ".xml"
        && File.Exists(file.Path)
        && (file.Extension == ".kml" || XmlFile.RootName(XmlFile.Head(file.Path)) == "kml");

    public static SourceTable Read(FileSpec file, ReadOptions options)
    {
        var scopes = PickFolders(XmlFile.Load(file.Path, options), file);
        var elements = scopes.SelectMany(scope => scope.Descendants()).Distinct().ToList();
        var placemarks = elements.FindAll(element => element.Name.LocalName == "Placemark");
        int links = elements.Count(element => element.Name.LocalName == "NetworkLink");

        const string Unfollowed = "which is never followed. Save what it links to as KML.";
        if (placemarks.Count == 0)
        {
            string fault = links > 0 ? $"only a NetworkLink, {Unfollowed}" : "no placemarks. Draw the places in it.";
            throw new BadInputException($"{file} has {fault}");
        }

        if (links > 0)
            options.Warn($"{file} has a NetworkLink, {Unfollowed}");
        options.Note("format", "KML");

        var rows = new MarkupRows($"{file}");
        foreach (var placemark in placemarks)
            rows.Add(ValuesOf(placemark), () => ShapeOf(placemark));
        return rows.ToTable(Crs.Parse("EPSG:4326"));
    }

    private static List<XElement> PickFolders(XElement root, FileSpec file)
    {
        if (file.Part is not { } part)
            return [root];

        var folders = root.Descendants().Where(element => element.Name.LocalName is "Folder" or "Document").ToList();
        var picked = folders.FindAll(folder => Words.Key(NameOf(folder)) == Words.Key(part));
        if (picked.Count > 0)
            return picked;

        string[] names = [.. folders.Select(NameOf).Where(name => name.Length > 0)];
        string choices = names.Length == 0 ? $"Leave out #{part}." : $"It has: {Words.Some(names, 30)}.";
        throw new BadInputException($"{file.Path} has no folder '{part}'. {choices}");
    }

    private static string NameOf(XElement folder) => folder.Child("name")?.Value ?? "";

    private static IEnumerable<(string Name, string Text)> ValuesOf(XElement placemark)
    {
        foreach (var own in placemark.Named("name", "description"))
            yield return (own.Name.LocalName, own.Value);

        foreach (var data in placemark.Named("ExtendedData").Descendants())
        {
            if (data.Name.LocalName is "Data" or "SimpleData" && data.Said("name") is { } name)
                yield return (name, data.HasElements ? data.Child("value")?.Value ?? "" : data.Value);
        }
    }

    private static Geometry? ShapeOf(XElement element) =>
        element.Name.LocalName switch
        {
            "Placemark" or "MultiGeometry" => Outlines.Join(element.Elements().Select(ShapeOf)),
            "Point" or "LineString" => Outlines.Through(CornersOf(element)),
            "LinearRing" => Outlines.Polygon([CornersOf(element)]),
            "Polygon" => Outlines.Polygon(RingsOf(element).Select(CornersOf)),
            "Model" or "Track" or "MultiTrack" => throw new FormatException(
                $"it is a {element.Name.LocalName}, which is not read. Remove it, or pick another folder after #."
            ),
            _ => null,
        };

    private static IEnumerable<XElement> RingsOf(XElement polygon) =>
        polygon
            .Named("outerBoundaryIs")
            .Concat(polygon.Named("innerBoundaryIs"))
            .SelectMany(boundary => boundary.Named("LinearRing"));

    private static Coordinate[] CornersOf(XElement shape) => Outlines.Tuples(shape.Child("coordinates")?.Value ?? "");
}
