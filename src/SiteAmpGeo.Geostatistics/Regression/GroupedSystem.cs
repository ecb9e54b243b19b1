using System.Runtime.CompilerServices;
using static SiteAmpGeo.Geostatistics.Cholesky;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The normal equations of a regression in which each row belongs to one of many groups, such as stations, and touches a few
/// of the other columns. The groups' block is diagonal and is eliminated, so only the other columns are ever factored.
/// </summary>
internal sealed class GroupedSystem
{
    private readonly int order;

    /// <summary>Lower triangles packed by rows, with the response as one more column.</summary>
    private readonly double[] gram,
        reduced;
    private readonly (int[] Columns, double[] Sums)[] groups;
    private readonly PanelRow[] scratch;

    /// <param name="groupCount">Groups are numbered from 0.</param>
    /// <param name="order">How many other columns there are.</param>
    /// <param name="rows">Each row's group or -1 for none, its entries in rising columns, and its response.</param>
    public GroupedSystem(
        int groupCount,
        int order,
        IEnumerable<(int Group, (int Column, double Value)[] Entries, double Response)> rows
    )
    {
        this.order = order;
        (gram, reduced, scratch, Factor, Counts) = (
            new double[Start(order + 1)],
            new double[Start(order + 1)],
            new PanelRow[order],
            new Cholesky(order),
            new int[groupCount]
        );
        var sums = Array.ConvertAll(Counts, _ => new Dictionary<int, double>());
        foreach (var (group, entries, response) in rows)
        {
            (int Column, double Value)[] all = [.. entries, (order, response)];
            for (int i = 0; i < all.Length; i++)
            {
                for (int j = 0; j <= i; j++)
                    gram[Start(all[i].Column) + all[j].Column] += all[i].Value * all[j].Value;
                if (group >= 0)
                {
                    System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(
                        sums[group],
                        all[i].Column,
                        out _
                    ) += all[i].Value;
                }
            }

            if (group >= 0)
                Counts[group]++;
        }

        groups = Array.ConvertAll(sums, sum =>
        {
            (int[] Columns, double[] Sums) sorted = ([.. sum.Keys], [.. sum.Values]);
            Array.Sort(sorted.Columns, sorted.Sums);
            return sorted;
        });
    }

    /// <summary>The rows in each group.</summary>
    public int[] Counts { get; }

    /// <summary>Of the columns, as scaled, once the groups are eliminated.</summary>
    public Cholesky Factor { get; }

    /// <summary>The least sum of squares, penalties included.</summary>
    public double Squares { get; private set; }

    private double[] Whitened { get; set; } = [];

    /// <summary>Eliminates the groups and factors the rest. False if some columns depend on each other.</summary>
    /// <param name="weights">For each group, 1 / (its count + the penalty on its term).</param>
    /// <param name="scales">Multiplies each column.</param>
    /// <param name="penalized">So many of the first columns have their squared coefficient added to the sum of squares.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySolve(double[] weights, double[] scales, int penalized)
    {
        gram.CopyTo(reduced, 0);
        for (int g = 0; g < groups.Length; g++)
        {
            var (columns, sums) = groups[g];
            for (int i = 0; i < columns.Length; i++)
            {
                var row = reduced.AsSpan(Start(columns[i]));
                double weight = weights[g] * sums[i];
                for (int j = 0; j <= i; j++)
                    row[columns[j]] -= weight * sums[j];
            }
        }

        bool factored = Factor.TryFactor(
            (first, panel) =>
            {
                panel.Clear();
                var flat = PanelRow.Flatten(panel);
                for (int j = first; j < panel.Length; j++)
                {
                    for (int i = 0; i < panel.Length; i++)
                    {
                        flat[i * PanelRow.Lanes + j - first] =
                            scales[i] * scales[j] * reduced[Start(Math.Max(i, j)) + Math.Min(i, j)]
                            + (i == j && i < penalized ? 1 : 0);
                    }
                }
            },
            1e-9,
            scratch
        );
        if (!factored)
            return false;

        Whitened = [.. scales.Select((scale, i) => scale * reduced[Start(order) + i])];
        Factor.Forward(Whitened);
        Squares = Math.Max(0, reduced[^1] - Whitened.Sum(value => value * value));
        return true;
    }

    /// <summary>After <see cref="TrySolve"/>, with the same arguments: the coefficients of the columns as given, and the groups' terms.</summary>
    public (double[] Columns, double[] Groups) Solution(double[] weights, double[] scales)
    {
        double[] solved = [.. Whitened];
        Factor.Backward(solved);
        double[] columns = [.. solved.Zip(scales, (value, scale) => value * scale)];
        return (
            columns,
            [
                .. groups.Select(
                    (group, g) =>
                        weights[g]
                        * group
                            .Columns.Select((column, i) => group.Sums[i] * (column == order ? 1 : -columns[column]))
                            .Sum()
                ),
            ]
        );
    }

    /// <summary>The variances of that solution for a residual variance of 1, taking all but the first <paramref name="free"/> columns as known.</summary>
    public (double[] Columns, double[] Groups) Variances(double[] weights, double[] scales, int free)
    {
        double[] columns = Quadratic(free, free, i => ([i], [1]), scales),
            shared = Quadratic(groups.Length, free, g => groups[g], scales);
        return (columns, [.. shared.Select((value, g) => weights[g] + weights[g] * weights[g] * value)]);
    }

    /// <summary>v' S⁻¹ v for each of several sparse vectors, where S is the leading part of the reduced system before scaling.</summary>
    public double[] Quadratic(int count, int free, Func<int, (int[] Columns, double[] Values)> vector, double[] scales)
    {
        var results = new double[count];
        var panel = scratch.AsSpan(0, free);
        for (int first = 0; first < count; first += PanelRow.Lanes)
        {
            int lanes = Math.Min(PanelRow.Lanes, count - first);
            panel.Clear();
            for (int lane = 0; lane < lanes; lane++)
            {
                var (columns, values) = vector(first + lane);
                for (int i = 0; i < columns.Length && columns[i] < free; i++)
                    PanelRow.Flatten(panel)[columns[i] * PanelRow.Lanes + lane] = values[i] * scales[columns[i]];
            }

            Factor.Solve(panel);
            var squares = PanelRow.SumOfSquares(panel);
            PanelRow.Flatten(ref squares)[..lanes].CopyTo(results.AsSpan(first));
        }

        return results;
    }
}
