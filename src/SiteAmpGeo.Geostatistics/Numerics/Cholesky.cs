using System.Runtime.CompilerServices;
using static SiteAmpGeo.Geostatistics.PackedTriangle;

namespace SiteAmpGeo.Geostatistics;

/// <summary>The factor L of a symmetric positive-definite matrix L Lᵀ. Solves are thread-safe.</summary>
internal sealed class Cholesky(int order)
{
    private const int Lanes = PanelRow.Lanes;
    private const int RowsAtOnce = Elimination.RowsAtOnce;

    /// <summary>So many rows of a large panel are solved together.</summary>
    private const int BlockRows = 64;

    /// <summary>Keeps a sum of many products from turning indefinite through rounding alone.</summary>
    private const double RoundingShare = 1e-11;

    private readonly double[] lower = GC.AllocateUninitializedArray<double>(Size(order));

    /// <summary>
    /// Writes the matrix's columns from <paramref name="first"/> on, one to a lane, down to the end of the panel.
    /// </summary>
    public delegate void ColumnWriter(int first, Span<PanelRow> panel);

    public int Order => order;

    public double LogDeterminant => LogDeterminantOfFirst(order);

    /// <summary>
    /// Of a small matrix that is known to be positive definite. Its diagonal is raised by <see cref="RoundingShare"/>.
    /// </summary>
    public static Cholesky Of(int order, Func<int, int, double> element) =>
        TryOf(order, (i, j) => element(i, j) * (i == j ? 1 + RoundingShare : 1), leastPivot: 0)
        ?? throw new ArgumentException("The matrix is not positive definite.", nameof(element));

    /// <summary>Null if a pivot is under <paramref name="leastPivot"/>.</summary>
    public static Cholesky? TryOf(int order, Func<int, int, double> element, double leastPivot)
    {
        void WriteColumns(int first, Span<PanelRow> panel)
        {
            for (int row = 0; row < panel.Length; row++)
            {
                for (int column = first; column < panel.Length; column++)
                    PanelRow.Flatten(ref panel[row])[column - first] = element(row, column);
            }
        }

        var factor = new Cholesky(order);
        return factor.TryFactor(WriteColumns, leastPivot, new PanelRow[order]) ? factor : null;
    }

    /// <summary>The diagonal of (L Lᵀ)⁻¹: the squared length of each column of L⁻¹.</summary>
    public double[] InverseDiagonal()
    {
        var diagonal = new double[order];
        var panel = PanelRow.Allocate(order);
        for (int first = 0; first < order; first += Lanes)
        {
            int count = PanelRow.WriteUnitVectors(panel, first);
            Solve(panel, zeroRows: first);
            var squares = PanelRow.SumOfSquares(panel);
            PanelRow.Flatten(ref squares)[..count].CopyTo(diagonal.AsSpan(first));
        }

        return diagonal;
    }

    public double LogDeterminantOfFirst(int rows) => 2 * Enumerable.Range(0, rows).Sum(LogPivot);

    /// <summary>The logarithm of an element of L's diagonal.</summary>
    public double LogPivot(int row) => Math.Log(lower[RowStart(row) + row]);

