using System.IO.Compression;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes map.qgz: the styled layers, and a print layout. Its paths are relative, so the folder can be moved.
/// </summary>
internal static class QgisProject
{
    private const string Grs80 = "EPSG:7019";

    /// <param name="path">The file to make.</param>
    /// <param name="title">Of the project and the layout. It may be the user's, and is not translated.</param>
    /// <param name="footnote">Printed under the map.</param>
    /// <param name="layers">From the top down.</param>
    /// <param name="crs">The system of every layer.</param>
    /// <param name="view">What is shown at first.</param>
    public static void Write(
        string path,
        string title,
        string footnote,
        IReadOnlyList<MapLayer> layers,
        Crs crs,
        Envelope view
    )
    {
        var listed = layers.Select((layer, i) => new QgisLayer(layer, number: i + 1)).ToList();
        var visible = listed.Where(layer => layer.IsVisible);
        var project = Element("qgis", ("version", QgisXml.Version), ("projectname", title));
        project.Add(
            Leaf("title", title),
            new XElement("projectCrs", QgisXml.Describe(crs)),
            LayerPanel(listed),
            Canvas(crs, view),
            new XElement("projectlayers", listed.Select(layer => layer.Definition(crs))),
            Properties(),
            new XElement("Layouts", PrintLayout.Build(title, Language.Show(footnote), visible, crs, view))
        );

        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        using var stream = archive.CreateEntry("map.qgs").Open();
        project.Save(stream);
    }

    /// <summary>A folder stands where its first layer would.</summary>
    private static XElement LayerPanel(List<QgisLayer> layers)
    {
        var panel = new XElement("layer-tree-group");
        foreach (var members in layers.GroupBy(layer => layer.Group ?? layer.Id))
        {
            var first = members.First();
            panel.Add(first.Group is null ? first.TreeNode() : Folder(first.Group, members));
        }

        return panel;
    }

    private static XElement Folder(string name, IEnumerable<QgisLayer> members)
    {
        bool isExpanded = members.Any(layer => layer.IsVisible);
        var folder = Element(
            "layer-tree-group",
            ("name", QgisXml.Literal(name)),
            ("checked", "Qt::Checked"),
            ("expanded", QgisXml.Flag(isExpanded))
        );
        return folder.With(members.Select(layer => layer.TreeNode()));
    }

    private static XElement Canvas(Crs crs, Envelope view)
    {
        var units = Leaf("units", crs.IsGeographic ? "degrees" : "meters");
        var extent = new XElement(
            "extent",
            Leaf("xmin", view.MinX),
            Leaf("ymin", view.MinY),
            Leaf("xmax", view.MaxX),
            Leaf("ymax", view.MaxY)
        );
        var system = new XElement("destinationsrs", QgisXml.Describe(crs));
        return Element("mapcanvas", ("name", "theMapCanvas")).With(units, extent, system);
    }

    private static XElement Properties() =>
        new(
            "properties",
            new XElement("SpatialRefSys", Element("ProjectionsEnabled", ("type", "int")).With(1)),
            new XElement("Paths", Element("Absolute", ("type", "bool")).With(false)),
            new XElement("Measure", Element("Ellipsoid", ("type", "QString")).With(Grs80))
        );
}
