using System.Runtime.InteropServices;
using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Reads one layer or sheet through GDAL.</summary>
internal static class VectorReader
{
    public static string[]? DriversFor(string extension) =>
        extension switch
        {
            ".gpkg" => ["GPKG"],
            ".shp" or ".dbf" => ["ESRI Shapefile"],
            ".geojson" or ".json" or ".topojson" => ["GeoJSON", "TopoJSON"],
            ".fgb" => ["FlatGeobuf"],
            ".xlsx" or ".xlsm" => ["XLSX"],
            _ => null,
        };

    public static SourceTable Read(FileSpec file, string[] drivers, ReadOptions options)
    {
        bool shapefile = drivers[0] == "ESRI Shapefile";
        if (drivers[0] == "GeoJSON")
            JsonGuard.Check(file.Path);
        if (drivers[0] == "XLSX")
            Limits.CheckUnpackedSize(file.Path);
        // A shapefile's text is taken as raw bytes: GDAL would read CP932 as Latin-1, or lose characters such as 髙.
        using var dataset = Gdal.Open(file.Path, OpenVector, drivers, drivers[0], shapefile ? ["ENCODING="] : []);
        Gdal.FilesOf(file.Path, shapefile ? [".shp", ".shx", ".dbf", ".prj", ".cpg"] : []).ForEach(options.Opened);
        nint layer = PickLayer(dataset, file, options);
        string source = file.ToString();

        nint definition = OGR_L_GetLayerDefn(layer);
        nint[] fields =
        [
            .. Enumerable.Range(0, OGR_FD_GetFieldCount(definition)).Select(i => OGR_FD_GetFieldDefn(definition, i)),
        ];
        long promised = OGR_L_GetFeatureCount(layer, 0);
        Limits.CheckTable(source, promised, fields.Length, promised * fields.Length);
        var (cells, shapes) = ReadFeatures(layer, fields.Length, source);
        if (shapes.Count == 0)
            throw new BadInputException($"{source} has no rows. Check that it is the right file and layer.");

        byte[][] names = [.. fields.Select(field => Raw(OGR_Fld_GetNameRef(field)))];
        var encoding = shapefile
            ? ShapefileEncoding(
                file.Path,
                names.Concat(cells.SelectMany(row => row.Select(cell => cell.Text)).OfType<byte[]>()),
                options
            )
            : Encoding.UTF8;
        string? Text(byte[]? bytes) => bytes is null ? null : DecodeCell(bytes, encoding, source);
        if (drivers[0] == "XLSX")
        {
            var rows = cells
                .Select((row, i) => new TextRow(i + 1, [.. row.Select(cell => Text(cell.Text)?.Trim() ?? "")]))
                .Where(row => row.Cells.Any(cell => cell.Length > 0));
            return new SourceTable(CellTable.Build([.. rows], null, source, options));
        }

        Tags.CheckVersion(Gdal.Metadata(layer, Tags.Format), source);
        var quantities = MetadataJson.ReadQuantities(Gdal.Metadata(layer, Tags.Quantities), source);

        // ShakeMap's station list states its units only deep in each channel, and writes "null" as text among numbers.
        bool shakeMap =
            drivers[0] == "GeoJSON"
            && names.Select(Text).Intersect(["intensity_flag", "channels", "pga", "pgv"]).Count() == 4;
        if (shakeMap)
        {
            (quantities["pga"], quantities["pgv"]) = (
                new Quantity { Measure = "pga", Unit = "%g" },
                new Quantity { Measure = "pgv", Unit = "cm/s" }
            );
        }

        var columns = fields.Select(
            (field, i) =>
            {
                string name = Text(names[i])!;
                var type = OGR_Fld_GetType(field) switch
                {
                    FieldReal => ColumnType.Real,
                    FieldInteger or FieldInteger64 => ColumnType.Whole,
                    _ => ColumnType.Text,
                };
                var column =
                    type == ColumnType.Text
                    || (type == ColumnType.Whole && cells.Any(row => Math.Abs(row[i].Number) > 1e15))
                        ? new Column(name, cells.Select(row => Text(row[i].Text)))
                        : new Column(name, type, [.. cells.Select(row => row[i].Number)], null);
                if (shakeMap && name is "pga" or "pgv")
                {
                    column = CellTable.Typed(
                        name,
                        [.. cells.Select(row => Text(row[i].Text) ?? "")],
                        new NumberStyle(DecimalMark.Point)
                    );
                }

                return column with
                {
                    Quantity = quantities.GetValueOrDefault(name) ?? Units.OfHeader(name),
                };
            }
        );
        var table = new Table(CellTable.Distinct(columns), shapes, Frame.Local, Space.Plane) { Source = source };
        var crs = Crs.FromBorrowed(OGR_L_GetSpatialRef(layer));
        // GDAL calls any GeoJSON without a "crs" WGS 84, even when its numbers are plainly metres.
        if (
            drivers[0] == "GeoJSON"
            && crs is { IsGeographic: true }
            && shapes.Any(shape => shape is { IsEmpty: false } && Math.Abs(shape.Coordinate.X) > 360)
        )
        {
            crs = null;
        }

        bool placed = shapes.Any(shape => shape is not null);
        return new SourceTable(
            placed ? table : new Table(table.Columns) { Source = source },
            placed ? shapes : null,
            crs
        )
        {
            IsSynthetic = Gdal.Metadata(layer, Tags.Synthetic) is not null,
        };
    }

