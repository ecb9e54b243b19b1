namespace SiteAmpGeo.IO;

/// <summary>
/// J-SHIS's deep-structure model: a file of depths D0, D1, ... by mesh code, and a table of materials. One pass notes
/// where each cell's row lies, and a row is read when its cell is asked for. The table's Q is not used, as in Nagao,
/// Fukuta and Ito.
/// </summary>
internal sealed class JshisModel : GroundModelSource
{
    /// <summary>Stands for "no data" in the array of rows, as NaN does among real numbers.</summary>
    private static readonly RowPlace NoRow = new(Tile: -1, Offset: 0);

    private readonly MeshTiles tiles;
    private readonly MeshCells<RowPlace> rows;
    private readonly int firstDepthColumn;
    private readonly int depthCount;
    private readonly LayerEdge edge;

    /// <param name="files">The tiles of depths.</param>
    /// <param name="tables">Any tables of layers that came among them.</param>
    /// <param name="options">The user's settings.</param>
    public JshisModel(IReadOnlyList<FileSpec> files, IReadOnlyList<FileSpec> tables, ReadOptions options)
        : base(MeshTiles.NameOf(files))
    {
        var file = files[0];
        var (materialsPath, materials) = JshisLayers.Read(files, tables, options);
        edge = options.JshisDepths ?? throw EdgeNotChosen(file.Path);
        Materials = materials;
        string layers = Words.Count(Materials.Count, "layer");

        tiles = new MeshTiles(files, options);
        try
        {
            var mesh = tiles.First;
            firstDepthColumn = mesh.IndexOf("D0");
            depthCount = mesh.Header.Skip(firstDepthColumn).TakeWhile((name, i) => Words.Key(name) == $"d{i}").Count();
            if (Materials.Count < depthCount)
            {
                throw new BadInputException(
                    $"{file.Path} has {depthCount} depths, but {materialsPath} has only {layers}. "
                        + "Use the table of the same version."
                );
            }

            rows = tiles.Index<RowPlace>(NoRow, tile => (_, offset, _) => new RowPlace(tile, offset), HaveSameDepths);
        }
        catch
        {
            tiles.Dispose();
            throw;
        }

        options.Note("format", $"J-SHIS deep structure, {layers}");
    }

    public override Footprint Footprint => rows.Footprint;

    public override bool IsSynthetic => tiles.IsSynthetic;

    protected override IReadOnlyList<Layer> Materials { get; }

    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        MeshFile.HeaderOf(file.Path, options) is { } header && header.Any(name => Words.Key(name) == "d0");

    public override void Dispose() => tiles.Dispose();

    protected override BaseDepths BasesIn(GdalFrame frame) => BasesAt;

    private static BadInputException EdgeNotChosen(string path) =>
        new(
            $"{path}: programs differ on whether D0, D1, ... are the tops or the bases of layers 1, 2, ..., "
                + "and the wrong choice shifts every Vs by one layer. "
                + "Check the rules that came with the file, and give --jshis-depths top or --jshis-depths base."
        );

    private double[] DepthsIn(RowPlace row) => tiles[row.Tile].NumbersAt(row.Offset, firstDepthColumn, depthCount);

    private bool HaveSameDepths(RowPlace one, RowPlace other) => DepthsIn(one).SequenceEqual(DepthsIn(other));

    private IEnumerable<double[]?> BasesAt(Locations at)
    {
        Dictionary<RowPlace, double[]?> basesByRow = new() { [NoRow] = null };
        foreach (var row in rows.At(at))
        {
            if (!basesByRow.TryGetValue(row, out double[]? bases))
            {
                bases = BasesOf(DepthsIn(row));
                basesByRow.Add(row, bases);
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

    private readonly record struct RowPlace(int Tile, long Offset);
}
