namespace SiteAmpGeo.Host;

/// <summary>
/// Writes one band and its style, and gathers what the legend needs on the way. Tiles may come from any thread.
/// </summary>
internal sealed class BandWriter : IDisposable
{
    /// <summary>About as many values as the legend is chosen from.</summary>
    private const int LegendValues = 200_000;

    private readonly RasterWriter raster;
    private readonly string stylePath;
    private readonly int sampleStride;
    private readonly List<double[]> legendSamples = [];
    private long cells;
    private long overflows;

    public BandWriter(OutputFolder folder, string name, Band band, Grid grid, Crs crs, bool synthetic)
    {
        Name = name;
        Band = band;
        Thumbnail = new Thumbnail(grid);
        raster = new RasterWriter(folder.Stage($"{name}.tif"), band, grid, crs, synthetic);
        stylePath = folder.Stage($"{name}.qml");
        // Made odd, so that the sample does not keep to the same columns of a tile.
        sampleStride = (int)((long)grid.Columns * grid.Rows / LegendValues) | 1;
    }

    /// <summary>The file's name, less ".tif".</summary>
    public string Name { get; }

    public Band Band { get; }

    public Thumbnail Thumbnail { get; }

    /// <summary>How many cells have a value.</summary>
    public long Cells => cells;

    /// <summary>How many were infinite or too large to store, and so have none.</summary>
    public long Overflows => overflows;

    public void Write(Tile tile, double[] values)
    {
        var sample = new double[values.Length / sampleStride + 1];
        int sampled = 0;
        bool holdsClasses = Band.Role == BandRole.Class;
        int filled = 0;
        int tooLarge = 0;
        foreach (double value in values)
        {
            if (!float.IsFinite((float)value))
            {
                tooLarge += double.IsNaN(value) ? 0 : 1;
                continue;
            }

            if (holdsClasses)
                RequireClass(value);
            if (filled == sampled * sampleStride)
                sample[sampled++] = value;
            filled++;
        }

        Interlocked.Add(ref cells, filled);
        Interlocked.Add(ref overflows, tooLarge);
        if (filled == 0)
            return;

        raster.Write(tile, values);
        Thumbnail.Add(tile, values);
        if (holdsClasses)
            return;
        lock (legendSamples)
            legendSamples.Add(sample[..sampled]);
    }

    public LayerStyle Finish()
    {
        raster.Finish();
        var colours = ColourScale.Of(Band, TakeLegendSample());
        var style = LayerStyle.Raster(colours, Band.Role == BandRole.Class);
        NewFile.Write(stylePath, style.ToQml());
        return style;
    }

    public void Dispose() => raster.Dispose();

    private double[] TakeLegendSample()
    {
        var all = new double[legendSamples.Sum(sample => sample.Length)];
        int count = 0;
        foreach (double[] sample in legendSamples)
        {
            sample.CopyTo(all, count);
            count += sample.Length;
        }

        legendSamples.Clear();
        return all;
    }

    private void RequireClass(double value)
    {
        if (value != (byte)value || value == 0)
        {
            throw new InvalidOperationException(
                $"The class band '{Band.Name}' holds {value}, which is not a whole number from 1 to 255."
            );
        }
    }
}
