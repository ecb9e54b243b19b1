using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>A raster band as a surface: north-up, south-up or rotated. One that we wrote brings its meaning and its deviation with it.</summary>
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

    private readonly Dataset dataset;
    private readonly RasterBand cells;
    private readonly RasterSource? deviation;
    private readonly double[] transform = new double[6];
    private readonly bool bilinear;

    public RasterSource(FileSpec file, ReadOptions options, bool withDeviation = true)
    {
        TextFile.Start(file.Path, 1);
        dataset = Gdal.Open(file.Path, OpenRaster, Drivers, "a raster");
        Gdal.FilesOf(file.Path, ".prj", ".tfw", ".hdr", ".sgrd").ForEach(options.Opened);
        Tags.CheckVersion(Gdal.Metadata(dataset.Pointer, Tags.Format), file.Path);
        if (GDALGetGeoTransform(dataset, transform) != 0 || !(Math.Abs(Determinant) > 0))
            throw new BadInputException($"{file.Path} has no position on the map. Georeference it in QGIS.");

        nint band = PickBand(file);
        string name = Gdal.Text(GDALGetDescription(band)) is { Length: > 0 } described
            ? described
            : Path.GetFileNameWithoutExtension(file.Path);
        string? unit = Gdal.Text(GDALGetRasterUnitType(band)) is { Length: > 0 } stated
            ? Units.Recognize(stated) ?? stated
            : null;
        Band = Gdal.Metadata(dataset.Pointer, Tags.Band) is { } json
            ? MetadataJson.ReadBand(name, json, file.Path)
            : new Band(name) { Quantity = new Quantity { Unit = unit } };
        cells = new RasterBand(dataset, band, file.Path);
        bilinear =
            options.Sampling == Sampling.Bilinear
            || (options.Sampling == Sampling.Auto && (Band.Uncertainty is not null || Band.Role == BandRole.Deviation));
        IsSynthetic = Gdal.Metadata(dataset.Pointer, Tags.Synthetic) is not null;
        Footprint = Place(file.Path, options);

        if (withDeviation && Band.Uncertainty is { } sibling)
        {
            string path = Path.Combine(Path.GetDirectoryName(file.Path)!, $"{Path.GetFileName(sibling)}.tif");
            deviation = File.Exists(path) ? new RasterSource(new FileSpec(path), options, withDeviation: false) : null;
            if (deviation is null || !deviation.transform.SequenceEqual(transform) || deviation.Band.Name == name)
            {
                options.Warn(
                    $"{file.Path}: its deviation, {path}, is missing or from another run, so it is used without one."
                );
                deviation?.Dispose();
                deviation = null;
            }
        }
        Band = Band with { Uncertainty = deviation?.Band.Name };
    }

    public static ImmutableArray<string> Extensions { get; } =
    [".tif", ".tiff", ".asc", ".img", ".bil", ".flt", ".sdat", ".grd", ".nc"];

    public Band Band { get; }

    public override Footprint Footprint { get; }

    public override bool IsSynthetic { get; }

    private double Determinant => transform[1] * transform[5] - transform[2] * transform[4];

    public override Surface ToSurface(GdalFrame frame) => new(deviation is null ? [Band] : [Band, deviation.Band], at =>
        {
            var (x, y) = frame.CoordinatesIn(Footprint.Crs, at);
            for (int i = 0; i < x.Length; i++)
            {
                double dx = x[i] - transform[0],
                    dy = y[i] - transform[3];
                (x[i], y[i]) = (
                    (dx * transform[5] - dy * transform[2]) / Determinant,
                    (dy * transform[1] - dx * transform[4]) / Determinant
                );
            }
            return deviation is null ? [Sample(x, y)] : [Sample(x, y), deviation.Sample(x, y)];
        });

    public override void Dispose()
    {
        lock (dataset)
            dataset.Dispose();
        deviation?.Dispose();
        base.Dispose();
    }

    private double[] Sample(double[] columns, double[] rows) =>
        cells.Sample(columns, rows, bilinear && Band.Role != BandRole.Class ? Band.Scale : null);

    private nint PickBand(FileSpec file)
    {
        nint[] bands =
        [
            .. Enumerable.Range(1, GDALGetRasterCount(dataset)).Select(number => GDALGetRasterBand(dataset, number)),
        ];
        string[] names =
        [
            .. bands.Select(
                (band, i) => Gdal.Text(GDALGetDescription(band)) is { Length: > 0 } name ? name : $"{i + 1}"
            ),
        ];
        int index =
            file.Part is null ? (bands.Length == 1 ? 0 : -1)
            : int.TryParse(file.Part, out int number) ? number - 1
            : Array.FindIndex(names, name => Words.Key(name) == Words.Key(file.Part));
        return index >= 0 && index < bands.Length
            ? bands[index]
            : throw new BadInputException(
                $"{file.Path} has {Words.Count(bands.Length, "band")} ({Words.Some(names)}). Pick one by number or name, as in {file.Path}#1."
            );
    }

    private Footprint Place(string path, ReadOptions options)
    {
        int width = GDALGetRasterXSize(dataset),
            height = GDALGetRasterYSize(dataset);
        var box = new Envelope();
        foreach (var (column, row) in new[] { (0, 0), (width, 0), (0, height), (width, height) })
        {
            box.ExpandToInclude(
                transform[0] + column * transform[1] + row * transform[2],
                transform[3] + column * transform[4] + row * transform[5]
            );
        }

        var crs = Crs.FromBorrowed(GDALGetSpatialRef(dataset))
            ?? options.InputCrs
            ?? (
                CoordinateCheck.Japan.Contains(box.Centre) && box.Width < 40
                    ? Crs.Jgd2011
                    : throw new BadInputException($"{path} names no coordinate system. Give it with --input-crs.")
            );
        if (crs.IsGeographic && !new Envelope(-181, 361, -91, 91).Contains(box))
        {
            throw new BadInputException(
                $"{path} is taken to be in degrees ({crs}), but reaches {box.MaxX}, {box.MaxY}. Assign it its true system in QGIS."
            );
        }

        options.Note("cells", $"{width:N0} by {height:N0}, each {Math.Abs(transform[1])} by {Math.Abs(transform[5])}");
        options.Note("system", $"{crs}");

        bool upright = transform[2] == 0 && transform[4] == 0;
        var grid = upright
            ? new Grid(
                new GridAxis(box.MinX, Math.Abs(transform[1]), width),
                new GridAxis(box.MaxY, -Math.Abs(transform[5]), height)
            )
            : null;
        return Footprint.Of(crs, box) with { Grid = grid };
    }
}
