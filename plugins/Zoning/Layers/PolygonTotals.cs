using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// The values and zones of a map inside one polygon. Each cell counts by the exact area that the polygon covers.
/// </summary>
internal sealed class PolygonTotals(ZoneMap map, double? threshold)
{
    /// <summary>Rows of cells taken at a time, which bounds the memory for a polygon as large as the grid.</summary>
    private const int StripRows = 256;

    private readonly double[] km2ByZone = new double[map.Classification.Count + 1];
    private double valueTimesKm2;
    private double exceedanceTimesKm2;

    /// <summary>The part of the polygon that has values.</summary>
    public double MappedKm2 { get; private set; }

    public double Min { get; private set; } = double.PositiveInfinity;

    public double Max { get; private set; } = double.NegativeInfinity;

    public double Mean => valueTimesKm2 / MappedKm2;

    public double MeanExceedance => exceedanceTimesKm2 / MappedKm2;

    /// <summary>The zone with the most area. A tie goes to the higher.</summary>
    public int MainZone => Array.LastIndexOf(km2ByZone, km2ByZone.Max());

    public double ZoneKm2(int zone) => km2ByZone[zone];

    public void Add(Geometry polygon)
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
        for (int top = north; top <= south; top += StripRows)
        {
            var strip = new Window(west, top, Width: east - west + 1, Height: Math.Min(StripRows, south - top + 1));
            double[] shares = coverage.Shares(strip) ?? [];
            for (int i = 0; i < shares.Length; i++)
            {
                if (shares[i] != 0)
                    AddCell(west + i % strip.Width, top + i / strip.Width, shares[i]);
            }
        }
    }

    private void AddCell(int column, int row, double coveredShare)
    {
        double value = map.Values[column, row];
        if (double.IsNaN(value))
            return;

        double km2 = coveredShare * map.CellKm2(row);
        MappedKm2 += km2;
        valueTimesKm2 += km2 * value;
        km2ByZone[map.Classes[column, row]] += km2;
        Min = Math.Min(Min, value);
        Max = Math.Max(Max, value);
        if (threshold is { } level)
            exceedanceTimesKm2 += km2 * map.Classification.Exceedance(value, map.Deviations![column, row], level);
    }
}
