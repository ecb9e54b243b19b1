using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// A raster band as a surface: north-up, south-up or rotated. One that we wrote brings its meaning and its deviation
/// with it.
/// </summary>
internal sealed class RasterSource : SurfaceSource
{
    public static readonly string[] Drivers =
    [
        "GTiff",
        "AAIGrid",
        "HFA",
        "EHdr",
        "SAGA",
        "GSBG",
        "GS7BG",
        "GSAG",
        "netCDF",
    ];

    /// <summary>A raster that names no system, is centred on Japan, and is narrower than this, is in degrees.</summary>
    private const double WidestInDegrees = 40;

    /// <summary>In degrees, with room for cells that overhang.</summary>
    private static readonly Envelope World = new(-181, 361, -91, 91);

    private readonly Dataset dataset;
    private readonly RasterPlacement placement;
    private readonly RasterBand cells;
    private readonly RasterSource? deviation;

    /// <summary>Null where each cell is taken as it is.</summary>
    private readonly Scale? smoothOn;

    public RasterSource(FileSpec file, ReadOptions options, bool withDeviation = true)
    {
        var (table, bandName) = RasterPackage.Of(file)?.Pick(file) ?? (null, file.Part);
        dataset = OpenDataset(file.Path, table, options);
        try
        {
            Tags.CheckVersion(Gdal.Metadata(dataset.Pointer, Tags.Format), file.Path);
            placement = RasterPlacement.Of(dataset)
                ?? throw new BadInputException($"{file.Path} has no position on the map. Georeference it in QGIS.");

            nint handle = PickBand(file with { Part = bandName });
            var band = ReadMeaning(handle, file);
            cells = new RasterBand(dataset, handle, file.Path);
            smoothOn = IsSmooth(band, options.Sampling) ? band.Scale : null;
            if (band.Role != BandRole.Class || options.Sampling != Sampling.Bilinear)
                options.Used("sampling");
            IsSynthetic = Gdal.Metadata(dataset.Pointer, Tags.Synthetic) is not null;
            Footprint = Place(file.Path, options);

            deviation = withDeviation ? OpenDeviation(band, file, options) : null;
            Band = band with { Uncertainty = deviation?.Band.Name };
        }
        catch
        {
            dataset.Dispose();
            throw;
        }
    }

    public static ImmutableArray<string> Extensions { get; } =
    [".tif", ".tiff", ".asc", ".img", ".bil", ".flt", ".sdat", ".grd", ".nc", RasterPackage.Extension];

    public Band Band { get; }

    public override Footprint Footprint { get; }

    public override bool IsSynthetic { get; }

    /// <summary>A GeoPackage counts if it has no layers, or if its part names a raster.</summary>
    public static bool Recognizes(FileSpec file)
    {
        if (RasterPackage.Of(file) is { } package)
            return !package.HasLayers || package.NamedBy(file.Part) is not null;
        return file.Extension != RasterPackage.Extension && Extensions.Contains(file.Extension);
    }

    public override Surface ToSurface(GdalFrame frame)
    {
        RasterSource[] rasters = deviation is null ? [this] : [this, deviation];
        return new Surface([.. rasters.Select(raster => raster.Band)], at =>
        {
            var (x, y) = frame.CoordinatesIn(Footprint.Crs, at);
            placement.ToCells(x, y);
            return [.. rasters.Select(raster => raster.cells.Sample(x, y, raster.smoothOn))];
        });
    }

    public override void Dispose()
    {
        lock (dataset)
            dataset.Dispose();
        cells.Dispose();
        deviation?.Dispose();
        base.Dispose();
    }

    private static Dataset OpenDataset(string path, string? packageTable, ReadOptions options)
    {
        // For a missing file or a folder, our message is plainer than GDAL's.
        TextFile.Start(path, 1);

        var dataset = packageTable is null
            ? Gdal.Open(path, OpenRaster, Drivers, "a raster")
            : Gdal.Open(path, OpenRaster, RasterPackage.Drivers, "a raster", $"TABLE={packageTable}");
        Gdal.FilesOf(path, ".prj", ".tfw", ".hdr", ".sgrd").ForEach(options.Opened);
        return dataset;
    }

