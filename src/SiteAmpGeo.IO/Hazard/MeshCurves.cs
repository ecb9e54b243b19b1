namespace SiteAmpGeo.IO;

/// <summary>
/// Hazard curves with a row for each cell of the JIS mesh and a column for each level. Only where each row starts is
/// held, and a row is read when a place asks for it. See <see cref="Table.Mesh"/>.
/// </summary>
internal sealed class MeshCurves : IDisposable
{
    /// <summary>These columns are read from the first row alone, so all the rows must agree in them.</summary>
    private static readonly string[] SharedColumns =
    [
        "years",
        "measure",
        "imt",
        "unit",
        "reference_ground",
        "investigation_time",
        "vs30_ref",
        "reference_vs",
    ];

    private readonly MeshTiles tiles;
    private readonly MeshCells<RowStart> rows;
    private readonly int[] levelColumns;

    public MeshCurves(IReadOnlyList<FileSpec> files, ReadOptions options)
    {
        tiles = new MeshTiles(files, options);
        try
        {
            levelColumns = ColumnsThat(HazardHeaders.IsLevel);
            FirstRow = tiles.First.FirstRowAsTable(MeshTiles.NameOf(files));
            RequireSameStatements(files.Count);
            rows = tiles.Index<RowStart>(default, ReaderOf, (one, other) => CurveAt(one).SequenceEqual(CurveAt(other)));
        }
        catch
        {
            tiles.Dispose();
            throw;
        }

        options.Note("format", $"hazard curves on the JIS {rows.Level.Name} mesh, of which the first is described");
    }

    public Table FirstRow { get; }

    public Footprint Footprint => rows.Footprint;

    public bool IsSynthetic => tiles.IsSynthetic;

    public static bool Recognizes(FileSpec file, ReadOptions options)
    {
        try
        {
            return file.Part is null
                && SurfaceSource.IsText(file)
                && MeshLayout.Of(file.Path, options with { Columns = ColumnMap.None }) is { } layout
                && HazardHeaders.AreWide(layout.Header.Cells)
                && CellCurves.IsMeshCode(layout.FirstRow[layout.CodeColumn]);
        }
        catch (BadInputException)
        {
            // Only the file's start was seen. The reader of whole tables names any real fault.
            return false;
        }
    }

    /// <param name="show">Gives a file's name as the user knows it.</param>
    public Table ToTable(Func<string, string> show)
    {
        string[] names = ["code", .. levelColumns.Select(column => tiles.First.Header[column]), "row"];
        return new Table(FirstRow.Columns)
        {
            Source = show(FirstRow.Source),
            RowNumbers = FirstRow.RowNumbers,
            Remarks = FirstRow.Remarks,
            Mesh = new Surface(names.Select(name => new Band(name)), at => ValuesAt(at, names.Length)),
        };
    }

    public void Dispose() => tiles.Dispose();

    private int[] ColumnsThat(Func<string, bool> fits) =>
        [.. Enumerable.Range(0, tiles.First.Header.Length).Where(column => fits(tiles.First.Header[column]))];

    private void RequireSameStatements(int count)
    {
        var first = HazardStatements.In(tiles.First.Remarks);
        foreach (var tile in Enumerable.Range(1, count - 1).Select(number => tiles[number]))
        {
            if (HazardStatements.In(tile.Remarks).SequenceEqual(first))
                continue;

            throw new BadInputException(
                $"{tile.Path} and {tiles.First.Path} differ in the years, measure, unit or ground that their "
                    + "comments state. Give tiles of one kind only."
            );
        }
    }

    private MeshFile.RowReader<RowStart> ReaderOf(int tile)
    {
        int[] shared = ColumnsThat(name => SharedColumns.Contains(Units.Split(name).Name));
        string?[] firstCells = [.. shared.Select(column => FirstRow.Peek(tiles.First.Header[column])?.Text(0))];
        return (row, offset, line) =>
        {
            for (int i = 0; i < shared.Length; i++)
            {
                if (tiles[tile].Text(row, shared[i], line) == (firstCells[i] ?? ""))
                    continue;

                string name = tiles.First.Header[shared[i]];
                throw tiles[tile].Fault(line, $"{name} differs from the first row's. Give a file for each.");
            }

            return new RowStart(offset, tile, line);
        };
    }

    private double[] CurveAt(RowStart start) =>
        tiles[start.Tile].CodeAndNumbersAt(start.Offset, levelColumns, start.Line);

    private double[][] ValuesAt(Locations at, int bandCount)
    {
        var starts = rows.At(at);
        double[][] bands = [.. Enumerable.Range(0, bandCount).Select(_ => new double[at.Count])];
        double[] none = [.. Enumerable.Repeat(double.NaN, bandCount)];
        Dictionary<RowStart, double[]> read = new() { [default] = none };
        for (int place = 0; place < starts.Length; place++)
        {
            var start = starts[place];
            if (!read.TryGetValue(start, out double[]? values))
                values = read[start] = [.. CurveAt(start), start.Line];
            for (int band = 0; band < bandCount; band++)
                bands[band][place] = values[band];
        }

        return bands;
    }

    /// <summary>Lines count from 1, so the default is no row.</summary>
    private readonly record struct RowStart(long Offset, int Tile, int Line);
}
