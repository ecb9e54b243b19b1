using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Wᵀ W of a <see cref="MixedDesign"/>. Between two levels, it counts the rows that they share.</summary>
internal static class CrossProducts
{
    /// <summary>An entry takes the memory of about so many numbers, with its links and its offset.</summary>
    private const int NumbersPerEntry = 5;

    /// <exception cref="ArgumentException">There are too many entries.</exception>
    public static MatrixEntry[] Of(MixedDesign design, CancellationToken cancellation)
    {
        List<MatrixEntry> entries = [];
        for (int k = 0; k < design.Groupings.Length; k++)
        {
            int[] rowsByLevel = design.Groupings[k].RowsByLevel();
            for (int other = 0; other <= k; other++)
            {
                cancellation.ThrowIfCancellationRequested();
                AddSharedRows(entries, design, k, rowsByLevel, other);
                BlockLayout.RequireRoomFor((double)NumbersPerEntry * entries.Count);
            }
        }

        BlockLayout.RequireRoomFor(NumbersPerEntry * (entries.Count + (double)design.LevelCount * design.Fixed.Count));
        for (int j = 0; j < design.Fixed.Count; j++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] sums = design.ColumnSums(design.Fixed.Axes[j]);
            int row = design.LevelCount + j;
            for (int column = 0; column <= row; column++)
                entries.Add(new MatrixEntry(row, column, sums[column]));
        }

        return [.. entries];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddSharedRows(
        List<MatrixEntry> entries,
        MixedDesign design,
        int k,
        int[] rowsByLevel,
        int other
    )
    {
        var grouping = design.Groupings[k];
        int[] otherLevelOfRow = design.Groupings[other].LevelOfRow;
        var shared = new int[design.Groupings[other].LevelCount];
        int start = 0;
        for (int level = 0; level < grouping.LevelCount; level++)
        {
            var rows = rowsByLevel.AsSpan(start, grouping.RowsIn(level));
            start += rows.Length;
            foreach (int row in rows)
                shared[otherLevelOfRow[row]]++;

            foreach (int row in rows)
            {
                int met = otherLevelOfRow[row];
                if (shared[met] == 0)
                    continue;

                int column = design.FirstColumnOf(other) + met;
                entries.Add(new MatrixEntry(design.FirstColumnOf(k) + level, column, shared[met]));
                shared[met] = 0;
            }
        }
    }
}
