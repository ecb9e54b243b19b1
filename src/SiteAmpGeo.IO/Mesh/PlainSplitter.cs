using System.Numerics;
using System.Runtime.Intrinsics;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Finds the cells among a row's bytes, where they are sure to be those that <see cref="RowScanner"/> would find in
/// its text. Such a row is plain. Thread-safe.
/// </summary>
internal sealed class PlainSplitter(string[] header, char delimiter, Encoding encoding)
{
    /// <summary>Room for the empty cells that a spreadsheet leaves after the last column.</summary>
    private const int SpareCells = 16;

    private const byte Quote = (byte)'"';

    private readonly int namedColumns = header.Count(name => name.Length > 0);

    /// <summary>In CP932 a bar may be half of a kanji, and among spaces a wide one splits too.</summary>
    private readonly bool splitsAnyText = delimiter is ',' or ';' or '\t' && TextDecoder.KeepsAsciiMarks(encoding);

    /// <summary>The room that <see cref="CellEnds"/> needs.</summary>
    public int MostCells => header.Length + SpareCells;

    /// <summary>Where each cell ends, in the room given. Empty if the row is not plain.</summary>
    public ReadOnlySpan<int> CellEnds(ReadOnlySpan<byte> bytes, Span<int> room)
    {
        if (!char.IsAscii(delimiter))
            return [];

        int count = delimiter == DelimitedText.Spaces ? CutAtSpaces(bytes, room) : CutAtDelimiters(bytes, room);
        if (count > room.Length)
            return [];

        bool hasQuotes = bytes.Contains(Quote);
        if (hasQuotes)
            count = DropCutsWithinQuotes(bytes, room[..count]);
        if (count == 0 || count < namedColumns)
            return [];

        var row = new MeshRow(bytes, room[..count]);
        bool isPlain =
            (count <= header.Length || EndsInEmptyCells(row, count))
            && !MayBeComment(bytes[..room[0]])
            && (!hasQuotes || HasSimpleQuotes(row, count))
            && (Ascii.IsValid(bytes) || (splitsAnyText && TextDecoder.CanDecode(bytes, encoding)));
        return isPlain ? room[..count] : [];
    }

    private static bool MayBeComment(ReadOnlySpan<byte> firstCell) =>
        firstCell is not [>= (byte)'0' and <= (byte)'9', ..] && firstCell.ContainsAny((byte)'#', (byte)'/');

    /// <returns>The number of cells that are left.</returns>
    private static int DropCutsWithinQuotes(ReadOnlySpan<byte> bytes, Span<int> ends)
    {
        int count = 0;
        int start = 0;
        foreach (int end in ends)
        {
            if (int.IsEvenInteger(bytes[start..end].Count(Quote)))
            {
                ends[count++] = end;
                start = end;
            }
        }

        return count;
    }

    /// <summary>Quotes are only round whole cells, and none is doubled.</summary>
    private static bool HasSimpleQuotes(MeshRow row, int count)
    {
        int quotedCells = 0;
        for (int column = 0; column < count; column++)
        {
            if (row.WrittenCell(column) is [Quote, .., Quote])
                quotedCells++;
        }

        return row.Bytes.Count(Quote) == 2 * quotedCells;
    }

    /// <returns>The number of cells, which may be more than there is room for.</returns>
    private static int CutAtSpaces(ReadOnlySpan<byte> bytes, Span<int> ends)
    {
        int count = 0;
        for (int end = 1; end <= bytes.Length; end++)
        {
            if (!MeshRow.IsPadding(bytes[end - 1]) && (end == bytes.Length || MeshRow.IsPadding(bytes[end])))
                Add(end, ends, ref count);
        }

        return count;
    }

    private static void Add(int end, Span<int> ends, ref int count)
    {
        if (count < ends.Length)
            ends[count] = end;
        count++;
    }

    /// <summary>Compares 16 bytes at once, which gives a bit for each delimiter among them.</summary>
    /// <returns>The number of cells, which may be more than there is room for.</returns>
    private int CutAtDelimiters(ReadOnlySpan<byte> bytes, Span<int> ends)
    {
        var delimiters = Vector128.Create((byte)delimiter);
        int count = 0;
        int at = 0;
        for (; at + Vector128<byte>.Count <= bytes.Length; at += Vector128<byte>.Count)
        {
            uint bits = Vector128.Equals(Vector128.Create(bytes[at..]), delimiters).ExtractMostSignificantBits();
            for (; bits != 0; bits &= bits - 1)
                Add(at + BitOperations.TrailingZeroCount(bits), ends, ref count);
        }

        for (; at < bytes.Length; at++)
        {
            if (bytes[at] == delimiter)
                Add(at, ends, ref count);
        }

        Add(bytes.Length, ends, ref count);
        return count;
    }

    private bool EndsInEmptyCells(MeshRow row, int count)
    {
        for (int column = header.Length; column < count; column++)
        {
            if (!row.Cell(column).IsEmpty)
                return false;
        }

        return true;
    }
}
