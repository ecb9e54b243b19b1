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
    private readonly double[,] block;
    private readonly double[,] inverseBlock;

    public Preconditioner(Ridge ridge)
    {
        this.ridge = ridge;
        diagonal = [.. ridge.Penalties];
        block = new double[ridge.DenseColumns, ridge.DenseColumns];
        for (int column = 0; column < ridge.DenseColumns; column++)
            block[column, column] = ridge.Penalties[column];

        var eventSums = new double[diagonal.Length];
        foreach (var rows in ridge.Events)
            TakeOutEventTerm(rows, eventSums, AddRows(rows, eventSums));
        inverseBlock = Matrix<double>.Build.DenseOfArray(block).Inverse().ToArray();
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

    /// <returns>The precision of the event's term.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddRows(EventRows rows, double[] eventSums)
    {
        double precision = ridge.EventPenalty;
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
                foreach (var right in dense)
                    block[left.Column, right.Column] += weight * left.Value * right.Value;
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
            for (int other = 0; other < ridge.DenseColumns; other++)
                block[column, other] -= eventSums[column] * eventSums[other] / precision;
        }

        foreach (var entry in rows.Entries)
        {
            diagonal[entry.Column] -= eventSums[entry.Column] * eventSums[entry.Column] / precision;
            eventSums[entry.Column] = 0;
        }
    }
}
