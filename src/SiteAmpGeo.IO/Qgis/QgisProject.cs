using System.IO.Compression;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <param name="Title">Its name in the layer panel and the legend.</param>
/// <param name="File">A file beside the project.</param>
/// <param name="Style">How it is drawn.</param>
internal sealed record MapLayer(string Title, string File, LayerStyle Style)
{
    /// <summary>The table in a GeoPackage; null for a raster.</summary>
    public string? Table { get; init; }

    public Dimension Dimension { get; init; } = Dimension.Unknown;

    /// <summary>A vector layer's rows, for drawing it without QGIS.</summary>
    public Table? Features { get; init; }

    /// <summary>The same for a raster.</summary>
    public Thumbnail? Thumbnail { get; init; }

    public bool IsVisible { get; init; }

    /// <summary>The folder of the layer panel that it goes in, if any.</summary>
    public string? Group { get; init; }
}

/// <summary>Writes map.qgz: the styled layers, and a print layout. Its paths are relative, so the folder can be moved.</summary>
internal static class QgisProject
{
    /// <param name="path">The file to make.</param>
    /// <param name="title">Of the project and the layout.</param>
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
        var entries = layers.Select((layer, i) => (Layer: layer, Id: $"siteamp_layer_{i + 1:000}")).ToList();
        var tree = entries
            .GroupBy(entry => entry.Layer.Group ?? entry.Id)
            .Select(group =>
                group.First().Layer.Group is { } name
                    ? Element(
                            "layer-tree-group",
                            ("name", LayerStyle.Literal(name)),
                            ("checked", "Qt::Checked"),
                            ("expanded", group.Any(entry => entry.Layer.IsVisible) ? 1 : 0)
                        )
                        .With(group.Select(entry => Node(entry.Layer, entry.Id)))
                    : Node(group.First().Layer, group.First().Id)
            );
        var project = Element("qgis", ("version", LayerStyle.QgisVersion), ("projectname", title))
            .With(
                Leaf("title", title),
                new XElement("projectCrs", Describe(crs)),
                new XElement("layer-tree-group", tree),
                Element("mapcanvas", ("name", "theMapCanvas"))
                    .With(
                        Leaf("units", crs.IsGeographic ? "degrees" : "meters"),
                        new XElement(
                            "extent",
                            Leaf("xmin", view.MinX),
                            Leaf("ymin", view.MinY),
                            Leaf("xmax", view.MaxX),
                            Leaf("ymax", view.MaxY)
                        ),
                        new XElement("destinationsrs", Describe(crs))
                    ),
                new XElement("projectlayers", entries.Select(entry => Definition(entry.Layer, entry.Id, crs))),
                new XElement(
                    "properties",
                    new XElement("SpatialRefSys", Element("ProjectionsEnabled", ("type", "int")).With(1)),
                    new XElement("Paths", Element("Absolute", ("type", "bool")).With(false)),
                    new XElement("Measure", Element("Ellipsoid", ("type", "QString")).With("EPSG:7019"))
                ),
                new XElement(
                    "Layouts",
                    PrintLayout.Build(
                        title,
                        footnote,
                        entries
                            .Where(entry => entry.Layer.IsVisible)
                            .Select(entry =>
                                (
                                    Node(entry.Layer, entry.Id),
                                    entry.Layer.Table is null ? entry.Layer.Style.Swatches.Count : 0
                                )
                            ),
                        crs,
                        view
                    )
                )
            );

        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        using var stream = archive.CreateEntry("map.qgs").Open();
        project.Save(stream);
    }

    private static XElement Node(MapLayer layer, string id) =>
        Element(
            "layer-tree-layer",
            ("id", id),
            ("name", LayerStyle.Literal(layer.Title)),
            ("source", Source(layer)),
            ("providerKey", Provider(layer)),
            ("checked", layer.IsVisible ? "Qt::Checked" : "Qt::Unchecked"),
            ("expanded", layer.IsVisible ? 1 : 0)
        );

    private static XElement Definition(MapLayer layer, string id, Crs crs) =>
        Element(
                "maplayer",
                layer.Table is null
                    ? [("type", "raster")]
                    :
                    [
                        ("type", "vector"),
                        (
                            "geometry",
                            layer.Dimension switch
                            {
                                Dimension.Surface => "Polygon",
                                Dimension.Curve => "Line",
                                _ => "Point",
                            }
                        ),
                        ("labelsEnabled", layer.Style.HasLabels ? 1 : 0),
                    ]
            )
            .With(
                Leaf("id", id),
                Leaf("datasource", Source(layer)),
                Leaf("layername", LayerStyle.Literal(layer.Title)),
                new XElement("srs", Describe(crs)),
                Leaf("provider", Provider(layer)),
                layer.Style.Parts
            );

    private static string Source(MapLayer layer) =>
        layer.Table is null ? $"./{layer.File}" : $"./{layer.File}|layername={layer.Table}";

    private static string Provider(MapLayer layer) => layer.Table is null ? "gdal" : "ogr";

    public static XElement Describe(Crs crs) =>
        new(
            "spatialrefsys",
            Leaf("wkt", crs.Wkt),
            Leaf("authid", crs.Code ?? ""),
            Leaf("description", crs.Name),
            Leaf("geographicflag", crs.IsGeographic)
        );
}
