namespace SiteAmpGeo.IO;

/// <summary>
/// A band at a size to look at: every nth cell of it, with no averaging, so that each colour is that of a real value.
/// </summary>
internal sealed class Thumbnail
{
    private const int MaxSide = 900;
    private const byte Transparent = 0;

    private readonly float[] values;
    private readonly int stride;

    public Thumbnail(Grid grid)
    {
        stride = (Math.Max(grid.Columns, grid.Rows) + MaxSide - 1) / MaxSide;
        Grid = new Grid(Thinned(grid.X), Thinned(grid.Y));
        values = new float[Grid.Columns * Grid.Rows];
        Array.Fill(values, float.NaN);
    }

    /// <summary>Its own, coarser cells.</summary>
    public Grid Grid { get; }

    /// <summary>Different tiles may come on different threads.</summary>
    public void Add(Tile tile, double[] cells)
    {
        int middle = stride / 2;
        for (int i = 0; i < cells.Length; i++)
        {
            var (column, row) = tile.Cells[i];
            if (column % stride == middle && row % stride == middle)
                values[row / stride * Grid.Columns + column / stride] = (float)cells[i];
        }
    }

    public byte[] ToPng(IReadOnlyList<Swatch> swatches)
    {
        byte[] pixels = Array.ConvertAll(values, value => PixelOf(value, swatches));
        return Png.Encode(pixels, Grid.Columns, swatches.Select(swatch => swatch.Colour));
    }

    private static byte PixelOf(float value, IReadOnlyList<Swatch> swatches) =>
        float.IsFinite(value) ? (byte)(1 + ColourScale.IndexOf(swatches, value)) : Transparent;

    private GridAxis Thinned(GridAxis axis) =>
        axis with
        {
            Step = axis.Step * stride,
            Count = (axis.Count + stride - 1) / stride,
        };
}
