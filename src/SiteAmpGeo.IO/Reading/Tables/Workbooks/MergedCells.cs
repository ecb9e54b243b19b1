namespace SiteAmpGeo.IO;

/// <summary>
/// Gives a merged cell's value to all of its rows, and makes one header of several tiers. A sheet stores the value in
/// the top left cell alone.
/// </summary>
internal sealed class MergedCells
{
    /// <summary>On either side of the row that looks most like a header.</summary>
    private const int MostTiers = 4;

    /// <summary>Parts of the headers of what is summed down a column, so that a copy would count twice.</summary>
    private static readonly string[] SummedHeaders = ["thick", "層厚", "厚さ"];

    private readonly List<TextRow> rows;
    private readonly int[] rowNumbers;
    private readonly string source;
    private readonly List<Block> blocks;
    private long cellsFilled;

    private MergedCells(List<TextRow> shortRows, List<CellRange> merges, string source)
    {
        this.source = source;
        int width = shortRows.Max(row => row.Cells.Length);
        Limits.CheckTable(source, shortRows.Count, width, (long)shortRows.Count * width);

        rows = shortRows.ConvertAll(row => row.WidenedTo(width));
        rowNumbers = [.. rows.Select(row => row.Number)];
        blocks = [.. merges.Select(range => BlockOf(range, width)).OfType<Block>()];
    }

    /// <summary>A row that holds nothing but the lower part of merged cells is blank, and stays out.</summary>
    public static List<TextRow> Resolve(List<TextRow> rows, List<CellRange> merges, string source, ReadOptions options)
    {
        if (merges.Count == 0 || rows.Count == 0)
            return rows;

        options.Note("merged cells", Words.Some(merges.ConvertAll(range => $"{range}")));
        var merged = new MergedCells(rows, merges, source);
        merged.blocks.ForEach(block => merged.Fill(block, block.Left));

        var style = NumberStyle.Detect(rows.SelectMany(row => row.Cells), options.Decimal, ',');
        if (new HeaderFinder(merged.rows, style).Find([]) is not { } header)
            return merged.rows;
        return merged.UnderOneHeader(Array.IndexOf(merged.rowNumbers, header.Number));
    }

    private static bool IsFigure(string cell) =>
        Numeral.TryParse(cell, out _) || Sexagesimal.ToDegrees(cell) is not null;

    /// <summary>Null if it is empty.</summary>
    private Block? BlockOf(CellRange range, int width)
    {
        int first = Array.BinarySearch(rowNumbers, range.Top);
        if (first < 0 || rows[first][range.Left].Length == 0)
            return null;

        int found = Array.BinarySearch(rowNumbers, range.Bottom);
        int last = found >= 0 ? found : ~found - 1;
        return new Block(range, first, last, Math.Min(range.Right, width - 1), rows[first][range.Left]);
    }

    private void Fill(Block block, int column)
    {
        // Ranges that overlap could be filled without end.
        cellsFilled += Math.Max(1, block.Last - block.First + 1);
        Limits.CheckTable(source, rows.Count, columns: 0, cellsFilled);
        for (int i = block.First; i <= block.Last; i++)
            rows[i].Cells[column] = block.Text;
    }

    private List<TextRow> UnderOneHeader(int headerIndex)
    {
        int first = headerIndex;
        while (first > Math.Max(0, headerIndex - MostTiers) && AreTiers(first - 1))
            first--;
        int last = headerIndex;
        int lowest = Math.Min(rows.Count - 1, headerIndex + MostTiers);
        while (last < lowest && !rows[last + 1].Cells.Any(IsFigure) && AreTiers(last))
            last++;

        // A lone header keeps its blanks: the cells under one title need not be of one kind.
        foreach (var block in blocks.Where(block => block.First >= first && block.First < last))
            FillAcross(block, _ => true);
        var header = HeaderTiers.Join(rows[first..(last + 1)]);

        foreach (var block in blocks.Where(block => block.First > last && IsFigure(block.Text)))
        {
            FillAcross(block, column => header[column].Length > 0);
            if (SummedHeaders.Any(Words.Key(header[block.Left]).Contains))
                MarkAsShared(block);
        }

        return [.. rows[..first], header, .. rows[(last + 1)..]];
    }

    /// <summary>Whether a row and the next are of one header: a cell spans both, or heads several below.</summary>
    private bool AreTiers(int upper)
    {
        var inRow = blocks.FindAll(block => block.First <= upper && upper <= block.Last);
        if (inRow.Exists(block => block.Last > upper))
            return true;

        int firstBelow = Array.FindIndex(rows[upper + 1].Cells, cell => cell.Length > 0);
        bool isTitle = rows[upper].Cells.Skip(firstBelow + 1).All(cell => cell.Length == 0);
        return !isTitle && inRow.Exists(block => HeadsSeveral(block, rows[upper + 1]));
    }

    private static bool HeadsSeveral(Block block, TextRow below) =>
        below.Cells.Take(block.Left..(block.Right + 1)).Count(cell => cell.Length > 0) > 1;

    private void FillAcross(Block block, Func<int, bool> takesIt)
    {
        for (int column = block.Left + 1; column <= block.Right; column++)
        {
            if (takesIt(column))
                Fill(block, column);
        }
    }

    /// <summary>As text, which whatever needs the number refuses: each row's share of it is not known.</summary>
    private void MarkAsShared(Block block) =>
        Fill(block with { First = block.First + 1, Text = $"{block.Text}, merged over {block.Range}" }, block.Left);

    /// <summary>A merged range, with the indices of its first and last rows among those that are not blank.</summary>
    private sealed record Block(CellRange Range, int First, int Last, int Right, string Text)
    {
        public int Left => Range.Left;
    }
}