    /// <summary>
    /// Factors by bordering, 32 rows at a time. With L known so far, the matrix's next columns B over C give the next
    /// rows: Xᵀ left of the diagonal block, where X = L⁻¹B, and the factor of C - XᵀX in that block.
    /// False if a pivot is under <paramref name="leastPivot"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFactor(ColumnWriter writeColumns, double leastPivot, Span<PanelRow> scratch)
    {
        for (int first = 0; first < order; first += Lanes)
        {
            var panel = scratch[..Math.Min(order, first + Lanes)];
            writeColumns(first, panel);
            if (first > 0)
                FactorBorder(panel, first);
            if (!TryFactorDiagonalBlock(panel, first, leastPivot))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Replaces each lane b by L⁻¹ b. The first <paramref name="zeroRows"/> rows are known to be 0, and stay so.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<PanelRow> panel, int zeroRows = 0)
    {
        for (int first = zeroRows; first < panel.Length; first += RowsAtOnce)
        {
            int count = Math.Min(RowsAtOnce, panel.Length - first);
            Elimination.SubtractSolved(lower, panel, first, count, from: zeroRows, to: first);

            // What is left is plain forward substitution among these few rows.
            for (int i = first; i < first + count; i++)
            {
                var row = panel[i];
                int start = RowStart(i);
                for (int k = first; k < i; k++)
                    row.AddMultiple(-lower[start + k], panel[k]);
                row.Multiply(1 / lower[start + i]);
                panel[i] = row;
            }
        }
    }

    /// <summary>Replaces each lane b by L⁻ᵀ b.</summary>
    public void SolveTransposed(Span<PanelRow> panel) => SolveTransposedAmong(panel, first: 0);

    /// <summary>The same for large panels, where only the rows from <paramref name="downTo"/> on are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(PanelSet panels, int downTo)
    {
        Span<double> square = stackalloc double[BlockRows * BlockRows];
        for (int end = panels.Rows; end > downTo; end -= BlockRows)
        {
            int first = Math.Max(downTo, end - BlockRows);
            for (int panel = 0; panel < panels.Count; panel++)
                SolveTransposedAmong(panels[panel][..end], first);

            // These rows are then taken out of all earlier ones, by one transposed square of L at a time.
            for (int left = downTo; left < first; left += BlockRows)
            {
                int width = Math.Min(BlockRows, first - left);
                for (int k = first; k < end; k++)
                {
                    var row = lower.AsSpan(RowStart(k) + left, width);
                    for (int i = 0; i < row.Length; i++)
                        square[i * BlockRows + k - first] = row[i];
                }

                for (int panel = 0; panel < panels.Count; panel++)
                {
                    var rows = panels[panel];
                    Elimination.SubtractProduct(square, BlockRows, rows[first..end], rows.Slice(left, width));
                }
            }
        }
    }

    /// <summary>Replaces b by L⁻¹ b.</summary>
    public void Forward(Span<double> b)
    {
        for (int i = 0; i < b.Length; i++)
        {
            int start = RowStart(i);
            for (int k = 0; k < i; k++)
                b[i] -= lower[start + k] * b[k];
            b[i] /= lower[start + i];
        }
    }

    /// <summary>Replaces b by L⁻ᵀ b.</summary>
    public void Backward(Span<double> b)
    {
        for (int i = b.Length - 1; i >= 0; i--)
        {
            int start = RowStart(i);
            b[i] /= lower[start + i];
            for (int k = 0; k < i; k++)
                b[k] -= lower[start + k] * b[i];
        }
    }

    /// <summary>Plain back substitution among the panel's rows from the first on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveTransposedAmong(Span<PanelRow> panel, int first)
    {
        for (int i = panel.Length - 1; i >= first; i--)
        {
            // Down column i of L, where each row is one longer than the last.
            var row = panel[i];
            int diagonal = RowStart(i) + i;
            int element = diagonal;
            for (int k = i + 1; k < panel.Length; k++)
            {
                element += k;
                row.AddMultiple(-lower[element], panel[k]);
            }

            row.Multiply(1 / lower[diagonal]);
            panel[i] = row;
        }
    }

    /// <summary>Stores Xᵀ in L, and turns the panel's C into C - XᵀX.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorBorder(Span<PanelRow> panel, int first)
    {
        Solve(panel[..first]);

        // X is transposed one square at a time, which stays in the cache.
        var cells = PanelRow.Flatten(panel);
        for (int square = 0; square < first; square += Lanes)
        {
            for (int i = first; i < panel.Length; i++)
            {
                int start = RowStart(i);
                for (int k = square; k < square + Lanes; k++)
                    lower[start + k] = cells[k * Lanes + i - first];
            }
        }

        for (int i = first; i < panel.Length; i += RowsAtOnce)
            Elimination.SubtractSolved(lower, panel, i, Math.Min(RowsAtOnce, panel.Length - i), from: 0, to: first);
    }

    /// <summary>The plain method, row by row. Each finished row of the panel is a column of L.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFactorDiagonalBlock(Span<PanelRow> panel, int first, double leastPivot)
    {
        var cells = PanelRow.Flatten(panel);
        for (int i = first; i < panel.Length; i++)
        {
            int lane = i - first;
            int start = RowStart(i);
            var row = panel[i];
            for (int k = first; k < i; k++)
            {
                double element = cells[k * Lanes + lane];
                lower[start + k] = element;
                row.AddMultiple(-element, panel[k]);
            }

            panel[i] = row;
            double pivot = cells[i * Lanes + lane];
            if (!(pivot > leastPivot))
                return false;

            double diagonal = Math.Sqrt(pivot);
            lower[start + i] = diagonal;
            panel[i].Multiply(1 / diagonal);
        }

        return true;
    }
}
