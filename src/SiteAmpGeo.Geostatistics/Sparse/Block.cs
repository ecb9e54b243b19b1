using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Some neighbouring columns of a sparse factor, as a dense matrix of the rows in which they have numbers. Its own
/// rows come first, as a square. A place is a row's position within the block.
/// </summary>
internal sealed class Block
{
    public const int MostWidth = Elimination.RowsInCache;

    /// <summary>The place of each row from the first on, unless that would take more memory than the values.</summary>
    private readonly int[]? places;

    /// <param name="rows">Rising.</param>
    /// <param name="width">The number of columns.</param>
    public Block(int[] rows, int width)
    {
        Rows = rows;
        Width = width;
        First = rows[0];
        Values = new double[rows.Length * width];

        int reach = rows[^1] - First + 1;
        if (reach * (long)sizeof(int) > Values.Length * (long)sizeof(double))
            return;

        places = new int[reach];
        for (int place = 0; place < rows.Length; place++)
            places[rows[place] - First] = place;
    }

    public int[] Rows { get; }

    /// <summary>Row after row.</summary>
    public double[] Values { get; }

    public int First { get; }

    public int Width { get; }

    public int Height => Rows.Length;

    public double Cost => Supernode.Cost(Width, Height - Width);

    public double Diagonal(int place) => Values[place * Width + place];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> At(int place) => Values.AsSpan(place * Width, Width);

    /// <summary>Of a row that the block has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(int row) => places is null ? Search(row) : places[row - First];

    /// <summary>Copies up to 32 rows into the lanes of a panel, which has a row for each column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToLanes(int from, int to, Span<PanelRow> panel)
    {
        panel.Clear();
        var cells = PanelRow.Flatten(panel);
        for (int lane = 0; lane < to - from; lane++)
        {
            var row = At(from + lane);
            for (int k = 0; k < row.Length; k++)
                cells[k * PanelRow.Lanes + lane] = row[k];
        }
    }

    /// <summary>The reverse of <see cref="ToLanes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FromLanes(int from, int to, Span<PanelRow> panel)
    {
        var cells = PanelRow.Flatten(panel);
        for (int lane = 0; lane < to - from; lane++)
        {
            var row = At(from + lane);
            for (int k = 0; k < row.Length; k++)
                row[k] = cells[k * PanelRow.Lanes + lane];
        }
    }

    /// <summary>The place, at most <paramref name="to"/>, after the rows that are columns of a later block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndOfRun(int from, int to, Block later)
    {
        int end = from + 1;
        while (end < to && Rows[end] < later.First + later.Width)
            end++;
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search(int row)
    {
        int place = 0;
        for (int count = Rows.Length; count > 1; count -= count / 2)
        {
            if (Rows[place + count / 2] <= row)
                place += count / 2;
        }

        return place;
    }
}
