namespace SiteAmpGeo.IO;

/// <summary>A row of a mesh table. A plain one is cut where it lies, and any other is decoded and split.</summary>
/// <param name="bytes">Without the line end.</param>
/// <param name="cellEnds">Where each cell ends among the bytes, if the row is plain.</param>
/// <param name="decoded">Its cells, if it is not. A comment has none.</param>
internal readonly ref struct MeshRow(ReadOnlySpan<byte> bytes, ReadOnlySpan<int> cellEnds, string[]? decoded = null)
{
    private readonly ReadOnlySpan<int> cellEnds = cellEnds;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public string[]? Decoded => decoded;

    public bool IsPlain => decoded is null;

    /// <summary>A cell of a plain row, without its padding and quotes. Empty beyond the end of the row.</summary>
    public ReadOnlySpan<byte> Cell(int column)
    {
        var cell = WrittenCell(column);
        return cell is [(byte)'"', .. var quoted, (byte)'"'] ? Unpadded(quoted) : cell;
    }

    /// <summary>As <see cref="Cell"/>, but with any quotes.</summary>
    public ReadOnlySpan<byte> WrittenCell(int column)
    {
        if (column >= cellEnds.Length)
            return [];

        int start = column == 0 ? 0 : cellEnds[column - 1] + 1;
        return Unpadded(Bytes[start..cellEnds[column]]);
    }

    public static bool IsPadding(byte character) => character is (byte)' ' or (byte)'\t';

    private static ReadOnlySpan<byte> Unpadded(ReadOnlySpan<byte> cell)
    {
        int start = 0;
        int end = cell.Length;
        while (start < end && IsPadding(cell[start]))
            start++;
        while (start < end && IsPadding(cell[end - 1]))
            end--;
        return cell[start..end];
    }
}
