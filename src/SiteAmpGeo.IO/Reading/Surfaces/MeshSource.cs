namespace SiteAmpGeo.IO;

/// <summary>
/// A column of a table of JIS mesh codes as a surface, such as J-SHIS's AVS30. Values are kept to seven digits.
/// </summary>
internal sealed class MeshSource : SurfaceSource
{
    private readonly MeshCells<float> cells;
    private readonly Band band;

    public MeshSource(FileSpec file, ReadOptions options)
        : this([file], options) { }

    private MeshSource(IReadOnlyList<FileSpec> files, ReadOptions options)
    {
        using var tiles = new MeshTiles(files, options);
        var first = tiles.First;
        bool isJshis = MeshColumn.IsAmong(first.Header, MeshColumn.Landform);
        string name = files[0].Part
            ?? MeshColumn.Default(first.ValueColumns, isJshis)
            ?? throw ColumnNotChosen(first.Path, ColumnNames.Hint(first.Header));
        int index = first.IndexOf(name);
        var column = new MeshColumn(first.Header[index], isJshis);

        band = column.ToBand(Units.OfHeader(column.Name));
        cells = isJshis ? ReadLand(tiles, index, column) : ReadAll(tiles, index);
        IsSynthetic = tiles.IsSynthetic;
        options.Note("format", $"{column.Name} on the JIS {cells.Level.Name} mesh");
        column.ReportOthers(first.Path, first.ValueColumns, options);
    }

    public override Footprint Footprint => cells.Footprint;

    public override bool IsSynthetic { get; }

    /// <summary>Opens tiles of one mesh as one surface. The first one's part names the column.</summary>
    public static MeshSource Open(IReadOnlyList<FileSpec> files, ReadOptions options) => new(files, options);

    public override Surface ToSurface(GdalFrame frame) => new([band], at => [Array.ConvertAll(cells.At(at), AsTyped)]);

    private static MeshCells<float> ReadAll(MeshTiles tiles, int index) =>
        tiles.Index<float>(float.NaN, tile => (row, _, line) => (float)tiles[tile].Number(row, index, line));

    private static MeshCells<float> ReadLand(MeshTiles tiles, int index, MeshColumn column)
    {
        int landformIndex = tiles.First.IndexOf(MeshColumn.Landform);
        return tiles.Index(float.NaN, tile => ReaderOf(tiles[tile]));

        MeshFile.RowReader<float> ReaderOf(MeshFile mesh) =>
            (row, _, line) =>
                (float)column.OnLand(mesh.Number(row, index, line), mesh.Number(row, landformIndex, line));
    }

    /// <summary>By way of decimal, 297.6 comes back as it was typed, and falls on the right side of a break.</summary>
    private static double AsTyped(float value)
    {
        bool fitsDecimal = Math.Abs(value) is > 1e-9f and < 1e20f;
        return fitsDecimal ? (double)(decimal)value : value;
    }
}
