using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Writes tables as CSV, and gathers those that also go into the GeoPackage and on the map.</summary>
internal sealed class TableOutput(OutputFolder folder, OutputNames names, MapComposer composer, bool synthetic)
{
    /// <summary>Up to this many points without a legend, such as epicentres, are drawn as landmarks.</summary>
    private const int MaxLandmarks = 20;

    /// <summary>A table without geometry and with this many columns is left to its CSV file.</summary>
    private const int WideTableColumns = 1000;

    private readonly List<PackageLayer> layers = [];

    public IReadOnlyList<PackageLayer> Layers => layers;

    /// <param name="step">Null outside a project.</param>
    /// <param name="name">The estimator's name for it.</param>
    /// <param name="table">In any of the run's systems.</param>
    /// <param name="views">Further ways to draw it, offered in the project but switched off.</param>
    public void Write(string? step, string name, Table table, IEnumerable<Legend> views)
    {
        // Sites with no places make a plain table. An empty layer stays a layer.
        bool hasNoPlaces = table is { RowCount: > 0, Geometry: not null, HasShapes: false };
        var written = Marked(hasNoPlaces ? new Table(table.Columns) : table);
        string file = Save(step, name, written);

        if (written.Geometry is not null)
            AddToMap(step, name, new PackageLayer(file, written, StyleOf(name, written), synthetic), views);
        else if (IsSmall(written))
            layers.Add(new PackageLayer(file, written, null, synthetic));
    }

    /// <summary>Writes a table as CSV alone.</summary>
    /// <returns>The file's name, less ".csv".</returns>
    public string WriteCsv(string? step, string name, Table table) => Save(step, name, Marked(table));

    /// <summary>Writes each waveform as CSV, and as two bare columns for programs that take nothing else.</summary>
    public void WriteRecords(string? step, string name, Records records)
    {
        foreach (var wave in records.Waveforms)
        {
            var table = LongTables.Of(wave);
            string waveName = records.Waveforms.Length == 1 ? name : $"{name}_{wave.Station}_{wave.Component}";
            string file = WriteCsv(step, waveName, table);

            var lines = table.Numbers("time_s").Zip(wave.Samples, (time, value) => $"{time} {value}\n");
            if (synthetic)
                lines = lines.Prepend("# synthetic\n");
            NewFile.Write(folder.Stage($"{file}.txt"), string.Concat(lines));
        }
    }

    /// <summary>Puts an outline on the map. It is not made from the data, so it is never labelled synthetic.</summary>
    public PackageLayer AddOutline(MapOutline outline)
    {
        string name = names.Claim(null, outline.Name, "csv");
        var style = LayerStyle.Outline(LayerStyle.DimensionOf(outline.Shapes));
        var layer = new PackageLayer(name, outline.Shapes, style, IsSynthetic: false);
        composer.Add(ToMapLayer(outline.Title, layer), null, MapPart.Outline);
        return layer;
    }

    /// <summary>hazard_zones as "Hazard zones".</summary>
    private static string TitleFrom(string name) => char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' ');

    private static bool IsSmall(Table table) =>
        (long)table.RowCount * table.Columns.Length <= Limits.LargeTableCells
        && table.Columns.Length < WideTableColumns;

    private static LayerStyle StyleOf(string name, Table table)
    {
        bool areLandmarks =
            LayerStyle.DimensionOf(table) == Dimension.Point
            && table is { Legend: null, RowCount: <= MaxLandmarks }
            && name != "stations";
        return areLandmarks ? LayerStyle.Landmarks : LayerStyle.Vector(table, table.Legend);
    }

    private static MapPart PartOf(MapLayer layer, Legend? legend)
    {
        if (layer.Dimension == Dimension.Point)
            return MapPart.Points;
        if (legend is null)
            return MapPart.Outline;

        bool areZones = layer.Dimension == Dimension.Surface && legend.Categories.Count > 0;
        return areZones ? MapPart.Main : MapPart.Extra;
    }

    private static MapLayer ToMapLayer(string title, PackageLayer layer) =>
        new(title, OutputFolder.Package, layer.Style!)
        {
            Table = layer.Name,
            Dimension = LayerStyle.DimensionOf(layer.Table),
            Features = layer.Table,
        };

    private void AddToMap(string? step, string name, PackageLayer stored, IEnumerable<Legend> views)
    {
        layers.Add(stored);

        var table = stored.Table;
        var layer = ToMapLayer(table.Legend?.Title ?? TitleFrom(name), stored);
        composer.Add(layer, step, PartOf(layer, table.Legend));

        foreach (var view in views)
        {
            var restyled = layer with { Title = view.Title, Style = LayerStyle.Vector(table, view) };
            composer.Add(restyled, step, MapPart.Extra);
        }
    }

    /// <summary>With a column that says so, if the data are synthetic.</summary>
    private Table Marked(Table table) =>
        synthetic && table.Find("synthetic") is null
            ? table.With([new Column("synthetic", new LazyList<string?>(table.RowCount, _ => "yes"))])
            : table;

    private string Save(string? step, string name, Table table)
    {
        string file = names.Claim(step, name, "csv");
        CsvWriter.Write(folder.Stage($"{file}.csv"), table);
        return file;
    }
}
