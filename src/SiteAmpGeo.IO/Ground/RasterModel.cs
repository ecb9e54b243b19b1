namespace SiteAmpGeo.IO;

/// <summary>A table of materials whose column base_depth names, for each layer but the half-space, a raster of the depth of its base.</summary>
internal sealed class RasterModel : GroundModelSource
{
    private readonly List<RasterSource> rasters = [];

    public RasterModel(FileSpec file, ReadOptions options)
        : base(file.Path)
    {
        var source = TableReader.ReadUnplaced(file, options);
        var (table, materials) = (source.Table, new LayerColumns(source.Table, options));
        var names = table["base_depth"];
        int[] rows = [.. Enumerable.Range(0, table.RowCount).OrderBy(row => table.Find("layer")?.Number(row) ?? row)];
        Materials = [.. rows.Select(row => materials.At(row, double.PositiveInfinity))];
        foreach (int row in rows)
        {
            if (Numeral.IsMissing(names.Text(row)) != (row == rows[^1]))
            {
                throw table.Fault(
                    row,
                    "base_depth names a raster for each layer, and is empty in the last row alone, which is the half-space. Correct it."
                );
            }

            if (row == rows[^1])
                break;
            var raster = FileSpec.Parse(Path.Combine(Path.GetDirectoryName(file.Path)!, names.Text(row)!));
            rasters.Add(
                File.Exists(raster.Path)
                    ? new RasterSource(raster, options, withDeviation: false)
                    : throw table.Fault(row, $"there is no file {raster.Path}. Paths are relative to this table.")
            );
            if (rasters[^1].Band.Quantity.Unit is { } unit && Units.Factor(unit, "m") is null)
                throw table.Fault(row, $"{raster} is in {unit}, but a depth is needed. Name another raster or band.");
        }

        IsSynthetic = source.IsSynthetic || rasters.Any(raster => raster.IsSynthetic);
        options.Note(
            "format",
            $"ground model of {Words.Count(rasters.Count, "layer")} on a half-space, with depths from rasters"
        );
    }

    public override Footprint Footprint => rasters[0].Footprint;

    public override bool IsSynthetic { get; }

    protected override IReadOnlyList<Layer> Materials { get; }

    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        Words.Key(TextFile.Head(file.Path, options.Encoding, out _)) is var head
        && head.Contains("base_depth")
        && RasterSource.Extensions.Any(extension =>
            head.IndexOf(extension, head.IndexOf("base_depth", StringComparison.Ordinal), StringComparison.Ordinal) >= 0
        );

    public override void Dispose() => rasters.ForEach(raster => raster.Dispose());

    protected override Func<Locations, IEnumerable<double[]?>> Bases(GdalFrame frame)
    {
        var depths = rasters
            .Select(raster =>
                (Surface: raster.ToSurface(frame), Metres: Units.Factor(raster.Band.Quantity.Unit, "m") ?? 1)
            )
            .ToList();
        return at =>
        {
            var values = depths.Select(depth => depth.Surface.Evaluate(at)).ToList();
            return Enumerable
                .Range(0, at.Count)
                .Select(i => (double[])[.. depths.Select((depth, layer) => values[layer][i] * depth.Metres)]);
        };
    }
}
