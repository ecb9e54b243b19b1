using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>What is drawn on a map for bearings: the region, or the coast.</summary>
internal sealed record MapOutline(string Name, string Title, Table Shapes);

/// <summary>Frames the map, and writes it as a QGIS project and as pictures.</summary>
internal sealed class MapOutput(
    OutputFolder folder,
    MapComposer composer,
    PictureOutput pictures,
    StudyArea area,
    bool synthetic
)
{
    // Margins, as shares of the view's longer side.
    private const double RasterMargin = 0.02;
    private const double VectorMargin = 0.08;

    // The least margin round features, since a single point has no size.
    private const double LeastMarginMetres = 500;
    private const double LeastMarginDegrees = 0.005;

    /// <summary>As in map.qgz, from the top down.</summary>
    public IReadOnlyList<MapLayer> Layers { get; private set; } = [];

    public Crs Crs => area.Frame.Map;

    /// <summary>The grid, else the region, else all features, with a margin. Empty if nothing has a place.</summary>
    public Envelope View(IEnumerable<PackageLayer> layers, bool hasRasters)
    {
        var view = hasRasters ? area.Grid!.Bounds : area.Region?.EnvelopeInternal.Copy() ?? new Envelope();
        if (view.IsNull)
        {
            foreach (var shape in layers.SelectMany(layer => layer.Table.Geometry ?? []).OfType<Geometry>())
                view.ExpandToInclude(shape.EnvelopeInternal);
        }

        if (!view.IsNull)
            view.ExpandBy(Margin(view, hasRasters));
        return view;
    }

    /// <summary>Null if there is no region, and no coast in view.</summary>
    public MapOutline? Outline(Envelope view)
    {
        if (view.IsNull)
            return null;
        if (area.Region is { } region)
            return new MapOutline("region", "Region", new Table([], [region], area.Frame, Space.Map));

        var coast = Coastline.Within(view, area.Frame);
        return coast is null ? null : new MapOutline("coastline", "Coastline (Natural Earth)", coast);
    }

    public void Write(Envelope view, string heading, string method)
    {
        if (composer.IsEmpty || view.IsNull)
            return;

        Layers = composer.Compose();
        QgisProject.Write(folder.Stage(OutputFolder.Project), heading, Footnote(method), Layers, Crs, view);

        var painter = new SvgMap(area.Frame, view);
        foreach (var sheet in composer.Sheets())
            pictures.WriteMap(sheet, painter);
    }

    private double Margin(Envelope view, bool hasRasters)
    {
        if (hasRasters)
            return view.MaxExtent * RasterMargin;

        double margin = view.MaxExtent * VectorMargin;
        if (area.Region is not null)
            return margin;
        return Math.Max(margin, Crs.IsGeographic ? LeastMarginDegrees : LeastMarginMetres);
    }

    private string Footnote(string method)
    {
        string caution = synthetic ? "SYNTHETIC DATA: not for design. " : "";
        return $"{caution}Method: {method}. Coordinate system: {Crs}. Made with {Product.Name} {Product.Version}.";
    }
}