    private static nint PickLayer(Dataset dataset, FileSpec file, ReadOptions options)
    {
        var layers = Enumerable
            .Range(0, GDALDatasetGetLayerCount(dataset))
            .Select(i => GDALDatasetGetLayer(dataset, i))
            .Select(layer => (Layer: layer, Name: Gdal.Text(OGR_L_GetName(layer))!))
            .Where(pair => pair.Name != GeoPackageWriter.StylesTable)
            .ToList();
        var matching =
            file.Part is not null ? layers.Where(pair => Words.Key(pair.Name) == Words.Key(file.Part)).ToList()
            : layers.Count > 1 ? layers.Where(pair => OGR_L_GetFeatureCount(pair.Layer, 1) > 0).ToList()
            : layers;
        string all = Words.Some([.. layers.Select(pair => pair.Name)], 30);
        if (matching.Count != 1)
        {
            throw new BadInputException(
                file.Part is not null
                    ? $"{file.Path} has no layer or sheet '{file.Part}'.{Words.Suggest(file.Part, layers.Select(pair => pair.Name))} It has: {all}."
                : matching.Count == 0 ? $"{file.Path} has no layer or sheet with any rows."
                : $"{file.Path} has several layers or sheets: {all}. Pick one, as in {file.Path}#{matching[0].Name}."
            );
        }
        options.Note("layer", $"{matching[0].Name}, of {all}");
        return matching[0].Layer;
    }

    private static (List<(byte[]? Text, double Number)[]> Cells, List<Geometry?> Shapes) ReadFeatures(
        nint layer,
        int fields,
        string source
    )
    {
        List<(byte[]?, double)[]> cells = [];
        List<Geometry?> shapes = [];
        var reader = new WKBReader { IsStrict = false };
        OGR_L_ResetReading(layer);
        while (true)
        {
            CPLErrorReset();
            using var feature = OGR_L_GetNextFeature(layer);
            if (Gdal.HasFailed)
            {
                throw new BadInputException(
                    $"{source}, row {cells.Count + 1} cannot be read: {Gdal.LastError}. The file may be cut short; copy or export it again."
                );
            }

            if (feature.IsInvalid)
                return (cells, shapes);
            Limits.CheckTable(source, cells.Count + 1, fields, (cells.Count + 1L) * fields);
            // A NULL would read as 0.
            cells.Add([
                .. Enumerable
                    .Range(0, fields)
                    .Select(i =>
                        OGR_F_IsFieldSetAndNotNull(feature, i) == 0
                            ? (null, double.NaN)
                            : ((byte[]?)Raw(OGR_F_GetFieldAsString(feature, i)), OGR_F_GetFieldAsDouble(feature, i))
                    ),
            ]);
            shapes.Add(Shape(OGR_F_GetGeometryRef(feature), reader, $"{source}, row {cells.Count}"));
        }
    }

    private static Geometry? Shape(nint borrowed, WKBReader reader, string place)
    {
        if (borrowed == 0)
            return null;
        using var linear = OGR_G_GetLinearGeometry(borrowed, 0, 0);
        if (linear.IsInvalid)
            throw new BadInputException($"{place}: its geometry cannot be read: {Gdal.LastError}.");
        OGR_G_FlattenTo2D(linear);
        var wkb = new byte[OGR_G_WkbSize(linear)];
        try
        {
            return OGR_G_ExportToWkb(linear, 1, wkb) == 0 && reader.Read(wkb) is { IsEmpty: false } shape
                ? shape
                : null;
        }
        catch (Exception error) when (error is ParseException or ArgumentException)
        {
            throw new BadInputException(
                $"{place}: its geometry is broken: {error.Message} Mend it with Fix Geometries in QGIS.",
                error
            );
        }
    }

    private static unsafe byte[] Raw(nint borrowed) =>
        [.. MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)borrowed)];

    private static Encoding ShapefileEncoding(string path, IEnumerable<byte[]> texts, ReadOptions options)
    {
        string? declared = new[] { ".cpg", ".CPG" }
            .Select(extension => Path.ChangeExtension(path, extension))
            .FirstOrDefault(File.Exists);
        var given = options.Encoding
            ?? (declared is null ? null : TextDecoder.Named(Encoding.ASCII.GetString(TextFile.Start(declared, 64))));
        // Field names are cut at 10 bytes, perhaps inside a character, so texts of that length count only if there are no others.
        var evidence = texts.Where(text => !Ascii.IsValid(text)).ToLookup(text => text.Length == 10);
        var encoding = given
            ?? TextDecoder.Detect(
                [.. evidence[!evidence[false].Any()].SelectMany(text => text.Append((byte)'\n'))],
                null,
                path
            );
        options.Note("encoding", TextDecoder.NameOf(encoding));
        return encoding;
    }

    /// <summary>Half a character at the very end is dropped.</summary>
    private static string DecodeCell(byte[] bytes, Encoding encoding, string source)
    {
        try
        {
            var text = new char[bytes.Length + 1];
            return new string(text, 0, encoding.GetDecoder().GetChars(bytes, text, flush: false));
        }
        catch (DecoderFallbackException)
        {
            throw TextDecoder.Undecodable(source, encoding);
        }
    }
}
