using System.Runtime.CompilerServices;
using static SiteAmpGeo.Geostatistics.PackedTriangle;

namespace SiteAmpGeo.Geostatistics;

/// <summary>One number for each column of a <see cref="GroupedSystem"/>, and one for each group.</summary>
internal sealed record GroupedValues(double[] Columns, double[] Groups);

/// <summary>
/// Solves <see cref="NormalEquations"/>. The groups' block is diagonal and is eliminated, so only the other columns are
/// ever factored: with their products A, and each group's sums s and weight w, that leaves S = A - Σ w s sᵀ.
/// </summary>
internal sealed class GroupedSystem(NormalEquations equations, CancellationToken cancellation)
{
    private const int Lanes = PanelRow.Lanes;

    /// <summary>A column whose pivot is smaller is taken to follow from those before it.</summary>
    private const double LeastPivot = 1e-9;

    private readonly int columnCount = equations.ColumnCount;
    private readonly double[] products = equations.Products;
    private readonly SparseEntry[][] groupSums = equations.GroupSums();
    private readonly PanelRow[] scratch = new PanelRow[equations.ColumnCount];

    /// <summary>S, as a <see cref="PackedTriangle"/> whose last row is the response's.</summary>
    private readonly double[] reduced = new double[equations.Products.Length];

    private readonly double[] weights = Array.ConvertAll(equations.Counts, count => count == 0 ? 0 : 1.0 / count);

    /// <summary>Of S.</summary>
    private readonly Cholesky factor = new(equations.ColumnCount);

    private double[] whitenedResponse = [];

    /// <summary>The rows in each group.</summary>
    public int[] Counts { get; } = equations.Counts;

    /// <summary>The least sum of squares.</summary>
    public double Squares { get; private set; }

    /// <summary>
    /// Plain least squares, with a free term for each group that has rows. False if some columns depend on each other.
    /// </summary>
    public bool TrySolveOrdinary()
    {
        EliminateGroups();
        if (!factor.TryFactor(WriteColumns, LeastPivot, scratch))
            return false;

        int responseRow = RowStart(columnCount);
        whitenedResponse = reduced[responseRow..(responseRow + columnCount)];
        factor.Forward(whitenedResponse);

        double explained = whitenedResponse.Sum(value => value * value);
        Squares = Math.Max(0, reduced[responseRow + columnCount] - explained);
        return true;
    }

    /// <summary>The coefficients of the columns, and the groups' terms.</summary>
    public GroupedValues Solution()
    {
        double[] coefficients = [.. whitenedResponse];
        factor.Backward(coefficients);

        double[] terms = [.. groupSums.Select((sums, group) => weights[group] * SumOfResiduals(sums, coefficients))];
        return new GroupedValues(coefficients, terms);
    }

    /// <summary>The variances of the solution for a residual variance of 1.</summary>
    public GroupedValues Variances()
    {
        var unitVectors = Enumerable.Range(0, columnCount).Select(column => new[] { new SparseEntry(column, 1) });
        double[] ofColumns = QuadraticForms([.. unitVectors]);

        // A group's term is uncertain through its own rows, and through the columns that they touch: w + w² sᵀS⁻¹s.
        double[] throughColumns = QuadraticForms(groupSums);
        double[] ofGroups = [.. weights.Zip(throughColumns, (weight, form) => weight + weight * weight * form)];
        return new GroupedValues(ofColumns, ofGroups);
    }

    /// <summary>
    /// vᵀS⁻¹v for each vector v. It is the squared length of L⁻¹v, which is found for 32 vectors at a time.
    /// </summary>
    private double[] QuadraticForms(SparseEntry[][] vectors)
    {
        var forms = new double[vectors.Length];
        var panel = scratch.AsSpan();
        for (int first = 0; first < vectors.Length; first += Lanes)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(Lanes, vectors.Length - first);
            panel.Clear();
            for (int lane = 0; lane < count; lane++)
                WriteLane(vectors[first + lane], panel, lane);

            factor.Solve(panel);
            var squares = PanelRow.SumOfSquares(panel);
            PanelRow.Flatten(ref squares)[..count].CopyTo(forms.AsSpan(first));
        }

        return forms;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EliminateGroups()
    {
        products.CopyTo(reduced, 0);
        for (int group = 0; group < groupSums.Length; group++)
        {
            cancellation.ThrowIfCancellationRequested();
            var sums = groupSums[group];
            for (int i = 0; i < sums.Length; i++)
            {
                var row = reduced.AsSpan(RowStart(sums[i].Column));
                double weighted = weights[group] * sums[i].Value;
                foreach (var earlier in sums.AsSpan(0, i + 1))
                    row[earlier.Column] -= weighted * earlier.Value;
            }
        }
    }

    private void WriteColumns(int first, Span<PanelRow> panel)
    {
        cancellation.ThrowIfCancellationRequested();
        panel.Clear();
        var cells = PanelRow.Flatten(panel);
        for (int j = first; j < panel.Length; j++)
        {
            for (int i = 0; i < panel.Length; i++)
                cells[i * Lanes + j - first] = reduced[SymmetricIndex(i, j)];
        }
    }

    private static void WriteLane(SparseEntry[] vector, Span<PanelRow> panel, int lane)
    {
        var cells = PanelRow.Flatten(panel);
        foreach (var (column, value) in vector)
        {
            if (column < panel.Length)
                cells[column * Lanes + lane] = value;
        }
    }

    /// <summary>Over one group's rows: the response less what the columns explain.</summary>
    private double SumOfResiduals(SparseEntry[] sums, double[] coefficients)
    {
        double total = 0;
        foreach (var (column, sum) in sums)
        {
            bool isResponse = column == columnCount;
            total += isResponse ? sum : sum * -coefficients[column];
        }

        return total;
    }
}
