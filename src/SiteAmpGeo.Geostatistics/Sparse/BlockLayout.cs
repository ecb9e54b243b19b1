using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The order of a sparse factor's columns, and its blocks. They follow from where the matrix has numbers, and so are
/// found once. The border is the matrix's last columns, which are dense: they stay last, in blocks of their own.
/// </summary>
internal sealed class BlockLayout
{
    /// <summary>Of the factor: 1 GB, or as many as 15,800 unknowns have if all are linked.</summary>
    public const int MostNumbers = 125_000_000;

    private readonly List<Block> blocks = [];

    /// <exception cref="ArgumentException">The factor would be too large. No memory has been taken for it.</exception>
    public BlockLayout(int order, int border, MatrixEntry[] entries, CancellationToken cancellation)
    {
        SparseCount = order - border;
        var supernodes = FindSupernodes(entries, border, cancellation);

        int[] borderColumns = [.. Enumerable.Range(SparseCount, border)];
        int[] nodeOfColumn = [.. supernodes.SelectMany(supernode => supernode.Nodes), .. borderColumns];
        ColumnOf = new int[order];
        for (int column = 0; column < order; column++)
            ColumnOf[nodeOfColumn[column]] = column;

        BlockOf = new Block[order];
        foreach (var supernode in supernodes)
        {
            cancellation.ThrowIfCancellationRequested();
            AddBlocks(RowsOf(supernode, borderColumns), supernode.Nodes.Count, cancellation);
        }

        AddBlocks(borderColumns, border, cancellation);
        Blocks = [.. blocks];
        Cost = blocks.Sum(block => block.Cost);
    }

    /// <summary>The columns before the border.</summary>
    public int SparseCount { get; }

    /// <summary>For each column of the matrix, its column in the factor.</summary>
    public int[] ColumnOf { get; }

    /// <summary>For each column of the factor.</summary>
    public Block[] BlockOf { get; }

    public Block[] Blocks { get; }

    public double Cost { get; }

    public static void RequireRoomFor(double numbers)
    {
        if (numbers > MostNumbers)
        {
            throw new ArgumentException(
                "So many levels are crossed with each other that their equations would take over 1 GB."
            );
        }
    }

    private List<Supernode> FindSupernodes(MatrixEntry[] entries, int border, CancellationToken cancellation)
    {
        List<Supernode> supernodes = [];
        double size = border * (SparseCount + border / 2.0);
        foreach (var supernode in new MinimumDegree(SparseCount, entries, cancellation).Supernodes())
        {
            supernodes.Add(supernode);
            size += supernode.Size;

            // The rows below are now all linked, so their triangle is sure to come.
            RequireRoomFor(size + Math.Pow(supernode.Below.Length, 2) / 2);
        }

        return Supernode.Merge(supernodes, SparseCount, room: MostNumbers - size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] RowsOf(Supernode supernode, int[] borderColumns)
    {
        int[] rows = [.. supernode.Nodes, .. supernode.Below, .. borderColumns];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = ColumnOf[rows[i]];
        Array.Sort(rows);
        return rows;
    }

    private void AddBlocks(int[] rows, int width, CancellationToken cancellation)
    {
        for (int first = 0; first < width; first += Block.MostWidth)
        {
            cancellation.ThrowIfCancellationRequested();
            var block = new Block(first == 0 ? rows : rows[first..], Math.Min(Block.MostWidth, width - first));
            blocks.Add(block);
            Array.Fill(BlockOf, block, block.First, block.Width);
        }
    }
}
