namespace SiteAmpGeo.IO;

/// <summary>
/// J-SHIS's deep-structure model: a file of depths D0, D1, ... by mesh code, and a table of materials. One pass notes where
/// each cell's row lies, and a row is read when its cell is asked for. The table's Q is not used, as in Nagao, Fukuta and Ito.
/// </summary>
internal sealed class JshisModel : GroundModelSource
{
    private readonly MeshFile mesh;
    private readonly MeshCells<long> offsets;
    private readonly int firstDepth,
        depths;
    private readonly LayerEdge edge;

    /// <summary>The table of materials is named after #, or is the file beside it with PYS for LYRD in its name.</summary>
    public JshisModel(FileSpec file, ReadOptions options)
        : base(file.Path)
    {
        string table = Path.Combine(
            Path.GetDirectoryName(file.Path)!,
            file.Part ?? Path.GetFileName(file.Path).Replace("LYRD", "PYS", StringComparison.Ordinal)
        );
        if (!File.Exists(table) || Path.GetFullPath(table) == Path.GetFullPath(file.Path))
        {
            throw new BadInputException(
                $"{file.Path} needs its table of layers (STN, SVP, SVS, SRO). Put that file beside it, and name it after #, as in {file.Path}#layers.csv."
            );
        }

        edge = options.JshisDepths
            ?? throw new BadInputException(
                $"{file.Path}: programs differ on whether D0, D1, ... are the tops or the bases of layers 1, 2, ..., and the wrong choice shifts every Vs by one layer. Check the rules that came with the file, and give --jshis-depths top or --jshis-depths base."
            );
        Materials = ReadMaterials(new FileSpec(table), options);

        mesh = new MeshFile(file.Path, options);
        try
        {
            firstDepth = mesh.IndexOf("D0");
            depths = mesh.Header.Skip(firstDepth).TakeWhile((name, i) => Words.Key(name) == $"d{i}").Count();
            if (Materials.Count < depths)
            {
                throw new BadInputException(
                    $"{file.Path} has {depths} depths, but {table} has only {Words.Count(Materials.Count, "layer")}. Use the table of the same version."
                );
            }

            offsets = mesh.Index(0L, (_, offset, _) => offset + 1);
        }
        catch
        {
            mesh.Dispose();
            throw;
        }

        options.Note("format", $"J-SHIS deep structure, {Words.Count(Materials.Count, "layer")}");
    }

    public override Footprint Footprint => offsets.Footprint;

    public override bool IsSynthetic => mesh.IsSynthetic;

    protected override IReadOnlyList<Layer> Materials { get; }

    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        MeshFile.HeaderOf(file.Path, options)?.Any(name => Words.Key(name) == "d0") == true;

    public override void Dispose() => mesh.Dispose();

    protected override Func<Locations, IEnumerable<double[]?>> Bases(GdalFrame frame) =>
        at =>
        {
            var rows = new Dictionary<long, double[]>();
            return offsets
                .At(at)
                .Select(mark =>
                    mark == 0 ? null
                    : rows.TryGetValue(mark, out double[]? known) ? known
                    : rows[mark] = BasesOf(mesh.NumbersAt(mark - 1, firstDepth, depths))
                );
        };

    private static Layer[] ReadMaterials(FileSpec file, ReadOptions options)
    {
        var table = TableReader.ReadUnplaced(file, options).Table;
        var numbers = table.Numbers("STN");
        var materials = new LayerColumns(
            table.With([
                table["SRO"] with
                {
                    Name = "density",
                    Quantity = new Quantity { Unit = "kg/m3" },
                },
            ]),
            options
        );
        return
        [
            .. Enumerable
                .Range(0, table.RowCount)
                .OrderBy(row => numbers[row])
                .Select(
                    (row, i) =>
                        numbers[row] == i + 1
                            ? materials.At(row, double.PositiveInfinity)
                            : throw table.Fault(
                                row,
                                $"STN is {numbers[row]} where layer {i + 1} is due. Number the layers 1, 2, ... with none left out."
                            )
                ),
        ];
    }

    /// <summary>Where the table has no layer below the last base, its last layer is the half-space.</summary>
    private double[] BasesOf(double[] row) =>
        edge == LayerEdge.Top
            ? [.. row.Skip(1).Select(depth => depth - row[0])]
            : row[..Math.Min(depths, Materials.Count - 1)];
}
