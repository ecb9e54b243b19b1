using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads cells from the bytes of one row of a mesh table. A national file has six million rows, so a plain row is read
/// where it lies, with nothing allocated. Any other row is decoded and split as in any table. Thread-safe.
/// </summary>
/// <param name="path">The file, for messages.</param>
/// <param name="layout">Its columns.</param>
/// <param name="encoding">That of the bytes, which are a copy in UTF-8 where the file is in UTF-16.</param>
internal sealed class MeshRowParser(string path, MeshLayout layout, Encoding encoding)
{
    private readonly string[] header = layout.Header.Cells;
    private readonly PlainSplitter splitter = new(layout.Header.Cells, layout.Delimiter, encoding);

    /// <summary>The room that <see cref="Split"/> needs.</summary>
    public int MostCells => splitter.MostCells;

    /// <summary>Such a row is not decoded, so it may hold any bytes.</summary>
    public static bool IsBlankOrComment(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [>= (byte)'0' and <= (byte)'9', ..])
            return false;

        var filled = bytes.Trim(" \t,;"u8);
        return filled is [] or [(byte)TextFile.EndOfFileMark]
            || (filled[0] == '#' && !RowScanner.StartsWithError(Encoding.Latin1.GetString(filled)));
    }

    /// <summary>Finds a row's cells. The row lasts until the room is used again.</summary>
    public MeshRow Split(ReadOnlySpan<byte> bytes, Span<int> room, int? line)
    {
        var cellEnds = splitter.CellEnds(bytes, room);
        return new MeshRow(bytes, cellEnds, cellEnds.IsEmpty ? Decode(bytes, line) : null);
    }

    /// <summary>Splits a row as in any table, and checks its width. A comment has no cells.</summary>
    public string[] Decode(ReadOnlySpan<byte> bytes, int? line)
    {
        var row = DelimitedText.SplitRow(TextDecoder.Decode(bytes, encoding, path), layout.Delimiter);
        if (row.Cells.Length == 0 || row.IsComment)
            return [];
        if (FitsHeader(row.Cells))
            return row.Cells;

        throw Fault(
            line,
            $"the row of {row[layout.CodeColumn]} has {row.Cells.Length} cells, but the header {header.Length}. "
                + "The file may be cut short; copy it again."
        );
    }

    /// <summary>The cell that a row is about. Null for a row that is blank, a comment, or the header again.</summary>
    public JisCell? Code(in MeshRow row, int line)
    {
        if (row.IsPlain && PlainCode(row.Cell(layout.CodeColumn)) is { } cell)
            return cell;
        return GeneralCode(row.Decoded ?? Decode(row.Bytes, line), line);
    }

    /// <summary>A cell as a number; NaN if it is empty or holds a code for "missing".</summary>
    public double Number(in MeshRow row, int column, int? line)
    {
        if (!row.IsPlain || !PlainNumber.TryParse(row.Cell(column), layout.Style.Mark, out double value))
            value = GeneralNumber(row, column, line);
        return Numeral.IsMissing(value) ? double.NaN : value;
    }

    public string Text(in MeshRow row, int column, int? line)
    {
        if (row.IsPlain && Ascii.IsValid(row.Cell(column)))
            return Encoding.ASCII.GetString(row.Cell(column)).Trim();
        return CellOf(row.Decoded ?? Decode(row.Bytes, line), column);
    }

    public BadInputException Fault(int? line, string message) =>
        new(line is null ? $"{path}: {message}" : $"{path}, row {line}: {message}");

    private static string CellOf(string[] cells, int column) => column < cells.Length ? cells[column] : "";

    /// <summary>See <see cref="MeshLayout.ParseCode"/>.</summary>
    private JisCell? PlainCode(ReadOnlySpan<byte> cell)
    {
        if (layout.CodesEndInN)
            return cell is [.. var beforeN, (byte)'N'] ? JisMesh.Decode(beforeN) : null;
        return JisMesh.Decode(cell is [.. var whole, (byte)'.', (byte)'0'] ? whole : cell);
    }

    private JisCell? GeneralCode(string[] cells, int line)
    {
        if (cells.Length == 0 || cells.SequenceEqual(layout.WrittenHeader))
            return null;

        string code = CellOf(cells, layout.CodeColumn);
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

    private double GeneralNumber(in MeshRow row, int column, int? line)
    {
        string cell = Text(row, column, line);
        if (layout.Style.TryParse(cell, out double value))
            return value;
        if (Numeral.IsMissing(cell))
            return double.NaN;

        string code = Text(row, layout.CodeColumn, line);
        throw Fault(
            line,
            $"{header[column]} of {code} is '{cell}', which is not plainly a number. "
                + "Write it like 1234.5, or leave the cell empty."
        );
    }

    private bool FitsHeader(string[] cells) =>
        cells.Length >= header.Count(name => name.Length > 0)
        && cells.Skip(header.Length).All(cell => cell.Length == 0);
}
