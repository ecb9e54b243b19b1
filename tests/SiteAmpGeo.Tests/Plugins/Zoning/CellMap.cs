using NetTopologySuite.Geometries;
using SiteAmpGeo.Plugins.Zoning;

namespace SiteAmpGeo.Tests;

/// <summary>A synthetic map of 1 km cells, whose values run row by row from the north-west.</summary>
internal sealed class CellMap
{
    public const double CellSize = 1000;

    public CellMap(int columns, int rows, Func<int, int, double> valueAt)
    {
        Grid = new Grid(0, rows * CellSize, CellSize, columns, rows);
        Values = [.. Enumerable.Range(0, columns * rows).Select(cell => valueAt(cell % columns, cell / columns))];
    }

    public Grid Grid { get; }

    public double[] Values { get; }

    public ZoningOptions Options => new() { Surface = Surface.Pointwise(new Band("v"), ValueAt) };

    /// <summary>
    /// Values from 0 to 3 on three by three tiles: a spiral round the corner of four of them, a chequered stripe along
    /// a seam, and some noise and missing cells everywhere.
    /// </summary>
    public static CellMap Tangled(int seed)
    {
        var random = new Random(seed);
        double noiseShare = 0.02 + 0.2 * random.NextDouble();
        return new CellMap(140, 131, (column, row) =>
        {
            if (random.NextDouble() < 0.02)
                return double.NaN;
            if (random.NextDouble() < noiseShare)
                return 3 * random.NextDouble();
            if (row is >= 126 and < 130)
                return 0.5 + (column + row) % 2;
            return 1.5 + 1.4 * Math.Sin(double.Hypot(column - 64, row - 64) / 3 + Math.Atan2(row - 64, column - 64));
        });
    }

    public Coordinate Centre(int cell) =>
        new(Grid.X.At(cell % Grid.Columns + 0.5), Grid.Y.At(cell / Grid.Columns + 0.5));

    public Result Zone(ZoningOptions options, Geometry? region = null) =>
        new ZoningEstimator().Run(options, new RunContext { Grid = Grid, Region = region });

    public int[] ClassesIn(Result result)
    {
        Coordinate[] centres = [.. Enumerable.Range(0, Values.Length).Select(Centre)];
        var places = new Locations(centres.Select(centre => centre.X), centres.Select(centre => centre.Y));
        return [.. result.Surfaces[0].Evaluate(places).Select(zone => double.IsNaN(zone) ? 0 : (int)zone)];
    }

    private double ValueAt(double easting, double northing)
    {
        var (column, row) = Grid.CellAt(easting, northing)!.Value;
        return Values[row * Grid.Columns + column];
    }
}
