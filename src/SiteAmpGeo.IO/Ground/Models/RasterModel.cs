namespace SiteAmpGeo.IO;

/// <summary>
/// A table of materials whose column base_depth names, for each layer but the half-space, a raster of the depth of its
/// base.
/// </summary>
internal sealed class RasterModel : GroundModelSource
{
    private const string RasterColumn = "base_depth";

    private readonly List<RasterSource> rasters = [];

    public RasterModel(FileSpec file, ReadOptions options)
        : base(file.Path)
    {
        var source = TableReader.ReadUnplaced(file, options);
        var table = source.Table;
        var materials = new LayerColumns(table, options);

        var layerNumbers = table.Find("layer");
        int[] rows = [.. Enumerable.Range(0, table.RowCount).OrderBy(row => layerNumbers?.Number(row) ?? row)];
        Materials = [.. rows.Select(row => materials.At(row, double.PositiveInfinity))];

        try
        {
            OpenRasters(file, table, rows, options);
            IsSynthetic = source.IsSynthetic || rasters.Any(raster => raster.IsSynthetic);
            options.Unused(file.Path, UnusedColumns.Of(table));
            RefuseUnusedDamping(table, materials);
        }
        catch
        {
            Dispose();
            throw;
        }

        string layers = Words.Count(rasters.Count, "layer");
        options.Note("format", $"ground model of {layers} on a half-space, with depths from rasters");
    }

    public override Footprint Footprint => rasters[0].Footprint;

    public override bool IsSynthetic { get; }

    protected override IReadOnlyList<Layer> Materials { get; }

    /// <summary>The file has the word base_depth, and the name of a raster somewhere after it.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options)
    {
        string head = Words.Key(TextFile.Head(file.Path, options.Encoding));
        int header = head.IndexOf(RasterColumn, StringComparison.Ordinal);
        return header >= 0 && RasterSource.Extensions.Any(head[header..].Contains);
    }

    public override void Dispose() => rasters.ForEach(raster => raster.Dispose());

    protected override TopDepths TopsIn(GdalFrame frame)
    {
        var surfaces = rasters.ConvertAll(raster => raster.ToSurface(frame));
        var metresPerUnit = rasters.ConvertAll(raster => Units.Factor(raster.Band.Quantity.Unit, "m") ?? 1);
        return at => TopsAt(at, surfaces, metresPerUnit);
    }

    private static IEnumerable<double[]?> TopsAt(Locations at, List<Surface> surfaces, List<double> metresPerUnit)
    {
        var depthsByLayer = surfaces.ConvertAll(surface => surface.Evaluate(at));
        for (int location = 0; location < at.Count; location++)
        {
            // The first layer starts at the surface, and each other at the base of the one above.
            var tops = new double[surfaces.Count + 1];
            for (int layer = 0; layer < surfaces.Count; layer++)
                tops[layer + 1] = depthsByLayer[layer][location] * metresPerUnit[layer];
            yield return tops;
        }
    }

    private void OpenRasters(FileSpec file, Table table, int[] rows, ReadOptions options)
    {
        foreach (int row in rows)
        {
            string? name = table[RasterColumn].Text(row);
            bool isHalfSpace = row == rows[^1];
            if (Numeral.IsMissing(name) != isHalfSpace)
            {
                throw table.Fault(
                    row,
                    "base_depth names a raster for each layer, and is empty in the last row alone, "
                        + "which is the half-space. Correct it."
                );
            }

            if (!isHalfSpace)
                OpenDepths(FileSpec.Parse(file.Beside(name!)), table, row, options);
        }
    }

    private void OpenDepths(FileSpec file, Table table, int row, ReadOptions options)
    {
        if (!File.Exists(file.Path))
            throw table.Fault(row, $"there is no file {file.Path}. Paths are relative to this table.");

        var raster = new RasterSource(file, options, withDeviation: false);
        rasters.Add(raster);
        if (raster.Band.Quantity.Unit is { } unit && Units.Factor(unit, "m") is null)
            throw table.Fault(row, $"{file} is in {unit}, but a depth is needed. Name another raster or band.");
    }
}
