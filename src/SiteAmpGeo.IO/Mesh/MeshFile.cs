using System.Buffers.Text;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// A text table with a row for each cell of the JIS mesh, which may be far too large to hold. Its first rows are understood
/// as any table's are; the rest stream by as bytes, and a row that is not plain ASCII numbers takes the general way.
/// </summary>
internal sealed class MeshFile : IDisposable
{
    private const int MaxRowBytes = 1 << 16;
    private static readonly string[] CodeNames =
    [
        "code",
        "mesh",
        "meshcode",
        "mesh_code",
        "mesh code",
        "メッシュコード",
        "メッシュ",
    ];

    private readonly string path;
    private readonly Layout layout;
    private readonly Encoding encoding;
    private readonly FileStream stream;

    public MeshFile(string path, ReadOptions options)
    {
        Limits.CheckSize(path, Limits.MeshBytes);
        options.Opened(path);
        this.path = path;
        layout = LayoutOf(path, options)
            ?? throw new BadInputException($"{path} has no column of JIS mesh codes. Call it code.");
        (stream, encoding) = TextFile.OpenAsBytes(path, layout.Encoding);
        options.Note("encoding", TextDecoder.NameOf(layout.Encoding));
        options.Note("columns", Words.Some(Header, 12));
    }

    /// <summary>Gives a row's value from its bytes, its offset in the file and its line number.</summary>
    public delegate T RowReader<T>(ReadOnlySpan<byte> row, long offset, int line);

    public string[] Header => layout.Header.Cells;

    /// <summary>The named columns other than the mesh code.</summary>
    public string[] ValueColumns => [.. Header.Where((name, i) => name.Length > 0 && i != layout.Code)];

    public bool IsSynthetic => layout.IsSynthetic;

    /// <summary>Null unless the file is a table with mesh codes and no coordinates.</summary>
    public static string[]? HeaderOf(string path, ReadOptions options) => LayoutOf(path, options)?.Header.Cells;

    public int IndexOf(string column) =>
        Array.FindIndex(Header, name =>
            Words.Key(name) == Words.Key(column) || Units.Split(name).Name == Words.Key(column)
        )
            is var index
                and >= 0
            ? index
            : throw new BadInputException(
                $"{path} has no column '{column}'.{Words.Suggest(column, Header)} Its columns are: {Words.Some(Header, 30)}."
            );

    /// <summary>Passes over the file once, and keeps a value for each cell.</summary>
    public MeshCells<T> Index<T>(T empty, RowReader<T> read)
        where T : struct, IEquatable<T>
    {
        MeshCells<T>? cells = null;
        Span<char> digits = stackalloc char[16];
        var buffer = new byte[16 * MaxRowBytes];
        long offset = 0;
        for (int line = 0, filled; (filled = RandomAccess.Read(stream.SafeFileHandle, buffer, offset)) > 0; )
        {
            var rest = buffer.AsSpan(0, filled);
            while (!rest.IsEmpty && (filled < buffer.Length || rest.Length > MaxRowBytes))
            {
                var row = RowAt(rest, out int length);
                if (++line > layout.Header.Number && row.Trim(" \t,;"u8) is not ([] or [(byte)'#', ..] or [0x1a]))
                {
                    var code =
                        TryCell(row, layout.Code, out var cell)
                        && Ascii.ToUtf16(cell, digits, out int count) == System.Buffers.OperationStatus.Done
                            ? JisMesh.Decode(digits[..count])
                            : null;
                    if ((code ?? SlowCode(row, line)) is var (level, column, north))
                    {
                        cells ??= new MeshCells<T>(level, empty);
                        if (!ReferenceEquals(level, cells.Level))
                        {
                            throw Fault(
                                line,
                                $"this code is of the {level.Name} mesh, and those before it of the {cells.Level.Name} mesh. Keep one level to a file."
                            );
                        }

                        if (!cells.TryAdd(column, north, read(row, offset, line)))
                            throw Fault(line, "an earlier row has the same mesh code. Remove one of them.");
                    }
                }

                offset += length;
                rest = rest[length..];
            }
        }

        return cells ?? throw new BadInputException($"{path} has a header but no rows of data.");
    }

    /// <summary>A cell as a number; NaN if it is empty or holds a code for "missing".</summary>
    public double Number(ReadOnlySpan<byte> row, int column, int line)
    {
        if (
            layout.Style.Mark == DecimalMark.Comma
            || !TryCell(row, column, out var cell)
            || !Utf8Parser.TryParse(cell, out double value, out int used)
            || used < cell.Length
            || !double.IsFinite(value)
        )
        {
            return SlowNumber(row, column, line);
        }

        return Numeral.IsMissing(value) ? double.NaN : value;
    }

    /// <summary>Neighbouring cells of the row that starts at an offset. Thread-safe.</summary>
    public double[] NumbersAt(long offset, int first, int count)
    {
        Span<byte> buffer = stackalloc byte[1024];
        int filled = RandomAccess.Read(stream.SafeFileHandle, buffer, offset);
        if (filled == buffer.Length && !buffer.ContainsAny("\r\n"u8))
            filled = RandomAccess.Read(stream.SafeFileHandle, buffer = new byte[MaxRowBytes], offset);
        var row = RowAt(buffer[..filled], out _);
        var numbers = new double[count];
        for (int i = 0; i < count; i++)
            numbers[i] = Number(row, first + i, 0);
        return numbers;
    }

