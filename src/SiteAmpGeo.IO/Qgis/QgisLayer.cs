using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Xml;

namespace SiteAmpGeo.IO;

/// <summary>
/// A layer as a QGIS project lists it: once in full, and by its id in the layer panel and the legend.
/// </summary>
internal sealed class QgisLayer(MapLayer layer, int number)
{
    public string Id { get; } = $"siteamp_layer_{number:000}";

    public string? Group => layer.Group;

    public bool IsVisible => layer.IsVisible;

    public bool IsRaster => layer.Table is null;

    public int SwatchCount => layer.Style.Swatches.Count;

    /// <summary>Its title, in the form that is safe to give QGIS.</summary>
    public string Name => Clean(QgisXml.Literal(Language.ShowTitle(layer.Title)));

    private string Source => IsRaster ? $"./{layer.File}" : $"./{layer.File}|layername={layer.Table}";

    private string Provider => IsRaster ? "gdal" : "ogr";

    private string GeometryName =>
        layer.Dimension switch
        {
            Dimension.Surface => "Polygon",
            Dimension.Curve => "Line",
            _ => "Point",
        };

    public XElement TreeNode() =>
        Element(
            "layer-tree-layer",
            ("id", Id),
            ("name", Name),
            ("source", Source),
            ("providerKey", Provider),
            ("checked", IsVisible ? "Qt::Checked" : "Qt::Unchecked"),
            ("expanded", QgisXml.Flag(IsVisible))
        );

    public XElement Definition(Crs crs)
    {
        int labelsEnabled = QgisXml.Flag(layer.Style.HasLabels);
        var definition = IsRaster
            ? Element("maplayer", ("type", "raster"))
            : Element("maplayer", ("type", "vector"), ("geometry", GeometryName), ("labelsEnabled", labelsEnabled));
        return definition.With(
            Leaf("id", Id),
            Leaf("datasource", Source),
            Leaf("layername", Name),
            new XElement("srs", QgisXml.Describe(crs)),
            Leaf("provider", Provider),
            layer.Style.Parts
        );
    }
}
