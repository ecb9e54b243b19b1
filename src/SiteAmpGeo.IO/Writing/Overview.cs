namespace SiteAmpGeo.IO;

/// <summary>Shrinks a tile's block of cells for an overview: each two by two become one.</summary>
internal static class Overview
{
    private const int TileSize = Grid.TileSize;

    /// <summary>Leaves the mean of the cells with data in the block's top left corner, of the given side.</summary>
    public static void HalveValues(Span<float> block, int side, float empty)
    {
        for (int row = 0; row < side; row++)
        {
            var upper = block.Slice(2 * row * TileSize, 2 * side);
            var lower = block.Slice((2 * row + 1) * TileSize, 2 * side);
            var halved = block.Slice(row * TileSize, side);
            for (int column = 0; column < halved.Length; column++)
            {
                float a = upper[2 * column];
                float b = upper[2 * column + 1];
                float c = lower[2 * column];
                float d = lower[2 * column + 1];
                bool isFull = a != empty && b != empty && c != empty && d != empty;
                halved[column] = isFull ? (float)((0.0 + a + b + c + d) / 4) : MeanOf([a, b, c, d], empty);
            }
        }
    }

    /// <summary>Likewise, with the first class in reading order.</summary>
    public static void HalveClasses(Span<float> block, int side, float empty)
    {
        for (int row = 0; row < side; row++)
        {
            for (int column = 0; column < side; column++)
            {
                int corner = 2 * (row * TileSize + column);
                float first = empty;
                for (int i = 0; i < 4 && first == empty; i++)
                    first = block[corner + i / 2 * TileSize + i % 2];
                block[row * TileSize + column] = first;
            }
        }
    }

    private static float MeanOf(ReadOnlySpan<float> cells, float empty)
    {
        double sum = 0;
        int count = 0;
        foreach (float value in cells)
        {
            if (value == empty)
                continue;
            sum += value;
            count++;
        }

        return count == 0 ? empty : (float)(sum / count);
    }
}
