using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>The inverse of a matrix L Lᵀ, written out. It takes twice the operations of the factor.</summary>
internal sealed class SymmetricInverse
{
    private const int ColumnsAtOnce = 4 * PanelRow.Lanes;

    /// <summary>The side of the squares that are copied out for a product.</summary>
    private const int Square = 64;

    /// <summary>The lower half is stored in square blocks of this side, so that near rows are near in memory.</summary>
    private const int Block = PanelRow.Lanes;

    private readonly double[] lower;

    /// <summary>Solves for each column of the identity, on all cores. Only the caller's thread reports.</summary>
    public SymmetricInverse(Cholesky factor, IProgress<double>? progress, CancellationToken cancellation)
    {
        int order = factor.Order;
        lower = GC.AllocateUninitializedArray<double>(RowPart((order + Block - 1) / Block * Block));
        int parts = (order + ColumnsAtOnce - 1) / ColumnsAtOnce;
        int caller = Environment.CurrentManagedThreadId;
        int done = 0;
        void SolvePart(int part)
        {
            SolveColumns(factor, first: part * ColumnsAtOnce, cancellation);
            double share = (double)Interlocked.Increment(ref done) / parts;
            if (Environment.CurrentManagedThreadId == caller)
                progress?.Report(1 - Math.Pow(1 - share, 3));
        }

        AllCores.For(parts, SolvePart, cancellation);
    }

    public double this[int i, int j] => lower[RowPart(Math.Max(i, j)) + ColumnPart(Math.Min(i, j))];

    /// <summary>
    /// For the matrix of some rows and the same columns, takes the product of its lower half with the source out of the
    /// target. That half has half of the diagonal, so that with its transpose it adds up to the whole.
    /// </summary>
    /// <param name="chosen">The rows, in any order.</param>
    /// <param name="source">Has a row for each of them, from the offset on.</param>
    /// <param name="target">The same.</param>
    /// <param name="offset">How many rows of the panels come before.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubtractHalfProduct(ReadOnlySpan<int> chosen, PanelSet source, PanelSet target, int offset)
    {
        Span<double> square = stackalloc double[Square * Square];
        for (int top = 0; top < chosen.Length; top += Square)
        {
            var rows = chosen.Slice(top, Math.Min(Square, chosen.Length - top));
            for (int left = 0; left <= top; left += Square)
            {
                var columns = chosen.Slice(left, Math.Min(Square, chosen.Length - left));
                CopySquare(rows, columns, isOnDiagonal: left == top, square);
                for (int panel = 0; panel < source.Count; panel++)
                {
                    var from = source[panel].Slice(offset + left, columns.Length);
                    var to = target[panel].Slice(offset + top, rows.Length);
                    if (left == top)
                        Elimination.SubtractLowerProduct(square, Square, from, to);
                    else
                        Elimination.SubtractProduct(square, Square, from, to);
                }
            }
        }
    }

    /// <summary>An element of the lower half lies at the sum of this and <see cref="ColumnPart"/>.</summary>
    private static int RowPart(int row) =>
        checked(PackedTriangle.RowStart(row / Block) * Block * Block + row % Block * Block);

    private static int ColumnPart(int column) => column / Block * Block * Block + column % Block;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopySquare(ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, bool isOnDiagonal, Span<double> square)
    {
        Span<int> asRows = stackalloc int[columns.Length];
        Span<int> asColumns = stackalloc int[columns.Length];
        for (int j = 0; j < columns.Length; j++)
        {
            asRows[j] = RowPart(columns[j]);
            asColumns[j] = ColumnPart(columns[j]);
        }

        double[] stored = lower;
        for (int i = 0; i < rows.Length; i++)
        {
            int row = rows[i];
            int asRow = RowPart(row);
            int asColumn = ColumnPart(row);
            var copy = square.Slice(i * Square, isOnDiagonal ? i + 1 : columns.Length);
            for (int j = 0; j < copy.Length; j++)
                copy[j] = stored[columns[j] <= row ? asRow + asColumns[j] : asRows[j] + asColumn];
            if (isOnDiagonal)
            {
                copy[i] /= 2;
                square[(i * Square + i + 1)..((i + 1) * Square)].Clear();
            }
        }
    }

    /// <summary>Only the rows from the first column's on are needed, and they depend on no earlier ones.</summary>
    private void SolveColumns(Cholesky factor, int first, CancellationToken cancellation)
    {
        int count = Math.Min(ColumnsAtOnce, factor.Order - first);
        using var columns = new PanelSet(count, factor.Order);
        for (int panel = 0; panel < columns.Count; panel++)
        {
            cancellation.ThrowIfCancellationRequested();
            int left = first + panel * PanelRow.Lanes;
            PanelRow.WriteUnitVectors(columns[panel], left);
            factor.Solve(columns[panel], zeroRows: left);
        }

        factor.SolveTransposed(columns, downTo: first);
        for (int panel = 0; panel < columns.Count; panel++)
        {
            int left = first + panel * Block;
            var solved = columns[panel];
            for (int row = left; row < factor.Order; row++)
                PanelRow.Flatten(ref solved[row]).CopyTo(lower.AsSpan(RowPart(row) + ColumnPart(left)));
        }
    }
}
