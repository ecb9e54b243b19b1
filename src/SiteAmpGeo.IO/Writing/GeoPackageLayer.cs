using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>A layer of a GeoPackage that is open for writing.</summary>
/// <param name="handle">Borrowed from the dataset.</param>
/// <param name="path">The GeoPackage's, for messages.</param>
internal sealed class GeoPackageLayer(nint handle, string path)
{
    /// <summary>OFSTBoolean.</summary>
    private const int BooleanSubType = 1;

    public string Name { get; } = Gdal.Text(OGR_L_GetName(handle))!;

    /// <summary>We wrote it, under the name that it still has.</summary>
    public bool IsOurs => Gdal.Metadata(handle, Tags.Layer) == Name;

    public void Tag(string name, string value) =>
        Gdal.Check(GDALSetMetadataItem(handle, name, value, domain: null), path);

    public void AddField(string name, int type)
    {
        using var field = OGR_Fld_Create(name, type);

        // Data columns are 64-bit, so the one small integer is the style's flag.
        if (type == FieldInteger)
            OGR_Fld_SetSubType(field, BooleanSubType);
        Gdal.Check(OGR_L_CreateField(handle, field, approximate: 1), path);
    }

    /// <summary>The layer's fields must be the table's columns, in their order.</summary>
    public void AddRows(Table table, OgcGeometryType? type)
    {
        var wkb = new WKBWriter();
        for (int row = 0; row < table.RowCount; row++)
        {
            using var feature = OGR_F_Create(OGR_L_GetLayerDefn(handle));
            for (int field = 0; field < table.Columns.Length; field++)
                SetField(feature, field, table.Columns[field], row);
            if (table.Geometry is LazyShapeList lazy)
                SetGeometry(feature, lazy.WkbAt(row));
            else if (table.Geometry?[row] is { IsEmpty: false } shape)
                SetGeometry(feature, wkb.Write(LayerGeometry.Promote(shape, type)));
            Gdal.Check(OGR_L_CreateFeature(handle, feature), path);
        }
    }

    /// <summary>A row without geometry. The fields that are not named stay NULL.</summary>
    public void AddRow(params (string Field, string Value)[] values)
    {
        nint definition = OGR_L_GetLayerDefn(handle);
        using var feature = OGR_F_Create(definition);
        foreach (var (field, value) in values)
            OGR_F_SetFieldString(feature, OGR_FD_GetFieldIndex(definition, field), value);
        Gdal.Check(OGR_L_CreateFeature(handle, feature), path);
    }

    /// <summary>An empty cell leaves the field NULL.</summary>
    private static void SetField(Feature feature, int field, Column column, int row)
    {
        if (column.Type == ColumnType.Text)
        {
            if (column.Text(row) is { } text)
                OGR_F_SetFieldString(feature, field, text);
            return;
        }

        double number = column.Number(row);
        if (!double.IsFinite(number))
            return;
        if (column.Type == ColumnType.Whole)
            OGR_F_SetFieldInteger64(feature, field, (long)number);
        else
            OGR_F_SetFieldDouble(feature, field, number);
    }

    private void SetGeometry(Feature feature, byte[] wkb)
    {
        Gdal.Check(OGR_G_CreateFromWkb(wkb, system: 0, out var geometry, wkb.Length), path);

        // Handed over and not copied, since one zone may have millions of vertices.
        int status = OGR_F_SetGeometryDirectly(feature, geometry);
        geometry.SetHandleAsInvalid();
        Gdal.Check(status, path);
    }
}
