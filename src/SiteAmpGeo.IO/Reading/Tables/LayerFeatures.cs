using System.Runtime.InteropServices;
using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>A layer's rows, copied out of GDAL. Texts stay bytes, as it takes them all to tell an encoding.</summary>
internal sealed class LayerFeatures
{
    /// <summary>A larger whole number is a code, whose last digits a double might lose.</summary>
    private const double LargestWhole = 1e15;

    private const int WkbLittleEndian = 1;

    private readonly Field[] fields;
    private readonly List<Cell[]> rows = [];

    public LayerFeatures(nint layer, string source)
    {
        Source = source;
        nint definition = OGR_L_GetLayerDefn(layer);
        fields = new Field[OGR_FD_GetFieldCount(definition)];
        for (int i = 0; i < fields.Length; i++)
            fields[i] = ReadField(OGR_FD_GetFieldDefn(definition, i));

        CheckSize(OGR_L_GetFeatureCount(layer, 0));
        ReadRows(layer);
        if (rows.Count == 0)
            throw new BadInputException($"{source} has no rows. Check that it is the right file and layer.");
    }

    /// <summary>The file and layer, for messages.</summary>
    public string Source { get; }

    /// <summary>One for each row; null where it has no geometry, or an empty one.</summary>
    public List<Geometry?> Shapes { get; } = [];

    /// <summary>The fields' names, and then every cell that is not NULL.</summary>
    public IEnumerable<byte[]> RawTexts
    {
        get
        {
            var cells = rows.SelectMany(row => row).Select(cell => cell.Text).OfType<byte[]>();
            return fields.Select(each => each.Name).Concat(cells);
        }
    }

    public Column[] ToColumns(Encoding encoding) =>
        [.. Enumerable.Range(0, fields.Length).Select(field => ToColumn(field, encoding))];

    public IEnumerable<string?> TextsOf(int field, Encoding encoding) =>
        rows.Select(row => Decode(row[field].Text, encoding));

    private static Field ReadField(nint definition)
    {
        var type = OGR_Fld_GetType(definition) switch
        {
            FieldReal => ColumnType.Real,
            FieldInteger or FieldInteger64 => ColumnType.Whole,
            _ => ColumnType.Text,
        };
        return new Field(CopyText(OGR_Fld_GetNameRef(definition)), type);
    }

    /// <summary>Unchecked, a NULL would read as 0.</summary>
    private static Cell ReadCell(Feature feature, int field)
    {
        if (OGR_F_IsFieldSetAndNotNull(feature, field) == 0)
            return new Cell(null, double.NaN);
        return new Cell(CopyText(OGR_F_GetFieldAsString(feature, field)), OGR_F_GetFieldAsDouble(feature, field));
    }

    private static unsafe byte[] CopyText(nint borrowed) =>
        [.. MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)borrowed)];

    private void CheckSize(long rowCount) =>
        Limits.CheckTable(Source, rowCount, fields.Length, rowCount * fields.Length);

    private void ReadRows(nint layer)
    {
        var reader = new WKBReader { IsStrict = false };
        OGR_L_ResetReading(layer);
        for (int rowNumber = 1; ; rowNumber++)
        {
            CPLErrorReset();
            using var feature = OGR_L_GetNextFeature(layer);
            if (Gdal.HasFailed)
            {
                throw new BadInputException(
                    $"{Source}, row {rowNumber} cannot be read: {Gdal.LastError}. "
                        + "The file may be cut short; copy or export it again."
                );
            }

            bool isPastLastRow = feature.IsInvalid;
            if (isPastLastRow)
                return;

            CheckSize(rowNumber);
            rows.Add([.. Enumerable.Range(0, fields.Length).Select(field => ReadCell(feature, field))]);
            Shapes.Add(ReadShape(feature, reader, rowNumber));
        }
    }

    /// <summary>Curves become straight segments, and only a solid shape keeps its heights.</summary>
    private Geometry? ReadShape(Feature feature, WKBReader reader, int rowNumber)
    {
        nint borrowed = OGR_F_GetGeometryRef(feature);
        if (borrowed == 0)
            return null;

        using var linear = OGR_G_GetLinearGeometry(borrowed, 0, 0);
        if (linear.IsInvalid)
            throw new BadInputException($"{Source}, row {rowNumber}: its geometry cannot be read: {Gdal.LastError}.");

        var shape = Copy(linear, reader, rowNumber);
        bool isPlain = shape is null || shape.Coordinate.GetType() == typeof(Coordinate);
        if (isPlain || SolidShape.HasHeights(shape!))
            return shape;

        OGR_G_FlattenTo2D(linear);
        return Copy(linear, reader, rowNumber);
    }

    private Geometry? Copy(OgrGeometry geometry, WKBReader reader, int rowNumber)
    {
        var wkb = new byte[OGR_G_WkbSize(geometry)];
        if (OGR_G_ExportToWkb(geometry, WkbLittleEndian, wkb) != 0)
            return null;

        try
        {
            return reader.Read(wkb) is { IsEmpty: false } shape ? shape : null;
        }
        catch (Exception error) when (error is ParseException or ArgumentException)
        {
            throw new BadInputException(
                $"{Source}, row {rowNumber}: its geometry is broken: {error.Message} "
                    + "Mend it with Fix Geometries in QGIS.",
                error
            );
        }
    }

    private Column ToColumn(int field, Encoding encoding)
    {
        string name = Decode(fields[field].Name, encoding)!;
        var type = fields[field].Type;
        var numbers = rows.Select(row => row[field].Number);

        bool holdsCodes = type == ColumnType.Whole && numbers.Any(number => Math.Abs(number) > LargestWhole);
        if (type == ColumnType.Text || holdsCodes)
            return new Column(name, TextsOf(field, encoding));
        return new Column(name, type, [.. numbers], null);
    }

    /// <summary>Half a character at the very end is dropped.</summary>
    private string? Decode(byte[]? bytes, Encoding encoding)
    {
        if (bytes is null)
            return null;

        try
        {
            var text = new char[bytes.Length + 1];
            int length = encoding.GetDecoder().GetChars(bytes, text, flush: false);
            return new string(text, 0, length);
        }
        catch (DecoderFallbackException)
        {
            throw TextDecoder.Undecodable(Source, encoding);
        }
    }

    private readonly record struct Field(byte[] Name, ColumnType Type);

    private readonly record struct Cell(byte[]? Text, double Number);
}
