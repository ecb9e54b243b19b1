using System.Collections.Concurrent;

namespace SiteAmpGeo.Host;

/// <summary>Writes one band and its style, and gathers what the legend needs on the way. Tiles may come from any thread.</summary>
internal sealed class BandWriter : IDisposable
{
    /// <summary>About as many values as the legend is chosen from.</summary>
    private const int LegendValues = 200_000;

    private readonly RasterWriter raster;
    private readonly string stylePath;
    private readonly int stride;
    private readonly ConcurrentBag<double[]> sample = [];
    private long cells,
        overflows;

    public BandWriter(OutputFolder folder, string name, Band band, Grid grid, Crs crs, bool synthetic)
    {
        (Name, Band, Thumbnail) = (name, band, new Thumbnail(grid));
        raster = new RasterWriter(folder.Stage($"{name}.tif"), band, grid, crs, synthetic);
        stylePath = folder.Stage($"{name}.qml");
        stride = (int)((long)grid.Columns * grid.Rows / LegendValues) | 1;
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
        List<double> kept = [];
        int count = 0,
            huge = 0;
        foreach (double value in values)
        {
            if (!float.IsFinite((float)value))
                huge += double.IsNaN(value) ? 0 : 1;
            else if (Band.Role == BandRole.Class && (value != (byte)value || value == 0))
            {
                throw new InvalidOperationException(
                    $"The class band '{Band.Name}' holds {value}, which is not a whole number from 1 to 255."
                );
            }
            else if (count++ % stride == 0)
                kept.Add(value);
        }
        Interlocked.Add(ref cells, count);
        Interlocked.Add(ref overflows, huge);
        if (count == 0)
            return;
        raster.Write(tile, values);
        Thumbnail.Add(tile, values);
        sample.Add([.. kept]);
    }

    public LayerStyle Finish()
    {
        raster.Finish();
        var style = LayerStyle.Raster(
            ColourScale.Of(Band, sample.SelectMany(values => values)),
            Band.Role == BandRole.Class
        );
        File.WriteAllText(stylePath, style.ToQml());
        return style;
    }

    public void Dispose() => raster.Dispose();
}
