using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>The expected values are those of MathNet's dense factor.</summary>
public class SparseCholeskyTests
{
    private static readonly WorkMeter Unwatched = new(progress: null, CancellationToken.None);

    [Theory]
    [InlineData(1, 0, 0, 0)]
    [InlineData(60, 0, 2, 0)]
    [InlineData(200, 150, 0, 200)]
    [InlineData(300, 900, 3, 12)]
    [InlineData(330, 2500, 2, 330)]
    [InlineData(40, 60, 100, 40)]
    public void AnyPattern_GivesTheDenseResults(int sparseCount, int links, int border, int reach)
    {
        var random = new Random(links);
        var matrix = RandomMatrix(random, sparseCount, links, border, reach);
        double[] scales = random.Many(matrix.RowCount, 0.5, 2);
        double[] rightSide = random.Many(matrix.RowCount, -1, 1);
        var scaled = matrix.MapIndexed((i, j, value) => scales[i] * scales[j] * value, Zeros.Include);
        for (int i = 0; i < sparseCount; i++)
            scaled[i, i] += 1;

        var factor = new SparseCholesky(matrix.RowCount, border, EntriesOf(matrix), CancellationToken.None);

        foreach (bool withBorder in new[] { true, false })
        {
            int order = withBorder ? matrix.RowCount : sparseCount;
            var dense = scaled.SubMatrix(0, order, 0, order).Cholesky();
            var inverse = dense.Solve(Matrix<double>.Build.DenseIdentity(order));

            Assert.True(factor.TryFactor(scales, leastPivot: 0, Unwatched));
            Assert.Equal(dense.DeterminantLn, factor.LogDeterminant(withBorder), 1e-9);
            var solution = Vector<double>.Build.Dense(factor.Solve(rightSide, CancellationToken.None));
            Near.Absolute(rightSide, scaled * solution, 1e-10);
            Near.Absolute(inverse.Diagonal(), factor.TakeInverseDiagonal(withBorder, Unwatched)[..order], 1e-12);
        }
    }

    [Fact]
    public void NodesLinkedOnlyToAHub_AreTakenBeforeIt()
    {
        MatrixEntry[] star = [.. Enumerable.Range(1, 9_999).Select(node => new MatrixEntry(node, 0, 1))];

        var layout = new BlockLayout(order: 10_000, border: 0, star, CancellationToken.None);

        Assert.InRange(layout.Blocks.Sum(block => block.Values.Length), 19_999, 21_000);
    }

    /// <summary>Links join nodes at most <paramref name="reach"/> apart. The diagonal outweighs the rest.</summary>
    private static Matrix<double> RandomMatrix(Random random, int sparseCount, int links, int border, int reach)
    {
        int order = sparseCount + border;
        var lower = Matrix<double>.Build.Dense(order, order, (i, _) => i < sparseCount ? 0 : random.Between(-1, 1));
        for (int link = 0; link < links; link++)
        {
            int node = random.Next(sparseCount);
            lower[node, (node + random.Next(reach)) % sparseCount] = random.Between(-1, 1);
        }

        var matrix = lower + lower.Transpose();
        matrix.SetDiagonal(matrix.RowAbsoluteSums() + 0.1);
        return matrix;
    }

    private static MatrixEntry[] EntriesOf(Matrix<double> matrix)
    {
        var cells = matrix.EnumerateIndexed().Select(cell => new MatrixEntry(cell.Item1, cell.Item2, cell.Item3));
        return [.. cells.Where(entry => entry.Column <= entry.Row && entry.Value != 0)];
    }
}
