using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes tables, with their QGIS styles, into a GeoPackage. In one that exists, it replaces our layers and keeps all
/// others.
/// </summary>
internal sealed class GeoPackageWriter : IDisposable
{
    public const string StylesTable = "layer_styles";

    private const string Owner = "SiteAmpGeo";

    /// <summary>OGR's wkbNone.</summary>
    private const int NoGeometry = 100;

    /// <summary>As QGIS makes them.</summary>
    private static readonly (string Name, int Type)[] StyleFields =
    [
        ("f_table_catalog", FieldString),
        ("f_table_schema", FieldString),
        ("f_table_name", FieldString),
        ("f_geometry_column", FieldString),
        ("styleName", FieldString),
        ("styleQML", FieldString),
        ("styleSLD", FieldString),
        ("useAsDefault", FieldInteger),
        ("description", FieldString),
        ("owner", FieldString),
        ("ui", FieldString),
        ("update_time", FieldDateTime),
    ];

    private readonly string path;
    private readonly Dataset dataset;

    public GeoPackageWriter(string path)
    {
        this.path = path;
        dataset = File.Exists(path)
            ? OpenForUpdate(path)
            : Gdal.Create("GPKG", path, width: 0, height: 0, bands: 0, type: 0);
        Execute("PRAGMA journal_mode = DELETE");
        DeleteOurLayers();
        DeleteOurStyles();
        Gdal.Check(GDALDatasetStartTransaction(dataset, force: 0), path);
    }

    /// <summary>
    /// Opens and closes a GeoPackage, upon which SQLite folds in and removes a log that no program is using.
    /// </summary>
    public static void Settle(string path) => OpenForUpdate(path).Dispose();

    /// <param name="name">Of letters, digits and a few marks.</param>
    /// <param name="table">With any geometry in <paramref name="crs"/>.</param>
    /// <param name="crs">The map's system.</param>
    /// <param name="style">QML, for a table with geometry.</param>
    /// <param name="synthetic">Marks the layer as made from synthetic data.</param>
    public void Write(string name, Table table, Crs crs, string? style, bool synthetic)
    {
        if (Find(name) is not null)
        {
            throw new BadInputException(
                $"{Path.GetFileName(path)} in the output folder has a layer '{name}' that SiteAmpGeo did not write. "
                    + "Rename that layer, or choose another --out."
            );
        }

        string idColumn = UnusedName("fid", table);
        string geometryColumn = UnusedName("geom", table);
        var type = LayerGeometry.TypeOf(table);
        using var system = type is null ? null : crs.Copy();
        var layer = CreateLayer(name, system, type, $"FID={idColumn}", $"GEOMETRY_NAME={geometryColumn}");
        foreach (var column in table.Columns)
            layer.AddField(column.Name, FieldTypeOf(column));

        Describe(layer, name, table, synthetic);
        layer.AddRows(table, type);
        if (style is not null)
            AddStyle(name, geometryColumn, style);
    }

    public void Finish()
    {
        Gdal.Check(GDALDatasetCommitTransaction(dataset), path);
        Gdal.Close(dataset, path);
    }

    public void Dispose() => dataset.Dispose();

    private static Dataset OpenForUpdate(string path) =>
        Gdal.Open(path, OpenVector | OpenRaster | OpenUpdate, ["GPKG"], "a GeoPackage");

    /// <summary>Adds underscores until no column has the name.</summary>
    private static string UnusedName(string name, Table table)
    {
        while (table.Columns.Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            name += "_";
        return name;
    }

    private static int FieldTypeOf(Column column) =>
        column.Type switch
        {
            ColumnType.Real => FieldReal,
            ColumnType.Whole => FieldInteger64,
            _ => FieldString,
        };

    private static void Describe(GeoPackageLayer layer, string name, Table table, bool synthetic)
    {
        var stated = table.Columns.Where(column => column.Quantity != Quantity.Unstated);
        layer.Tag(Tags.Layer, name);
        layer.Tag(Tags.Format, $"{Tags.FormatVersion}");
        layer.Tag(Tags.Quantities, MetadataJson.Write(stated));
        if (synthetic)
            layer.Tag(Tags.Synthetic, "yes");
    }

    private void DeleteOurLayers()
    {
        // From the last, since deleting a layer renumbers those after it.
        var layers = Layers();
        for (int i = layers.Count - 1; i >= 0; i--)
        {
            if (layers[i].IsOurs)
                Gdal.Check(GDALDatasetDeleteLayer(dataset, i), layers[i].Name);
        }
    }

    private void DeleteOurStyles()
    {
        if (Find(StylesTable) is null)
            return;
        Execute($"DELETE FROM {StylesTable} WHERE owner = '{Owner}'");
        Execute("VACUUM");
    }

    private void AddStyle(string name, string geometryColumn, string style)
    {
        var styles = Find(StylesTable) ?? CreateStylesTable();

        // QGIS finds a style only if the schema is an empty string, and not NULL.
        styles.AddRow(
            ("f_table_catalog", ""),
            ("f_table_schema", ""),
            ("f_table_name", name),
            ("f_geometry_column", geometryColumn),
            ("styleName", name),
            ("styleQML", style),
            ("useAsDefault", "1"),
            ("owner", Owner)
        );
    }

    private GeoPackageLayer CreateStylesTable()
    {
        var styles = CreateLayer(StylesTable, system: null, type: null, "FID=id");
        foreach (var (name, type) in StyleFields)
            styles.AddField(name, type);
        return styles;
    }

    private GeoPackageLayer CreateLayer(
        string name,
        SpatialReference? system,
        OgcGeometryType? type,
        params string[] options
    )
    {
        int geometryType = type is null ? NoGeometry : (int)type;
        nint handle = GDALDatasetCreateLayer(dataset, name, system?.Pointer ?? 0, geometryType, [.. options, null]);
        if (handle == 0)
            throw Gdal.WriteFailure(path);
        return new GeoPackageLayer(handle, path);
    }

    private List<GeoPackageLayer> Layers()
    {
        List<GeoPackageLayer> layers = [];
        int count = GDALDatasetGetLayerCount(dataset);
        for (int i = 0; i < count; i++)
            layers.Add(new GeoPackageLayer(GDALDatasetGetLayer(dataset, i), path));
        return layers;
    }

    private GeoPackageLayer? Find(string name) =>
        Layers().Find(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private void Execute(string statement)
    {
        Gdal.Checked(path, () =>
        {
            nint rows = GDALDatasetExecuteSQL(dataset, statement, filter: 0, dialect: null);
            if (rows != 0)
                GDALDatasetReleaseResultSet(dataset, rows);
        });
    }
}
