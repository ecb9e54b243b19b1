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
        // Looking up where each of the tile's columns and rows goes spares two divisions for every cell.
        var window = tile.Window;
        int?[] ownColumns = OwnIndices(window.Column, window.Width);
        int?[] ownRows = OwnIndices(window.Row, window.Height);
        var places = tile.Cells.AsSpan();
        for (int i = 0; i < cells.Length; i++)
        {
            if (ownRows[places[i].Row - window.Row] is not { } row)
                continue;
            if (ownColumns[places[i].Column - window.Column] is { } column)
                values[row * Grid.Columns + column] = (float)cells[i];
        }
    }

    public byte[] ToPng(IReadOnlyList<Swatch> swatches)
    {
        Swatch[] steps = [.. swatches];
        var pixels = new byte[values.Length];
        for (int i = 0; i < pixels.Length; i++)
            pixels[i] = PixelOf(values[i], steps);
        return Png.Encode(pixels, Grid.Columns, swatches.Select(swatch => swatch.Colour));
    }

    private static byte PixelOf(float value, Swatch[] swatches) =>
        float.IsFinite(value) ? (byte)(1 + ColourScale.IndexOf(swatches, value)) : Transparent;

    /// <summary>For some of the map's columns or rows, the thumbnail's. Null for those that it leaves out.</summary>
    private int?[] OwnIndices(int first, int count)
    {
        var indices = new int?[count];
        for (int i = 0; i < count; i++)
        {
            if ((first + i) % stride == stride / 2)
                indices[i] = (first + i) / stride;
        }

        return indices;
    }

    private GridAxis Thinned(GridAxis axis) =>
        axis with
        {
            Step = axis.Step * stride,
            Count = (axis.Count + stride - 1) / stride,
        };
}
