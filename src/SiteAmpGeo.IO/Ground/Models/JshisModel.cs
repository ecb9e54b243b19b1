namespace SiteAmpGeo.IO;

/// <summary>
/// J-SHIS's deep-structure model: a file of depths D0, D1, ... by mesh code, and a table of materials. One pass notes
/// where each cell's row lies, and a row is read when its cell is asked for. The table's Q is not used, as in Nagao,
/// Fukuta and Ito.
/// </summary>
internal sealed class JshisModel : GroundModelSource
{
    /// <summary>Stands for "no data" in the array of offsets, as NaN does among real numbers.</summary>
    private const long NoRow = -1;

    private readonly MeshFile mesh;
    private readonly MeshCells<long> rowOffsets;
    private readonly int firstDepthColumn;
    private readonly int depthCount;
    private readonly LayerEdge edge;

    public JshisModel(FileSpec file, ReadOptions options)
        : base(file.Path)
    {
        string materialsPath = FindMaterials(file);
        edge = options.JshisDepths ?? throw EdgeNotChosen(file.Path);
        Materials = ReadMaterials(new FileSpec(materialsPath), options);
        string layers = Words.Count(Materials.Count, "layer");

        mesh = new MeshFile(file.Path, options);
        try
        {
            firstDepthColumn = mesh.IndexOf("D0");
            depthCount = mesh.Header.Skip(firstDepthColumn).TakeWhile((name, i) => Words.Key(name) == $"d{i}").Count();
            if (Materials.Count < depthCount)
            {
                throw new BadInputException(
                    $"{file.Path} has {depthCount} depths, but {materialsPath} has only {layers}. "
                        + "Use the table of the same version."
                );
            }

            rowOffsets = mesh.Index(NoRow, (_, offset, _) => offset);
        }
        catch
        {
            mesh.Dispose();
            throw;
        }

        options.Note("format", $"J-SHIS deep structure, {layers}");
    }

    public override Footprint Footprint => rowOffsets.Footprint;

    public override bool IsSynthetic => mesh.IsSynthetic;

    protected override IReadOnlyList<Layer> Materials { get; }

    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        MeshFile.HeaderOf(file.Path, options) is { } header && header.Any(name => Words.Key(name) == "d0");

    public override void Dispose() => mesh.Dispose();

    protected override BaseDepths BasesIn(GdalFrame frame) => BasesAt;

    /// <summary>The table is named after #, or is the file beside the depths with PYS for LYRD in its name.</summary>
    private static string FindMaterials(FileSpec file)
    {
        string name = file.Part ?? Path.GetFileName(file.Path).Replace("LYRD", "PYS", StringComparison.Ordinal);
        string path = file.Beside(name);
        if (!File.Exists(path) || Path.GetFullPath(path) == Path.GetFullPath(file.Path))
        {
            throw new BadInputException(
                $"{file.Path} needs its table of layers (STN, SVP, SVS, SRO). "
                    + $"Put that file beside it, and name it after #, as in {file.Path}#layers.csv."
            );
        }

        return path;
    }

    private static BadInputException EdgeNotChosen(string path) =>
        new(
            $"{path}: programs differ on whether D0, D1, ... are the tops or the bases of layers 1, 2, ..., "
                + "and the wrong choice shifts every Vs by one layer. "
                + "Check the rules that came with the file, and give --jshis-depths top or --jshis-depths base."
        );

    /// <summary>STN numbers the layers, SVP and SVS are their speeds, and SRO is their density.</summary>
    private static List<Layer> ReadMaterials(FileSpec file, ReadOptions options)
    {
        var table = TableReader.ReadUnplaced(file, options).Table;
        var layerNumbers = table.Numbers("STN");
        var density = LayerColumns.AsDensityInKgPerM3(table["SRO"]);
        var columns = new LayerColumns(table.With([density]), options);

        List<Layer> materials = [];
        foreach (int row in Enumerable.Range(0, table.RowCount).OrderBy(row => layerNumbers[row]))
        {
            int due = materials.Count + 1;
            if (layerNumbers[row] != due)
            {
                throw table.Fault(
                    row,
                    $"STN is {layerNumbers[row]} where layer {due} is due. "
                        + "Number the layers 1, 2, ... with none left out."
                );
            }

            materials.Add(columns.At(row, double.PositiveInfinity));
        }

        return materials;
    }

    private IEnumerable<double[]?> BasesAt(Locations at)
    {
        Dictionary<long, double[]?> basesByOffset = new() { [NoRow] = null };
        foreach (long offset in rowOffsets.At(at))
        {
            if (!basesByOffset.TryGetValue(offset, out double[]? bases))
            {
                bases = BasesOf(mesh.NumbersAt(offset, firstDepthColumn, depthCount));
                basesByOffset.Add(offset, bases);
            }

            yield return bases;
        }
    }

    private double[] BasesOf(double[] depths)
    {
        // Each top is the base of the layer above, and depths are then counted from D0.
        if (edge == LayerEdge.Top)
            return [.. depths.Skip(1).Select(depth => depth - depths[0])];

        // Where the table has no layer below the last base, its last layer is the half-space.
        return depths[..Math.Min(depthCount, Materials.Count - 1)];
    }
}
