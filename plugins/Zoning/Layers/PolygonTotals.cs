using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Reads a map's cells on one thread. Polygons share it, since neighbours need the same blocks.</summary>
internal sealed class MapCursors(ZoneMap map)
{
    public CellCursor<double> Values { get; } = new(map.Surface.Values);

    public CellCursor<float>? Deviations { get; } = map.Surface.Deviations is { } kept ? new(kept) : null;

    public CellCursor<byte> Classes { get; } = new(map.Classes);
}

/// <summary>
/// The values and zones of a map inside one polygon. Each cell counts by the exact area that the polygon covers.
/// </summary>
internal sealed class PolygonTotals(ZoneMap map, MapCursors cells, double? threshold)
{
    // The cells taken at a time, which bounds the memory for a polygon as large as the grid.
    private const int WindowRows = 256;
    private const int WindowColumns = 1024;

    private readonly double[] km2ByZone = new double[map.Classification.Count + 1];
    private double valueTimesKm2;
    private double exceedanceTimesKm2;

    /// <summary>The part of the polygon that has values.</summary>
    public double MappedKm2 { get; private set; }

    public double Min { get; private set; } = double.PositiveInfinity;

    public double Max { get; private set; } = double.NegativeInfinity;

    public double Mean => valueTimesKm2 / MappedKm2;

    public double MeanExceedance => exceedanceTimesKm2 / MappedKm2;

    /// <summary>The zone with the most area. A tie, to within the rounding of the sums, goes to the higher.</summary>
    public int MainZone => Array.FindLastIndex(km2ByZone, km2 => km2 >= (1 - 1e-9) * km2ByZone.Max());

    public double ZoneKm2(int zone) => km2ByZone[zone];

    public void Add(Geometry polygon, CancellationToken cancellation)
    {
        var grid = map.Grid;
        var box = polygon.EnvelopeInternal.Intersection(grid.Bounds);
        if (box.IsNull)
            return;

        int west = (int)grid.X.PositionOf(box.MinX);
        int east = (int)grid.X.PositionOf(box.MaxX);
        int north = (int)grid.Y.PositionOf(box.MaxY);
        int south = (int)grid.Y.PositionOf(box.MinY);

        var coverage = new CellCoverage(grid, polygon);
        for (int top = north; top <= south; top += WindowRows)
        {
            for (int left = west; left <= east; left += WindowColumns)
            {
                cancellation.ThrowIfCancellationRequested();
                int width = Math.Min(WindowColumns, east - left + 1);
                int height = Math.Min(WindowRows, south - top + 1);
                AddWindow(new Window(left, top, width, height), coverage);
            }
        }
    }

    private void AddWindow(Window window, CellCoverage coverage)
    {
        double[] shares = coverage.Shares(window) ?? [];
        for (int i = 0; i < shares.Length; i++)
        {
            if (shares[i] != 0)
                AddCell(window.Column + i % window.Width, window.Row + i / window.Width, shares[i]);
        }
    }

    private void AddCell(int column, int row, double coveredShare)
    {
        double value = cells.Values[column, row];
        if (double.IsNaN(value))
            return;

        double km2 = coveredShare * map.CellKm2(row);
        MappedKm2 += km2;
        valueTimesKm2 += km2 * value;
        km2ByZone[cells.Classes[column, row]] += km2;
        Min = Math.Min(Min, value);
        Max = Math.Max(Max, value);
        if (threshold is { } level)
            exceedanceTimesKm2 += km2 * map.Classification.Exceedance(value, cells.Deviations![column, row], level);
    }
}
