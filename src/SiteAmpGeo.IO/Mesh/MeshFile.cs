namespace SiteAmpGeo.IO;

/// <summary>
/// A text table with a row for each cell of the JIS mesh, which may be far too large to hold. Its first rows are
/// understood as any table's are, and the rest stream by as bytes.
/// </summary>
internal sealed class MeshFile : IDisposable
{
    private const int UsualRowBytes = 1 << 10;
    private const int MaxRowBytes = 1 << 16;
    private const int BufferBytes = 16 * MaxRowBytes;

    private readonly string path;
    private readonly MeshLayout layout;
    private readonly MeshRowParser parser;
    private readonly FileStream stream;
    private readonly ReadOptions options;

    public MeshFile(string path, ReadOptions options)
    {
        Limits.CheckSize(path, Limits.MeshBytes);
        options.Opened(path);
        this.path = path;
        this.options = options;
        layout = MeshLayout.Of(path, options)
            ?? throw new BadInputException($"{path} has no column of JIS mesh codes. Call it code.");
        Datum = MeshDatum.Of(path, layout, options);

        var opened = TextFile.OpenAsBytes(path, layout.Encoding);
        stream = opened.Stream;
        parser = new MeshRowParser(path, layout, opened.Encoding);

        options.Note("encoding", TextDecoder.NameOf(layout.Encoding));
        options.Note("columns", Words.Some(Header, 12));
        if (options.Encoding is not null)
            options.Used("encoding");
        if (options.Decimal != default)
            options.Used("decimal");
    }

    /// <summary>Gives a row's value from its cells, its offset in the file and its line number.</summary>
    public delegate T RowReader<T>(MeshRow row, long offset, int line);

    public string Path => path;

    public Crs Datum { get; }

    public string[] Header => layout.Header.Cells;

    /// <summary>The named columns other than the mesh code and its datum.</summary>
    public string[] ValueColumns =>
        [.. Header.Where((name, i) => name.Length > 0 && i != layout.CodeColumn && !DatumWords.MayHeadColumn(name))];

    public bool IsSynthetic => layout.IsSynthetic;

    /// <summary>The lines above the header.</summary>
    public string[] Remarks => layout.Heading.Split('\n')[..^1];

    /// <summary>Null unless the file is a table with mesh codes and no coordinates.</summary>
    public static string[]? HeaderOf(string path, ReadOptions options) => MeshLayout.Of(path, options)?.Header.Cells;

    /// <summary>Names columns that have no say. Their cells were never held, so they go without them.</summary>
    public static void ReportUnused(string path, IEnumerable<string> names, ReadOptions options)
    {
        List<Column> columns = [.. names.Select(name => new Column(name, Array.Empty<double>()))];
        if (columns.Count > 0)
            options.Unused(path, columns);
    }

    public int IndexOf(string column)
    {
        string key = Words.Key(column);
        int index = Array.FindIndex(Header, name => Words.Key(name) == key || Units.Split(name).Name == key);
        if (index < 0)
        {
            throw new BadInputException(
                $"{path} has no column '{column}'.{Words.Suggest(column, Header)} {ColumnNames.Hint(Header)}"
            );
        }

        return index;
    }

