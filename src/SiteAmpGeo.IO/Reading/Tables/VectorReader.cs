using System.Text;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Reads one layer: KML, GML and rupture files by readers of our own, and the rest through GDAL.</summary>
internal static class VectorReader
{
    private const string ShapefileDriver = "ESRI Shapefile";
    private const string GeoJsonDriver = "GeoJSON";
    private const string DxfDriver = "DXF";

    private static readonly string[] ShakeMapFields = ["intensity_flag", "channels", "pga", "pgv"];

    /// <summary>GDAL's names for the drivers that may read a file. Null if it is no layer of theirs.</summary>
    private static string[]? DriversFor(string extension) =>
        extension switch
        {
            ".gpkg" => ["GPKG"],
            ".shp" or ".dbf" => [ShapefileDriver],
            ".geojson" or ".json" or ".topojson" => [GeoJsonDriver, "TopoJSON"],
            ".dxf" => [DxfDriver],
            ".fgb" => ["FlatGeobuf"],
            _ => null,
        };

    /// <summary>Whether it is no text table, so that its part names a layer or, in a workbook, a sheet.</summary>
    public static bool Recognizes(FileSpec file) =>
        WorkbookReader.Recognizes(file)
        || DriversFor(file.Extension) is not null
        || Kml.Recognizes(file)
        || Gml.Recognizes(file)
        || OpenQuakeRupture.Recognizes(file);

    public static SourceTable Read(FileSpec file, ReadOptions options)
    {
        if (OpenQuakeRupture.Recognizes(file))
            return OpenQuakeRupture.Read(file, options);
        if (ShakeMapRupture.TryRead(file, options) is { } rupture)
            return rupture;
        if (Kml.Recognizes(file))
            return Kml.Read(file, options);
        if (Gml.Recognizes(file))
            return Gml.Read(file, options);
        if (file.Extension != ".dxf")
            return ReadByGdal(file, options);

        // GDAL gives a whole drawing as one layer.
        var entities = ReadByGdal(new FileSpec(file.Path), options with { Note = (_, _) => { } });
        return CadLayer.Pick(entities.Table, file, options);
    }

    private static SourceTable ReadByGdal(FileSpec file, ReadOptions options)
    {
        string[] drivers = DriversFor(file.Extension)!;
        string format = drivers[0];
        using var dataset = Open(file.Path, drivers, options);
        nint layer = PickLayer(dataset, file, options);

        var features = new LayerFeatures(layer, file.ToString());
        var encoding =
            format == ShapefileDriver ? ShapefileEncoding.Of(file.Path, features.RawTexts, options) : Encoding.UTF8;

        Tags.CheckVersion(Gdal.Metadata(layer, Tags.Format), features.Source);
        var columns = ReadColumns(layer, features, encoding, format);
        var crs = ReadCrs(layer, features.Shapes, format);

        var shapes = features.Shapes.Any(shape => shape is not null) ? features.Shapes : null;
        var table = new Table(columns, shapes, Frame.Local, Space.Plane) { Source = features.Source };
        return new SourceTable(table, shapes, crs) { IsSynthetic = Gdal.Metadata(layer, Tags.Synthetic) is not null };
    }

    private static Dataset Open(string path, string[] drivers, ReadOptions options)
    {
        string format = drivers[0];
        if (format == GeoJsonDriver)
            JsonGuard.Check(path);

        // A shapefile's text is taken as raw bytes: GDAL would read CP932 as Latin-1, or lose characters such as 髙.
        string[] openOptions = format == ShapefileDriver ? ["ENCODING="] : [];
        string[] sidecars = format == ShapefileDriver ? [".shp", ".shx", ".dbf", ".prj", ".cpg"] : [];

        var dataset = Gdal.Open(path, OpenVector, drivers, format, openOptions);
        Gdal.FilesOf(path, sidecars).ForEach(options.Opened);
        return dataset;
    }

    /// <summary>The one that the user named, or the only one, or the only one with rows.</summary>
    private static nint PickLayer(Dataset dataset, FileSpec file, ReadOptions options)
    {
        var layers = Enumerable
            .Range(0, GDALDatasetGetLayerCount(dataset))
            .Select(i => GDALDatasetGetLayer(dataset, i))
            .Where(layer => NameOf(layer) != GeoPackageWriter.StylesTable)
            .ToList();
        var names = layers.ConvertAll(NameOf);
        string all = Words.Some(names, 30);

        var matching = layers;
        if (file.Part is not null)
            matching = layers.FindAll(layer => Words.Key(NameOf(layer)) == Words.Key(file.Part));
        else if (layers.Count > 1)
            matching = layers.FindAll(layer => OGR_L_GetFeatureCount(layer, 1) > 0);

        if (matching is [var only])
        {
            options.Note("layer", $"{NameOf(only)}, of {all}");
            return only;
        }

        if (file.Part is not null)
        {
            throw new BadInputException(
                $"{file.Path} has no layer '{file.Part}'.{Words.Suggest(file.Part, names)} It has: {all}."
            );
        }

        if (matching.Count == 0)
            throw new BadInputException($"{file.Path} has no layer with any rows.");
        throw new BadInputException(
            $"{file.Path} has several layers: {all}. Pick one, as in {file.Path}#{NameOf(matching[0])}."
        );
    }

    private static string NameOf(nint layer) => Gdal.Text(OGR_L_GetName(layer))!;

    private static List<Column> ReadColumns(nint layer, LayerFeatures features, Encoding encoding, string format)
    {
        var quantities = MetadataJson.ReadQuantities(Gdal.Metadata(layer, Tags.Quantities), features.Source);
        var columns = features.ToColumns(encoding);
        for (int i = 0; i < columns.Length; i++)
        {
            string name = columns[i].Name;
            columns[i] = columns[i] with { Quantity = quantities.GetValueOrDefault(name) ?? Units.OfHeader(name) };
        }

        if (format == GeoJsonDriver && ShakeMapFields.All(name => columns.Any(column => column.Name == name)))
            MendShakeMapPeaks(columns, features, encoding);
        return ColumnNames.Distinct(columns);
    }

    /// <summary>
    /// ShakeMap's station list states its units only deep in each channel, and writes "null" as text among numbers.
    /// </summary>
    private static void MendShakeMapPeaks(Column[] columns, LayerFeatures features, Encoding encoding)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            string name = columns[i].Name;
            if (name is not ("pga" or "pgv"))
                continue;

            string[] cells = [.. features.TextsOf(i, encoding).Select(text => text ?? "")];
            var quantity = new Quantity { Measure = name, Unit = name == "pga" ? "%g" : "cm/s" };
            columns[i] = TextColumn.Parse(name, cells, new NumberStyle(DecimalMark.Point)) with { Quantity = quantity };
        }
    }

    /// <summary>GDAL calls any GeoJSON without a "crs" WGS 84, even when its numbers are plainly metres.</summary>
    private static Crs? ReadCrs(nint layer, List<Geometry?> shapes, string format)
    {
        var crs = Crs.FromBorrowed(OGR_L_GetSpatialRef(layer));
        bool mayBeAssumed = format == GeoJsonDriver && crs is { IsGeographic: true };
        return mayBeAssumed && shapes.Any(IsBeyondAnyLongitude) ? null : crs;
    }

    private static bool IsBeyondAnyLongitude(Geometry? shape) =>
        shape is not null && Math.Abs(shape.Coordinate.X) > 360;
}
