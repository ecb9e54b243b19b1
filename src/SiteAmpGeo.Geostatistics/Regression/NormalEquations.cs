using System.Runtime.InteropServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>One number of a row that is mostly zeros.</summary>
internal readonly record struct SparseEntry(int Column, double Value);

/// <summary>
/// The sums that least squares needs, for a regression in which a row may belong to one of many groups, such as
/// stations, and touches a few of the other columns. The response counts as one more column, the last.
/// </summary>
/// <param name="groupCount">Groups are numbered from 0.</param>
/// <param name="columnCount">How many other columns there are.</param>
internal sealed class NormalEquations(int groupCount, int columnCount)
{
    private readonly Dictionary<int, double>[] sumsByGroup =
    [
        .. Enumerable.Range(0, groupCount).Select(_ => new Dictionary<int, double>()),
    ];

    public int ColumnCount => columnCount;

    /// <summary>The sum of products of each two columns, as a <see cref="PackedTriangle"/>.</summary>
    public double[] Products { get; } = new double[PackedTriangle.Size(columnCount + 1)];

    /// <summary>The rows in each group.</summary>
    public int[] Counts { get; } = new int[groupCount];

    /// <param name="group">Null for a row that has no group's term.</param>
    /// <param name="entries">In rising columns.</param>
    /// <param name="response">The row's observed value.</param>
    public void AddRow(int? group, ReadOnlySpan<SparseEntry> entries, double response)
    {
        SparseEntry[] row = [.. entries, new SparseEntry(columnCount, response)];
        for (int i = 0; i < row.Length; i++)
        {
            int start = PackedTriangle.RowStart(row[i].Column);
            for (int j = 0; j <= i; j++)
                Products[start + row[j].Column] += row[i].Value * row[j].Value;
        }

        if (group is not { } number)
            return;

        Counts[number]++;
        foreach (var entry in row)
        {
            ref double sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sumsByGroup[number], entry.Column, out _);
            sum += entry.Value;
        }
    }

    /// <summary>For each group, the sum over its rows of each column that they touch, in rising columns.</summary>
    public SparseEntry[][] GroupSums() => Array.ConvertAll(sumsByGroup, InRisingColumns);

    private static SparseEntry[] InRisingColumns(Dictionary<int, double> sums)
    {
        int[] columns = [.. sums.Keys];
        Array.Sort(columns);
        return Array.ConvertAll(columns, column => new SparseEntry(column, sums[column]));
    }
}
