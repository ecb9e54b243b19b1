using System.Buffers.Text;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads cells from the bytes of one row of a mesh table. A national file has six million rows, so plain ASCII is read
/// where it lies, with nothing allocated. Any other row is decoded and split as in any table. Thread-safe.
/// </summary>
/// <param name="path">The file, for messages.</param>
/// <param name="layout">Its columns.</param>
/// <param name="encoding">That of the bytes, which are a copy in UTF-8 where the file is in UTF-16.</param>
internal sealed class MeshRowParser(string path, MeshLayout layout, Encoding encoding)
{
    private readonly string[] header = layout.Header.Cells;
    private readonly bool hasPlainDelimiter =
        layout.Delimiter != DelimitedText.Spaces && char.IsAscii(layout.Delimiter);

    /// <summary>The cell that a row is about. Null for a row that is blank, a comment, or the header again.</summary>
    public JisCell? Code(ReadOnlySpan<byte> row, int line)
    {
        var filled = row.Trim(" \t,;"u8);
        if (filled is [] or [(byte)TextFile.EndOfFileMark] || IsComment(filled))
            return null;
        return PlainCode(row) ?? GeneralCode(row, line);
    }

    /// <summary>A cell as a number; NaN if it is empty or holds a code for "missing".</summary>
    public double Number(ReadOnlySpan<byte> row, int column, int? line)
    {
        double value = PlainNumber(row, column) ?? GeneralNumber(Split(row, line), column, line);
        return Numeral.IsMissing(value) ? double.NaN : value;
    }

    /// <summary>As <see cref="Number"/>, but the row is split once for all the columns.</summary>
    public double[] Numbers(ReadOnlySpan<byte> row, int[] columns, int line)
    {
        double?[] plain = PlainNumbers(row);
        TextRow? split = null;
        var numbers = new double[columns.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            double value = plain[columns[i]] ?? GeneralNumber(split ??= Split(row, line), columns[i], line);
            numbers[i] = Numeral.IsMissing(value) ? double.NaN : value;
        }

        return numbers;
    }

    public string Text(ReadOnlySpan<byte> row, int column, int line) =>
        TryPlainCell(row, column, out var cell) ? Encoding.ASCII.GetString(cell) : Split(row, line)[column];

    public BadInputException Fault(int? line, string message) =>
        new(line is null ? $"{path}: {message}" : $"{path}, row {line}: {message}");

    private static bool IsComment(ReadOnlySpan<byte> row) =>
        row is [(byte)'#', ..] && !RowScanner.StartsWithError(Encoding.Latin1.GetString(row));

    private static double? NumberIn(ReadOnlySpan<byte> cell)
    {
        bool isAllNumber = Utf8Parser.TryParse(cell, out double value, out int bytesUsed) && bytesUsed == cell.Length;
        return isAllNumber && double.IsFinite(value) ? value : null;
    }

    private JisCell? PlainCode(ReadOnlySpan<byte> row)
    {
        if (!TryPlainCell(row, layout.CodeColumn, out var cell))
            return null;
        if (!layout.CodesEndInN)
            return JisMesh.Decode(cell);
        return cell is [.. var digits, (byte)'N'] ? JisMesh.Decode(digits) : null;
    }

    private double? PlainNumber(ReadOnlySpan<byte> row, int column)
    {
        if (layout.Style.Mark == DecimalMark.Comma || !TryPlainCell(row, column, out var cell))
            return null;
        return NumberIn(cell);
    }

    /// <summary>Null for each cell that is not a plain number.</summary>
    private double?[] PlainNumbers(ReadOnlySpan<byte> row)
    {
        var numbers = new double?[header.Length];
        if (layout.Style.Mark == DecimalMark.Comma || !TryPlainCell(row, column: 0, out _))
            return numbers;

        int column = 0;
        foreach (var cell in row.Split((byte)layout.Delimiter))
            numbers[column++] = NumberIn(row[cell].Trim(" \t"u8));
        return numbers;
    }

    /// <summary>False for a row that is aligned by spaces, of the wrong width, quoted, or other than ASCII.</summary>
    private bool TryPlainCell(ReadOnlySpan<byte> row, int column, out ReadOnlySpan<byte> cell)
    {
        byte delimiter = (byte)layout.Delimiter;
        bool isPlain =
            hasPlainDelimiter
            && row.Count(delimiter) == header.Length - 1
            && !row.Contains((byte)'"')
            && Ascii.IsValid(row);
        if (!isPlain)
        {
            cell = default;
            return false;
        }

        for (int i = 0; i < column; i++)
            row = row[(row.IndexOf(delimiter) + 1)..];

        int end = row.IndexOf(delimiter);
        cell = (end < 0 ? row : row[..end]).Trim(" \t"u8);
        return true;
    }

    private JisCell? GeneralCode(ReadOnlySpan<byte> bytes, int line)
    {
        var row = Split(bytes, line);
        if (row.Cells.Length == 0 || row.IsComment || row.Cells.SequenceEqual(layout.WrittenHeader))
            return null;

        string code = row[layout.CodeColumn];
        var cell = MeshLayout.ParseCode(code)
            ?? throw Fault(line, $"'{code}' is not a JIS mesh code. Correct it; a spreadsheet may have rounded it.");
        if (MeshLayout.EndsInN(code) != layout.CodesEndInN)
        {
            throw Fault(
                line,
                $"'{code}' and the first code differ in the final N, which we take to mark the Tokyo datum. "
                    + "Keep one datum to a file."
            );
        }

        return cell;
    }

    private double GeneralNumber(TextRow row, int column, int? line)
    {
        if (layout.Style.TryParse(row[column], out double value))
            return value;
        if (Numeral.IsMissing(row[column]))
            return double.NaN;

        throw Fault(
            line,
            $"{header[column]} of {row[layout.CodeColumn]} is '{row[column]}', which is not plainly a number. "
                + "Write it like 1234.5, or leave the cell empty."
        );
    }

    private TextRow Split(ReadOnlySpan<byte> bytes, int? line)
    {
        var row = DelimitedText.SplitRow(TextDecoder.Decode(bytes, encoding, path), layout.Delimiter);
        if (row.Cells.Length == 0 || row.IsComment || FitsHeader(row.Cells))
            return row;

        throw Fault(
            line,
            $"the row of {row[layout.CodeColumn]} has {row.Cells.Length} cells, but the header {header.Length}. "
                + "The file may be cut short; copy it again."
        );
    }

    private bool FitsHeader(string[] cells) =>
        cells.Length >= header.Count(name => name.Length > 0)
        && cells.Skip(header.Length).All(cell => cell.Length == 0);
}
