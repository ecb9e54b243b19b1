using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Writes tables, with their QGIS styles, into a GeoPackage. In one that exists, it replaces our layers and keeps all others.</summary>
internal sealed class GeoPackageWriter : IDisposable
{
    public const string StylesTable = "layer_styles";

    private const string Owner = "SiteAmpGeo";
    private const int NoGeometry = 100,
        BooleanSubType = 1;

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
            ? Gdal.Open(path, OpenVector | OpenRaster | OpenUpdate, ["GPKG"], "a GeoPackage")
            : Gdal.Create("GPKG", path, 0, 0, 0, 0);
        Execute("PRAGMA journal_mode = DELETE");
        foreach (
            var (index, layer) in Layers()
                .Index()
                .Reverse()
                .Where(pair => Gdal.Metadata(pair.Item.Handle, Tags.Layer) == pair.Item.Name)
        )
        {
            Gdal.Check(GDALDatasetDeleteLayer(dataset, index), layer.Name);
        }

        if (Find(StylesTable) != 0)
        {
            Execute($"DELETE FROM {StylesTable} WHERE owner = '{Owner}'");
            Execute("VACUUM");
        }

        Gdal.Check(GDALDatasetStartTransaction(dataset, 0), path);
    }

    /// <summary>Opens and closes a GeoPackage, upon which SQLite folds in and removes a log that no program is using.</summary>
    public static void Settle(string path)
    {
        using var dataset = Gdal.Open(path, OpenVector | OpenRaster | OpenUpdate, ["GPKG"], "a GeoPackage");
    }

    /// <param name="name">Of letters, digits and a few marks.</param>
    /// <param name="table">With any geometry in <paramref name="crs"/>.</param>
    /// <param name="crs">The map's system.</param>
    /// <param name="style">QML, for a table with geometry.</param>
    /// <param name="synthetic">Marks the layer as made from synthetic data.</param>
    public void Write(string name, Table table, Crs crs, string? style, bool synthetic)
    {
        if (Find(name) != 0)
        {
            throw new BadInputException(
                $"{Path.GetFileName(path)} in the output folder has a layer '{name}' that SiteAmpGeo did not write. Rename that layer, or choose another --out."
            );
        }

        string Unused(string wanted) =>
            table.Columns.Any(column => column.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ? Unused($"{wanted}_")
                : wanted;
        string geometryColumn = Unused("geom");
        var type = TypeOf(table);
        using var system = crs.Copy();
        nint layer = CreateLayer(
            name,
            type is null ? 0 : system.Pointer,
            (int?)type ?? NoGeometry,
            table.Columns.Select(column =>
                (
                    column.Name,
                    column.Type switch
                    {
                        ColumnType.Real => FieldReal,
                        ColumnType.Whole => FieldInteger64,
                        _ => FieldString,
                    }
                )
            ),
            $"FID={Unused("fid")}",
            $"GEOMETRY_NAME={geometryColumn}"
        );
        Tag(layer, Tags.Layer, name);
        Tag(layer, Tags.Format, $"{Tags.FormatVersion}");
        Tag(
            layer,
            Tags.Quantities,
            MetadataJson.Write(table.Columns.Where(column => column.Quantity != Quantity.Unstated))
        );
        if (synthetic)
            Tag(layer, Tags.Synthetic, "yes");

        var wkb = new WKBWriter();
        for (int row = 0; row < table.RowCount; row++)
        {
            using var feature = OGR_F_Create(OGR_L_GetLayerDefn(layer));
            foreach (var (field, column) in table.Columns.Index())
                SetField(feature, field, column, row);
            if (table.Geometry?[row] is { IsEmpty: false } shape)
                SetGeometry(feature, wkb.Write(Promote(shape, type)));
            Gdal.Check(OGR_L_CreateFeature(layer, feature), path);
        }
        if (style is not null)
            AddStyle(name, geometryColumn, style);
    }

    public void Finish()
    {
        Gdal.Check(GDALDatasetCommitTransaction(dataset), path);
        Gdal.Close(dataset, path);
    }

    public void Dispose() => dataset.Dispose();

    /// <summary>The layer's type: null for a plain table, and 0 for a mixture. An empty layer takes its type from its legend.</summary>
    public static OgcGeometryType? TypeOf(Table table) =>
        table.Geometry?.Where(shape => shape is { IsEmpty: false }).ToList() switch
        {
            null => null,
            [] => table.Legend is null ? OgcGeometryType.Point
            : table.Legend.Categories.Count > 0 ? OgcGeometryType.MultiPolygon
            : OgcGeometryType.MultiLineString,
            var shapes when shapes.All(shape => shape is Point) => OgcGeometryType.Point,
            var shapes when shapes.All(shape => shape is IPuntal) => OgcGeometryType.MultiPoint,
            var shapes when shapes.All(shape => shape is ILineal) => OgcGeometryType.MultiLineString,
            var shapes when shapes.All(shape => shape is IPolygonal) => OgcGeometryType.MultiPolygon,
            _ => 0,
        };

    private static Geometry Promote(Geometry shape, OgcGeometryType? type) =>
        shape switch
        {
            Point point when type == OgcGeometryType.MultiPoint => new MultiPoint([point]),
            LineString line when type == OgcGeometryType.MultiLineString => new MultiLineString([line]),
            Polygon polygon when type == OgcGeometryType.MultiPolygon => new MultiPolygon([polygon]),
            _ => shape,
        };

    private static void SetField(Feature feature, int field, Column column, int row)
    {
        if (column.Type == ColumnType.Text)
        {
            if (column.Text(row) is { } text)
                OGR_F_SetFieldString(feature, field, text);
        }
        else if (column.Number(row) is var number && double.IsFinite(number))
        {
            if (column.Type == ColumnType.Whole)
                OGR_F_SetFieldInteger64(feature, field, (long)number);
            else
                OGR_F_SetFieldDouble(feature, field, number);
        }
    }

    private void SetGeometry(Feature feature, byte[] wkb)
    {
        Gdal.Check(OGR_G_CreateFromWkb(wkb, 0, out var geometry, wkb.Length), path);
        using (geometry)
            Gdal.Check(OGR_F_SetGeometry(feature, geometry), path);
    }

    private void AddStyle(string name, string geometryColumn, string style)
    {
        nint layer = Find(StylesTable) is var found and not 0
            ? found
            : CreateLayer(StylesTable, 0, NoGeometry, StyleFields, "FID=id");
        nint definition = OGR_L_GetLayerDefn(layer);
        using var feature = OGR_F_Create(definition);
        // QGIS finds a style only if the schema is an empty string, and not NULL.
        (string Field, string Value)[] values =
        [
            ("f_table_catalog", ""),
            ("f_table_schema", ""),
            ("f_table_name", name),
            ("f_geometry_column", geometryColumn),
            ("styleName", name),
            ("styleQML", style),
            ("useAsDefault", "1"),
            ("owner", Owner),
        ];
        foreach (var (field, value) in values)
            OGR_F_SetFieldString(feature, OGR_FD_GetFieldIndex(definition, field), value);
        Gdal.Check(OGR_L_CreateFeature(layer, feature), path);
    }

    private nint CreateLayer(
        string name,
        nint system,
        int type,
        IEnumerable<(string Name, int Type)> fields,
        params string[] options
    )
    {
        nint layer = GDALDatasetCreateLayer(dataset, name, system, type, [.. options, null]);
        Gdal.Check(layer == 0 ? 1 : 0, path);
        foreach (var field in fields)
        {
            using var definition = OGR_Fld_Create(field.Name, field.Type);
            // Data columns are 64-bit, so the one small integer is the style's flag.
            if (field.Type == FieldInteger)
                OGR_Fld_SetSubType(definition, BooleanSubType);
            Gdal.Check(OGR_L_CreateField(layer, definition, 1), path);
        }
        return layer;
    }

    private void Tag(nint layer, string name, string value) =>
        Gdal.Check(GDALSetMetadataItem(layer, name, value, null), path);

    private List<(nint Handle, string Name)> Layers() =>
        [
            .. Enumerable
                .Range(0, GDALDatasetGetLayerCount(dataset))
                .Select(i => GDALDatasetGetLayer(dataset, i))
                .Select(layer => (layer, Gdal.Text(OGR_L_GetName(layer))!)),
        ];

    private nint Find(string name) =>
        Layers().FirstOrDefault(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Handle;

    private void Execute(string statement) => Gdal.Checked(path, () =>
        {
            if (GDALDatasetExecuteSQL(dataset, statement, 0, null) is var rows and not 0)
                GDALDatasetReleaseResultSet(dataset, rows);
        });
}
