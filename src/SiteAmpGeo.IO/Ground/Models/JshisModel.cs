using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>
/// J-SHIS's deep-structure model: files of depths D0, D1, ... by mesh code, and a table of materials. One pass notes
/// where each cell's row lies, and a row is read when its cell is asked for.
/// </summary>
/// <remarks>
/// J-SHIS calls Dn the lower surface of layer n, counted from a layer 0 that its table leaves out. So Dn is the top of
/// STN n + 1, in metres below the ground, and above D0 lies soil that the model does not describe.
/// </remarks>
internal sealed class JshisModel : GroundModelSource
{
    /// <summary>Stands for "no data" in the array of rows, as NaN does among real numbers.</summary>
    private static readonly RowPlace NoRow = new(Tile: -1, Offset: 0);

    private readonly MeshTiles tiles;
    private readonly JshisDepthColumns columns;
    private readonly MeshCells<RowPlace> rows;
    private readonly LayerEdge edge;

    /// <param name="files">The tiles of depths.</param>
    /// <param name="tables">Any tables of layers that came among them.</param>
    /// <param name="options">The user's settings.</param>
    public JshisModel(IReadOnlyList<FileSpec> files, IReadOnlyList<FileSpec> tables, ReadOptions options)
        : base(MeshTiles.NameOf(files))
    {
        var (tablePath, layers) = JshisLayers.Read(files, tables, options);
        edge = options.JshisDepths ?? LayerEdge.Top;
        if (options.JshisDepths is not null)
            options.Used("jshis-depths");

        tiles = new MeshTiles(files, options);
        try
        {
            columns = new JshisDepthColumns(tiles.First, options);
            Materials = LayersWithDepths(layers, tablePath, options);
            rows = tiles.Index<RowPlace>(NoRow, tile => (_, offset, _) => new RowPlace(tile, offset), HaveSameDepths);
        }
        catch
        {
            tiles.Dispose();
            throw;
        }

        options.Note("format", $"J-SHIS deep structure, {Words.Count(Materials.Count, "layer")}");
        options.Note("depths", edge == LayerEdge.Top ? "D0 is the top of layer 1" : "D0 is the base of layer 1");
    }

    public override Footprint Footprint => rows.Footprint;

    public override bool IsSynthetic => tiles.IsSynthetic;

    protected override IReadOnlyList<Layer> Materials { get; }

    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        MeshFile.HeaderOf(file.Path, options) is { } header && MeshColumn.IsAmong(header, "D0");

    public override void Dispose() => tiles.Dispose();

    protected override TopDepths TopsIn(GdalFrame frame) => TopsAt;

    private List<Layer> LayersWithDepths(List<Layer> layers, string tablePath, ReadOptions options)
    {
        string depths = $"{tiles.First.Path} has {columns.Count} depths";
        if (layers.Count < columns.Count)
        {
            throw new BadInputException(
                $"{depths}, but {tablePath} has only {Words.Count(layers.Count, "layer")}. "
                    + "Use the table of the same version."
            );
        }

        int reached = edge == LayerEdge.Top ? columns.Count : columns.Count + 1;
        if (layers.Count <= reached)
            return layers;

        options.Warn(
            $"{depths}, so layer {reached} of {tablePath} is the half-space, and those below it are not used. "
                + "Check that the table is of the same version. If D0 is the base of layer 1, give --jshis-depths base."
        );
        return layers[..reached];
    }

    private double[] DepthsIn(RowPlace row) => columns.Read(tiles[row.Tile], row.Offset);

    private bool HaveSameDepths(RowPlace one, RowPlace other) => DepthsIn(one).SequenceEqual(DepthsIn(other));

    private IEnumerable<double[]?> TopsAt(Locations at)
    {
        Dictionary<RowPlace, double[]?> topsByRow = new() { [NoRow] = null };
        foreach (var row in rows.At(at))
        {
            if (!topsByRow.TryGetValue(row, out double[]? tops))
            {
                tops = TopsOf(DepthsIn(row));
                topsByRow.Add(row, tops);
            }

            yield return tops;
        }
    }

    /// <summary>Where depths are bases and the table has no layer below the last, its last is the half-space.</summary>
    private double[] TopsOf(double[] depths) =>
        edge == LayerEdge.Top ? depths : [0, .. depths.AsSpan(0, Materials.Count - 1)];

    /// <summary>Packed, since the nation has millions.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct RowPlace(int Tile, long Offset);
}
