namespace SiteAmpGeo.IO;

/// <summary>
/// A column of a table of JIS mesh codes as a surface, such as J-SHIS's AVS30. Values are kept to seven digits.
/// </summary>
internal sealed class MeshSource : SurfaceSource
{
    /// <summary>J-SHIS's code for the landform, in the column JCODE.</summary>
    private const int Sea = 0;

    private readonly MeshCells<float> cells;
    private readonly Band band;

    public MeshSource(FileSpec file, ReadOptions options)
        : this([file], options) { }

    private MeshSource(IReadOnlyList<FileSpec> files, ReadOptions options)
    {
        using var tiles = new MeshTiles(files, options);
        var mesh = tiles.First;
        var file = files[0];
        bool isJshis = mesh.Header.Any(name => Words.Key(name) == "jcode");
        int column = mesh.IndexOf(file.Part ?? DefaultColumn(mesh, isJshis, file.Path));
        string name = mesh.Header[column];

        band = isJshis ? JshisBand(name) : PlainBand(name);
        cells = isJshis ? ReadLand(tiles, column) : ReadAll(tiles, column);
        IsSynthetic = tiles.IsSynthetic;
        options.Note("format", $"{name} on the JIS {cells.Level.Name} mesh");
    }

    public override Footprint Footprint => cells.Footprint;

    public override bool IsSynthetic { get; }

    /// <summary>Opens tiles of one mesh as one surface. The first one's part names the column.</summary>
    public static MeshSource Open(IReadOnlyList<FileSpec> files, ReadOptions options) => new(files, options);

    public override Surface ToSurface(GdalFrame frame) => new([band], at => [Array.ConvertAll(cells.At(at), AsTyped)]);

    private static string DefaultColumn(MeshFile mesh, bool isJshis, string path)
    {
        if (isJshis)
            return "AVS";
        if (mesh.ValueColumns is [var only])
            return only;
        throw ColumnNotChosen(path, ColumnNames.Hint(mesh.Header));
    }

    private static Band PlainBand(string name) => new(name) { Quantity = Units.OfHeader(name) };

    private static Band JshisBand(string name) =>
        Words.Key(name) switch
        {
            "avs" => new Band("avs30")
            {
                Title = "AVS30",
                Quantity = new Quantity { Measure = "avs30", Unit = "m/s" },
            },
            "arv" => new Band("arv")
            {
                Title = "ARV",
                Quantity = new Quantity
                {
                    Measure = "pgv",
                    Unit = "ratio",
                    ReferenceGround = "vs400",
                },
            },
            _ => PlainBand(name),
        };

    private static MeshCells<float> ReadAll(MeshTiles tiles, int column) =>
        tiles.Index<float>(float.NaN, tile => (row, _, line) => (float)tiles[tile].Number(row, column, line));

    /// <summary>J-SHIS gives water 0 for a value.</summary>
    private static MeshCells<float> ReadLand(MeshTiles tiles, int column)
    {
        int landformColumn = tiles.First.IndexOf("JCODE");
        return tiles.Index<float>(float.NaN, tile => (row, _, line) =>
            {
                double value = tiles[tile].Number(row, column, line);
                bool isWater = value == 0 || tiles[tile].Number(row, landformColumn, line) == Sea;
                return isWater ? float.NaN : (float)value;
            });
    }

    /// <summary>By way of decimal, 297.6 comes back as it was typed, and falls on the right side of a break.</summary>
    private static double AsTyped(float value)
    {
        bool fitsDecimal = Math.Abs(value) is > 1e-9f and < 1e20f;
        return fitsDecimal ? (double)(decimal)value : value;
    }
}
