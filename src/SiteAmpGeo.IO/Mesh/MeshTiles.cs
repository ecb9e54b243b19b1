namespace SiteAmpGeo.IO;

/// <summary>
/// One table of mesh cells, in one file or several. Tiles may overlap, as those of prefectures do, if they agree.
/// </summary>
internal sealed class MeshTiles : IDisposable
{
    /// <summary>Stands for "no data" in the array of tiles' numbers, as NaN does among real numbers.</summary>
    private const int NoTile = -1;

    private readonly List<MeshFile> tiles = [];

    public MeshTiles(IReadOnlyList<FileSpec> files, ReadOptions options)
    {
        // The tiles must be alike, so what is said of the first holds for all.
        var quiet = options with { Note = (_, _) => { }, Warn = _ => { } };
        try
        {
            foreach (var file in files)
            {
                tiles.Add(new MeshFile(file.Path, tiles.Count == 0 ? options : quiet));
                RequireSameColumns(tiles[^1]);
                RequireSameDatum(tiles[^1]);
            }
        }
        catch
        {
            Dispose();
            throw;
        }

        if (tiles.Count > 1)
            options.Note("tiles", Words.Some([.. files.Select(file => Path.GetFileName(file.Path))]));
    }

    /// <summary>Gives the reader of a tile's rows, from the tile's number.</summary>
    public delegate MeshFile.RowReader<T> TileReader<T>(int tile);

    /// <summary>Its columns are those of every tile.</summary>
    public MeshFile First => tiles[0];

    public bool IsSynthetic => tiles.Any(tile => tile.IsSynthetic);

    public MeshFile this[int tile] => tiles[tile];

    /// <summary>How messages name some tiles.</summary>
    public static string NameOf(IReadOnlyList<FileSpec> files) =>
        files.Count == 1 ? files[0].Path : $"{files[0].Path} (and {Words.Count(files.Count - 1, "more tile")})";

    /// <summary>Passes over each tile once, and keeps a value for each cell.</summary>
    /// <param name="empty">The value of a cell with no data.</param>
    /// <param name="readerOf">Reads the values.</param>
    /// <param name="agree">Whether two values that differ may yet be of one cell.</param>
    public MeshCells<T> Index<T>(T empty, TileReader<T> readerOf, Func<T, T, bool>? agree = null)
        where T : struct, IEquatable<T>
    {
        MeshCells<T>? cells = null;
        MeshCells<int>? firstTiles = null;
        foreach (var (number, tile) in tiles.Index())
        {
            tile.ForEachRow(readerOf(number), (cell, value, line) =>
            {
                cells ??= new MeshCells<T>(cell.Level, First.Datum, empty);
                if (!ReferenceEquals(cell.Level, cells.Level))
                    throw MixedLevels(tile, line, cell.Level, cells.Level);

                if (tiles.Count > 1)
                {
                    firstTiles ??= new MeshCells<int>(cell.Level, First.Datum, NoTile);
                    int earlier = firstTiles[cell.Column, cell.Row];
                    if (earlier != NoTile && earlier != number)
                    {
                        var known = cells[cell.Column, cell.Row];
                        if (known.Equals(value) || agree?.Invoke(known, value) == true)
                            return;
                        throw Disagreement(tile, line, tiles[earlier]);
                    }

                    firstTiles.TryAdd(cell.Column, cell.Row, number);
                }

                if (!cells.TryAdd(cell.Column, cell.Row, value))
                    throw tile.Fault(line, "an earlier row has the same mesh code. Remove one of them.");
            });
        }

        return cells ?? throw new BadInputException($"{First.Path} has a header but no rows of data.");
    }

    public void Dispose() => tiles.ForEach(tile => tile.Dispose());

    private static BadInputException Disagreement(MeshFile tile, int line, MeshFile earlier) =>
        tile.Fault(line, $"{earlier.Path} has the same cell with another value. Give tiles of one version only.");

    private BadInputException MixedLevels(MeshFile tile, int line, JisMesh found, JisMesh earlier)
    {
        string before = tile == First ? "those before it" : $"those of {First.Path}";
        return tile.Fault(
            line,
            $"this code is of the {found.Name} mesh, and {before} of the {earlier.Name} mesh. Keep to one level."
        );
    }

    private void RequireSameDatum(MeshFile tile)
    {
        if (tile.Datum != First.Datum)
        {
            throw new BadInputException(
                $"{tile.Path} is on {tile.Datum}, but {First.Path} on {First.Datum}. Give tiles of one datum only."
            );
        }
    }

    private void RequireSameColumns(MeshFile tile)
    {
        if (tile.Header.Select(Words.Key).SequenceEqual(First.Header.Select(Words.Key)))
            return;

        throw new BadInputException(
            $"{tile.Path} has the columns {Words.Some(tile.Header, 40)}, "
                + $"but {First.Path} has {Words.Some(First.Header, 40)}. Give tiles of one kind and version only."
        );
    }
}