    /// <summary>Unless the user says, only an estimate with a deviation, and that deviation, are smooth.</summary>
    private static bool IsSmooth(Band band, Sampling sampling)
    {
        if (band.Role == BandRole.Class)
            return false;
        if (sampling == Sampling.Auto)
            return band.Uncertainty is not null || band.Role == BandRole.Deviation;
        return sampling == Sampling.Bilinear;
    }

    private static string? TextIfAny(nint borrowed) => Gdal.Text(borrowed) is { Length: > 0 } text ? text : null;

    private static string? DescriptionOf(nint band) => TextIfAny(GDALGetDescription(band));

    private nint PickBand(FileSpec file)
    {
        int count = GDALGetRasterCount(dataset);
        nint[] bands = [.. Enumerable.Range(1, count).Select(number => GDALGetRasterBand(dataset, number))];
        if (file.Part is null && count == 1)
            return bands[0];

        string[] names = [.. bands.Select((band, i) => DescriptionOf(band) ?? $"{i + 1}")];
        if (file.Part is { } part)
        {
            int index = int.TryParse(part, out int number)
                ? number - 1
                : Array.FindIndex(names, name => Words.Key(name) == Words.Key(part));
            if (index >= 0 && index < count)
                return bands[index];
        }

        throw new BadInputException(
            $"{file.Path} has {Words.Count(count, "band")} ({Words.Some(names)}). "
                + $"Pick one by number or name, as in {file.Path}#1."
        );
    }

    private Band ReadMeaning(nint band, FileSpec file)
    {
        string name = DescriptionOf(band) ?? file.Stem;
        if (Gdal.Metadata(dataset.Pointer, Tags.Band) is { } json)
            return MetadataJson.ReadBand(name, json, file.Path);

        string? statedUnit = TextIfAny(GDALGetRasterUnitType(band));
        return new Band(name) { Quantity = new Quantity { Unit = Units.Recognize(statedUnit) ?? statedUnit } };
    }

    private RasterSource? OpenDeviation(Band band, FileSpec file, ReadOptions options)
    {
        if (band.Uncertainty is null)
            return null;

        string path = file.Beside($"{Path.GetFileName(band.Uncertainty)}.tif");
        var found = File.Exists(path) ? new RasterSource(new FileSpec(path), options, withDeviation: false) : null;
        if (found is not null && found.placement == placement && found.Band.Name != band.Name)
            return found;

        options.Warn($"{file.Path}: its deviation, {path}, is missing or from another run, so it is used without one.");
        found?.Dispose();
        return null;
    }

    private Footprint Place(string path, ReadOptions options)
    {
        int width = GDALGetRasterXSize(dataset);
        int height = GDALGetRasterYSize(dataset);
        var box = placement.Bounds(width, height);
        var crs = SettleSystem(box, path, options);
        options.Note("cells", $"{width:N0} by {height:N0}, each {placement.CellWidth} by {placement.CellHeight}");
        options.Note("system", $"{crs}");

        var footprint = Footprint.Of(crs, box);
        if (placement.IsRotated)
            return footprint;

        var eastward = new GridAxis(box.MinX, placement.CellWidth, width);
        var southward = new GridAxis(box.MaxY, -placement.CellHeight, height);
        return footprint with { Grid = new Grid(eastward, southward) };
    }

    private Crs SettleSystem(Envelope box, string path, ReadOptions options)
    {
        var crs = Crs.FromBorrowed(GDALGetSpatialRef(dataset)) ?? options.InputCrs;
        if (options.InputCrs is { } given && crs!.IsSameAs(given))
            options.Used("input-crs");
        if (crs is null && CoordinateCheck.Japan.Contains(box.Centre) && box.Width < WidestInDegrees)
            crs = Crs.Jgd2011;
        if (crs is null)
            throw new BadInputException($"{path} names no coordinate system. Give it with --input-crs.");

        if (crs.IsGeographic && !World.Contains(box))
        {
            throw new BadInputException(
                $"{path} is taken to be in degrees ({crs}), but reaches {box.MaxX}, {box.MaxY}. "
                    + "Assign it its true system in QGIS."
            );
        }

        return crs;
    }
}