    public void Dispose() => stream.Dispose();

    private static Layout? LayoutOf(string path, ReadOptions options)
    {
        string head = TextFile.Head(path, options.Encoding, out var encoding);
        if (!CodeNames.Any(Words.Key(head).Contains))
            return null;
        var (rows, delimiter) = DelimitedText.Split(head, path);
        static int CodeIn(TextRow row) => Array.FindIndex(row.Cells, cell => CodeNames.Contains(Words.Key(cell)));
        int at = rows.FindIndex(row => row.Cells.Length > 1 && CodeIn(row) >= 0);
        var data = rows.Skip(at + 1).Where(row => !row.IsComment).ToList();
        if (at >= 0 && data is [var units, ..] && CellTable.IsUnitRow(units))
            rows[at] = new TextRow(units.Number, CellTable.WithUnits(rows[at].Cells, units));
        return
            at < 0
            || rows[at].Cells.Any(CoordinateColumns.IsCoordinateName)
            || !data.Take(5).Any(row => Decode(row[CodeIn(rows[at])]) is not null)
            ? null
            : new Layout(
                rows[at],
                CodeIn(rows[at]),
                delimiter,
                encoding,
                NumberStyle.Detect(data.SelectMany(row => row.Cells), options.Decimal, delimiter),
                rows.Take(at + 1).Any(row => row.Cells.Any(cell => Words.Key(cell).Contains("synthetic")))
            );
    }

    /// <summary>J-SHIS may put an N after a code, for the world datum, and a script may have made it a decimal.</summary>
    private static (JisMesh, int, int)? Decode(string cell) =>
        JisMesh.Decode(
            Words.Narrow(cell).TrimEnd('N') is var code && code.EndsWith(".0", StringComparison.Ordinal)
                ? code[..^2]
                : code
        );

    private ReadOnlySpan<byte> RowAt(ReadOnlySpan<byte> bytes, out int length)
    {
        int end = bytes.IndexOfAny("\r\n"u8) is var found and >= 0 ? found : bytes.Length;
        if (end >= MaxRowBytes)
        {
            throw new BadInputException(
                $"{path} has a row of over {MaxRowBytes >> 10} kB. Check that it is the right file."
            );
        }

        var after = bytes[end..];
        length =
            end
            + (
                after.StartsWith("\r\r\n"u8) ? 3
                : after.StartsWith("\r\n"u8) ? 2
                : Math.Min(1, after.Length)
            );
        return bytes[..end];
    }

    /// <summary>False where the row needs the general way: quotes, other than ASCII, aligned by spaces, or of the wrong width.</summary>
    private bool TryCell(ReadOnlySpan<byte> row, int column, out ReadOnlySpan<byte> cell)
    {
        cell = default;
        byte delimiter = (byte)layout.Delimiter;
        if (
            layout.Delimiter is DelimitedText.Spaces or > '\u007f'
            || row.Count(delimiter) != Header.Length - 1
            || row.Contains((byte)'"')
            || !Ascii.IsValid(row)
        )
        {
            return false;
        }

        for (int i = 0; i < column; i++)
            row = row[(row.IndexOf(delimiter) + 1)..];
        cell = (row.IndexOf(delimiter) is var end and >= 0 ? row[..end] : row).Trim(" \t"u8);
        return true;
    }

    private TextRow Split(ReadOnlySpan<byte> row, int line)
    {
        var cells = DelimitedText.SplitRow(TextDecoder.Decode(row, encoding, path), layout.Delimiter);
        return
            cells.Cells.Length == 0
            || cells.IsComment
            || (
                cells.Cells.Length >= Header.Count(name => name.Length > 0)
                && cells.Cells.Skip(Header.Length).All(cell => cell.Length == 0)
            )
            ? cells
            : throw Fault(
                line,
                $"the row of {cells[layout.Code]} has {cells.Cells.Length} cells, but the header {Header.Length}. The file may be cut short; copy it again."
            );
    }

    /// <summary>Null for a row that is blank, a comment, or the header again.</summary>
    private (JisMesh, int, int)? SlowCode(ReadOnlySpan<byte> row, int line) =>
        Split(row, line) is var cells
        && (cells.Cells.Length == 0 || cells.IsComment || cells.Cells.SequenceEqual(Header))
            ? null
            : Decode(cells[layout.Code])
                ?? throw Fault(
                    line,
                    $"'{cells[layout.Code]}' is not a JIS mesh code. Correct it; a spreadsheet may have rounded it."
                );

    private double SlowNumber(ReadOnlySpan<byte> row, int column, int line) =>
        Split(row, line) is var cells
        && layout.Style.TryParse(cells[column], out double value)
        && !Numeral.IsMissing(value)
            ? value
        : Numeral.IsMissing(cells[column]) || Numeral.IsMissing(value) ? double.NaN
        : throw Fault(
            line,
            $"{Header[column]} of {cells[layout.Code]} is '{cells[column]}', which is not plainly a number. Write it like 1234.5, or leave the cell empty."
        );

    private BadInputException Fault(int line, string message) =>
        new($"{path}{(line > 0 ? $", row {line}" : "")}: {message}");

    private sealed record Layout(
        TextRow Header,
        int Code,
        char Delimiter,
        Encoding Encoding,
        NumberStyle Style,
        bool IsSynthetic
    );
}
