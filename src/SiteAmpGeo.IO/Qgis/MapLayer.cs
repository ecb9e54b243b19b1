using NetTopologySuite.Geometries;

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
