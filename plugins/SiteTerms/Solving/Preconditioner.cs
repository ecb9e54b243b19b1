using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// A cheap inverse of a <see cref="Ridge"/>'s normal matrix: exact among the dense columns, which are much alike, and
/// diagonal among the others. It is the same in all lanes.
/// </summary>
internal sealed class Preconditioner
{
    private readonly Ridge ridge;
    private readonly double[] diagonal;

    /// <summary>Its lower triangle, row by row.</summary>
    private readonly double[][] block;
    private readonly double[,] inverseBlock;

    public Preconditioner(Ridge ridge)
    {
        this.ridge = ridge;
        diagonal = [.. ridge.Penalties];
        block = [.. Enumerable.Range(1, ridge.DenseColumns).Select(length => new double[length])];
        for (int column = 0; column < ridge.DenseColumns; column++)
            block[column][column] = ridge.Penalties[column];

        var eventSums = new double[diagonal.Length];
        foreach (var (rows, penalty) in ridge.Events.Zip(ridge.EventPenalties))
            TakeOutEventTerm(rows, eventSums, penalty + AddRows(rows, eventSums));

        double Cell(int row, int column) => block[Math.Max(row, column)][Math.Min(row, column)];
        inverseBlock = Matrix<double>.Build.Dense(block.Length, block.Length, Cell).Inverse().ToArray();
    }

    public void Apply(Vector512<double>[] gradient, Vector512<double>[] result)
    {
        for (int column = 0; column < ridge.DenseColumns; column++)
        {
            result[column] = Vector512<double>.Zero;
            for (int other = 0; other < ridge.DenseColumns; other++)
                result[column] += gradient[other] * inverseBlock[column, other];
        }

        for (int column = ridge.DenseColumns; column < diagonal.Length; column++)
            result[column] = gradient[column] / diagonal[column];
    }

    /// <returns>The sum of their weights.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddRows(EventRows rows, double[] eventSums)
    {
        double precision = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            double weight = Lanes.Mean(ridge.Weights[rows.First + row]);
            precision += weight;
            foreach (var entry in rows.Row(row))
            {
                diagonal[entry.Column] += weight * entry.Value * entry.Value;
                eventSums[entry.Column] += weight * entry.Value;
            }

            var dense = rows.Row(row)[..ridge.DenseColumns];
            foreach (var left in dense)
            {
                double[] sums = block[left.Column];
                double weighted = weight * left.Value;
                for (int other = 0; other < sums.Length; other++)
                    sums[other] += weighted * dense[other].Value;
            }
        }

        return precision;
    }

    /// <summary>What the event's term can explain says nothing of a column. Clears the sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeOutEventTerm(EventRows rows, double[] eventSums, double precision)
    {
        for (int column = 0; column < ridge.DenseColumns; column++)
        {
            for (int other = 0; other <= column; other++)
                block[column][other] -= eventSums[column] * eventSums[other] / precision;
        }

        foreach (var entry in rows.Entries)
        {
            diagonal[entry.Column] -= eventSums[entry.Column] * eventSums[entry.Column] / precision;
            eventSums[entry.Column] = 0;
        }
    }
}
