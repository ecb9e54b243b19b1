using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads one type of feature of a GML 2 or 3 file; FILE#type picks it. GDAL's driver may fetch a schema, writes files
/// beside the user's, and does not by itself follow the links between the parts of MLIT's shapes.
/// </summary>
internal static class Gml
{
    private const string Namespace = "http://www.opengis.net/gml";

    /// <summary>MLIT and GSI name theirs .xml.</summary>
    public static bool Recognizes(FileSpec file) =>
        file.Extension == ".gml"
        || (file.Extension == ".xml" && File.Exists(file.Path) && XmlFile.Head(file.Path).Contains(Namespace));

    public static bool IsGml(XElement element) =>
        element.Name.NamespaceName.StartsWith(Namespace, StringComparison.Ordinal);

    public static SourceTable Read(FileSpec file, ReadOptions options)
    {
        var root = XmlFile.Load(file.Path, options);
        var shapes = new GmlShapes(root);
        var features = PickType(FeaturesOf(root), shapes, file, options);
        WarnOfWhatIsNotRead(features, shapes, file, options);

        var drawn = features.ConvertAll(feature => shapes.OfFeature(feature).FirstOrDefault());
        var system = GmlSystem.Of(drawn.OfType<XElement>().SelectMany(shapes.SystemNamesOf), file.Path, options);

        var rows = new MarkupRows($"{file}");
        foreach (var (feature, shape) in features.Zip(drawn))
            rows.Add(ValuesOf(feature), () => shape is null ? null : shapes.Read(shape));

        var table = rows.ToTable(system.Crs);
        if (table.Geometry is not null)
            system.PutEastFirst([.. table.Geometry.OfType<Geometry>()], file.Path, options);
        return table;
    }

    /// <summary>They lie in a collection's members, or as in JPGIS straight under the root.</summary>
    private static IEnumerable<XElement> FeaturesOf(XElement collection)
    {
        foreach (var child in collection.Elements())
        {
            string name = child.Name.LocalName;
            bool isWrapper =
                name is "member" or "featureMember" or "featureMembers" or "cityObjectMember" or "FeatureCollection";
            if (isWrapper)
            {
                foreach (var feature in FeaturesOf(child))
                    yield return feature;
            }
            else if (!IsGml(child) && child.HasElements && name != "boundedBy")
            {
                yield return child;
            }
        }
    }

    /// <summary>The one that the user named, or the only one, or the only one with shapes.</summary>
    private static List<XElement> PickType(
        IEnumerable<XElement> features,
        GmlShapes shapes,
        FileSpec file,
        ReadOptions options
    )
    {
        var types = features.GroupBy(feature => feature.Name.LocalName).ToList();
        if (types.Count == 0)
        {
            throw new BadInputException(
                $"{file.Path} has no GML features. Export its layer from QGIS as a GeoPackage."
            );
        }

        var matching = types;
        if (file.Part is not null)
            matching = types.FindAll(type => Words.Key(type.Key) == Words.Key(file.Part));
        else if (types.Count > 1)
            matching = types.FindAll(type => type.Any(feature => shapes.OfFeature(feature).Count > 0));

        string all = Words.Some(types.ConvertAll(type => type.Key), 30);
        if (matching is [var only])
        {
            options.Note("layer", $"{only.Key}, of {all}");
            return [.. only];
        }

        string fault = file.Part is null ? "several layers" : $"no layer '{file.Part}'. It has";
        throw new BadInputException($"{file.Path} has {fault}: {all}. Pick one, as in {file.Path}#{types[0].Key}.");
    }

    private static void WarnOfWhatIsNotRead(
        List<XElement> features,
        GmlShapes shapes,
        FileSpec file,
        ReadOptions options
    )
    {
        int manifold = features.Count(feature => shapes.OfFeature(feature).Count > 1);
        if (manifold > 0)
        {
            options.Warn(
                $"{file}: of the several shapes of {Words.Count(manifold, "feature")}, only the first was read."
            );
        }

        var shapeless = features.Where(feature => shapes.OfFeature(feature).Count == 0);
        int linked = shapeless.Count(feature => feature.Elements().Any(property => property.Said("href") is not null));
        if (linked > 0)
        {
            options.Warn(
                $"{file}: the shape of {Words.Count(linked, "feature")} is not in the file, and no link is followed. "
                    + "Export the layer from QGIS as a GeoPackage."
            );
        }
    }

    /// <summary>Each text in the feature, under the name of the nearest element that is not GML's own.</summary>
    private static IEnumerable<(string Name, string Text)> ValuesOf(XElement feature)
    {
        foreach (var leaf in feature.Descendants().Where(element => !element.HasElements && element.Value.Length > 0))
        {
            if (!IsGml(leaf) || leaf.Parent == feature)
            {
                yield return (leaf.Name.LocalName, leaf.Value);
            }
            else if (leaf.Name.LocalName == "timePosition")
            {
                yield return (
                    (leaf.Ancestors().FirstOrDefault(above => !IsGml(above)) ?? leaf).Name.LocalName,
                    leaf.Value
                );
            }
        }
    }
}