    /// <summary>Passes over the file once, and hands on each row's cell, value and line number.</summary>
    public void ForEachRow<T>(RowReader<T> read, Action<JisCell, T, int> take)
    {
        var buffer = new byte[Math.Min(BufferBytes, stream.Length + 1)];
        var room = new int[parser.MostCells];
        long offset = 0;
        int line = 0;
        for (var rest = ReadAt(offset, buffer); !rest.IsEmpty; rest = ReadAt(offset, buffer))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress((double)offset / stream.Length);

            // A row that starts near the end of a full buffer may be cut, so it is left for the next reading.
            int reserve = rest.Length == buffer.Length ? MaxRowBytes : 0;
            while (rest.Length > reserve)
            {
                var bytes = FirstRow(rest, out int lengthWithLineEnd);
                line++;
                if (line > layout.Header.Number && !MeshRowParser.IsBlankOrComment(bytes))
                {
                    var row = parser.Split(bytes, room, line);
                    if (parser.Code(row, line) is { } cell)
                        take(cell, read(row, offset, line), line);
                }

                offset += lengthWithLineEnd;
                rest = rest[lengthWithLineEnd..];
            }
        }
    }

    /// <summary>The header and the first row of data, as any table's are read.</summary>
    public Table FirstRowAsTable(string source)
    {
        var named = Header.Index().Where(column => column.Item.Length > 0).ToList();
        if (named.CountBy(column => Words.Key(column.Item)).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new BadInputException($"{path} has two columns named {twice}. Remove or rename one.");

        var columns = named.Select(column =>
            TextColumn.Parse(column.Item, [layout.FirstRow[column.Index]], layout.Style)
        );
        var table = new Table(columns)
        {
            Source = source,
            RowNumbers = [layout.FirstRow.Number],
            Remarks = Remarks,
        };
        table.Peek(Header[layout.CodeColumn])?.MarkUsed();
        return table;
    }

    public string Text(in MeshRow row, int column, int line) => parser.Text(row, column, line);

    public BadInputException Fault(int line, string message) => parser.Fault(line, message);

    /// <inheritdoc cref="MeshRowParser.Number"/>
    public double Number(in MeshRow row, int column, int line) => parser.Number(row, column, line);

    /// <summary>Neighbouring cells of the row that starts at an offset. Thread-safe.</summary>
    public double[] NumbersAt(long offset, int firstColumn, int count)
    {
        var bytes = RowAt(offset, stackalloc byte[UsualRowBytes]);
        var row = parser.Split(bytes, new int[parser.MostCells], line: null);
        var numbers = new double[count];
        for (int i = 0; i < count; i++)
            numbers[i] = parser.Number(row, firstColumn + i, line: null);
        return numbers;
    }

    /// <summary>The mesh code of the row that starts at an offset, and then some of its cells. Thread-safe.</summary>
    public double[] CodeAndNumbersAt(long offset, int[] columns, int line)
    {
        var bytes = RowAt(offset, stackalloc byte[UsualRowBytes]);
        var row = parser.Split(bytes, new int[parser.MostCells], line);
        string code = Words.Narrow(parser.Text(row, layout.CodeColumn, line)).TrimEnd('N');
        var numbers = new double[1 + columns.Length];
        numbers[0] = double.Parse(code);
        for (int i = 0; i < columns.Length; i++)
            numbers[1 + i] = parser.Number(row, columns[i], line);
        return numbers;
    }

    public void Dispose() => stream.Dispose();

    private static int LineEndLength(ReadOnlySpan<byte> afterRow)
    {
        if (afterRow.StartsWith("\r\r\n"u8))
            return 3;
        if (afterRow.StartsWith("\r\n"u8))
            return 2;
        return afterRow.IsEmpty ? 0 : 1;
    }

    /// <summary>In the buffer, if it fits.</summary>
    private ReadOnlySpan<byte> RowAt(long offset, Span<byte> buffer)
    {
        var bytes = ReadAt(offset, buffer);
        if (bytes.Length == buffer.Length && !bytes.ContainsAny("\r\n"u8))
            bytes = ReadAt(offset, new byte[MaxRowBytes]);
        return FirstRow(bytes, out _);
    }

    /// <returns>The part of the buffer that was filled.</returns>
    private ReadOnlySpan<byte> ReadAt(long offset, Span<byte> buffer) =>
        buffer[..RandomAccess.Read(stream.SafeFileHandle, buffer, offset)];

    private ReadOnlySpan<byte> FirstRow(ReadOnlySpan<byte> bytes, out int lengthWithLineEnd)
    {
        int lineEnd = bytes.IndexOfAny("\r\n"u8);
        int length = lineEnd < 0 ? bytes.Length : lineEnd;
        if (length >= MaxRowBytes)
        {
            throw new BadInputException(
                $"{path} has a row of over {MaxRowBytes / 1024} kB. Check that it is the right file."
            );
        }

        lengthWithLineEnd = length + LineEndLength(bytes[length..]);
        return bytes[..length];
    }
}
