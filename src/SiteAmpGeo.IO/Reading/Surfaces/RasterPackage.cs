using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>The rasters of a GeoPackage, which may hold several, and layers too.</summary>
/// <param name="Rasters">The names of their tables.</param>
/// <param name="HasLayers">It holds vector layers or plain tables.</param>
internal sealed record RasterPackage(List<string> Rasters, bool HasLayers)
{
    public const string Extension = ".gpkg";

    public static readonly string[] Drivers = ["GPKG"];

    /// <summary>Null unless the file is a GeoPackage with a raster.</summary>
    public static RasterPackage? Of(FileSpec file)
    {
        if (file.Extension != Extension || !File.Exists(file.Path))
            return null;

        using var dataset = Gdal.Open(file.Path, OpenRaster | OpenVector, Drivers, "GPKG");
        var rasters = Tables(dataset, "lower(data_type) IN ('tiles', '2d-gridded-coverage')");
        var layers = Tables(dataset, "lower(data_type) IN ('features', 'attributes')");
        layers.Remove(GeoPackageWriter.StylesTable);
        return rasters.Count == 0 ? null : new RasterPackage(rasters, layers.Count > 0);
    }

    /// <summary>The raster that the start of a part names, if any.</summary>
    public string? NamedBy(string? part) =>
        part is null ? null : Rasters.Find(name => Words.Key(name) == Words.Key(part.Split('#')[0]));

    /// <summary>Reads the part as "raster", "raster#band" or, if there is one raster, "band".</summary>
    public (string? Table, string? Band) Pick(FileSpec file)
    {
        if (NamedBy(file.Part) is { } named)
            return (named, file.Part!.Split('#', 2).ElementAtOrDefault(1));
        if (Rasters is [var only])
            return (only, file.Part);

        throw new BadInputException(
            $"{file.Path} has several rasters: {Words.Some(Rasters, 30)}. Pick one, as in {file.Path}#{Rasters[0]}."
        );
    }

    private static List<string> Tables(Dataset dataset, string condition)
    {
        List<string> names = [];
        string query = $"SELECT table_name FROM gpkg_contents WHERE {condition} LIMIT {Limits.TableColumns}";
        nint rows = GDALDatasetExecuteSQL(dataset, query, filter: 0, dialect: null);
        if (rows == 0)
            return names;

        while (NextName(rows) is { } name)
            names.Add(name);
        GDALDatasetReleaseResultSet(dataset, rows);
        return names;
    }

    private static string? NextName(nint rows)
    {
        using var row = OGR_L_GetNextFeature(rows);
        return row.IsInvalid ? null : Gdal.Text(OGR_F_GetFieldAsString(row, 0));
    }
}
