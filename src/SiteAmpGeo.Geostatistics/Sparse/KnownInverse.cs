using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Reads the numbers of a <see cref="SelectedInverse"/> among a block's rows from the later blocks.</summary>
internal static class KnownInverse
{
    private const int Lanes = PanelRow.Lanes;

    /// <summary>
    /// Fills a panel that has a row for each of the block's places, and a lane for each place of a strip. The rows of
    /// the block's own square are left alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(BlockLayout layout, Block block, int from, int to, Span<double> cells)
    {
        int start = block.Width;
        while (start < to)
        {
            // A run is rows whose columns are in one later block. It lies wholly before the strip, or within it.
            var later = layout.BlockOf[block.Rows[start]];
            int end = block.EndOfRun(start, start < from ? from : to, later);
            var run = block.Rows.AsSpan(start..end);
            if (start >= from)
                ReadColumns(later, run, block.Rows.AsSpan(start), cells[(start * Lanes + start - from)..]);

            // Only the lower triangle is stored, so what lies above the diagonal is read from its mirror image.
            for (int place = Math.Max(from, end); place < to; place++)
            {
                var row = later.At(later.PlaceOf(block.Rows[place]));
                for (int i = 0; i < run.Length; i++)
                    cells[(start + i) * Lanes + place - from] = row[run[i] - later.First];
            }

            start = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadColumns(Block later, ReadOnlySpan<int> columns, ReadOnlySpan<int> rows, Span<double> cells)
    {
        int first = later.First;
        bool fillAllLanes = columns.Length == Lanes && columns[^1] - columns[0] == Lanes - 1;
        for (int i = 0; i < rows.Length; i++)
        {
            var row = later.At(later.PlaceOf(rows[i]));
            var lanes = cells.Slice(i * Lanes, columns.Length);
            if (fillAllLanes)
            {
                row.Slice(columns[0] - first, Lanes).CopyTo(lanes);
                continue;
            }

            for (int lane = 0; lane < columns.Length; lane++)
                lanes[lane] = row[columns[lane] - first];
        }
    }
}
