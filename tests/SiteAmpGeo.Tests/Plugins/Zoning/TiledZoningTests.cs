using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using SiteAmpGeo.Plugins.Zoning;

namespace SiteAmpGeo.Tests;

/// <summary>Maps of several tiles, against plain computations on the whole map.</summary>
public class TiledZoningTests
{
    [Theory]
    [InlineData(1, 0, false)]
    [InlineData(2, 6, false)]
    [InlineData(3, 700, false)]
    [InlineData(4, 40, true)]
    public void PatchesAndPolygons_AreThoseOfTheWholeMap(int seed, int leastKm2, bool onlyHigher)
    {
        var map = CellMap.Tangled(seed);
        var plain = new PlainZones([.. map.Values.Select(v => double.IsNaN(v) ? 0 : 1 + (int)v)], map.Grid.Columns);
        plain.Merge(leastKm2, onlyHigher);
        var inOrder = plain.Patches().OrderBy(cells => plain.Classes[cells[0]]).ThenByDescending(cells => cells.Count);
        var rule = onlyHigher ? MergeRule.Higher : MergeRule.LongestBorder;

        var result = map.Zone(map.Options with { Breaks = [1, 2], MinArea = leastKm2, MergeInto = rule });

        var zones = result.Tables["zones"];
        Assert.Equal(plain.Classes, map.ClassesIn(result));
        Assert.Equal(inOrder.Select(cells => (double)cells.Count), zones.Numbers("area_km2"));
        foreach (var (cells, shape) in inOrder.Zip(zones.Geometry!))
        {
            var locator = new IndexedPointInAreaLocator(Assert.IsType<Polygon>(shape));
            Assert.True(shape.IsValid);
            Assert.Equal(cells.Count, shape.Area / 1e6);
            Assert.True(cells.TrueForAll(cell => locator.Locate(map.Centre(cell)) == Location.Interior));
        }
    }

    [Fact]
    public void Contours_PassEachCrossingOnce_AndEndOnlyAtMissingData()
    {
        const double Level = 1.25;
        var map = CellMap.Tangled(seed: 5);

        var lines = map.Zone(map.Options with { Breaks = [Level] }).Tables["contours"].Geometry!.Cast<LineString>();

        // A crossing between two whole squares is passed through, and one beside a single whole square is an end.
        var crossings = Crossings(map, Level).CountBy(place => place).ToLookup(pair => pair.Value, pair => pair.Key);
        var ends = lines.Where(line => !line.IsClosed).SelectMany(line => line.Boundary.Coordinates);
        var passed = lines.SelectMany(line => line.Coordinates[(line.IsClosed ? 0 : 1)..^1]);
        Assert.Equal(crossings[1].Order(), ends.Select(Rounded).Order());
        Assert.Equal(crossings[2].Order(), passed.Select(Rounded).Order());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Breaks_AreThoseOfAllTheValuesSortedInMemory(bool byQuantiles)
    {
        // 40 tiles are sorted in two batches, and the values fill more pages than are held.
        var random = new Random(6);
        var map = new CellMap(320, 450, (column, row) => Math.Exp((column + row + random.NextDouble()) / 200));
        var options = map.Options with { Method = byQuantiles ? BreakMethod.Quantiles : BreakMethod.Natural };
        double[] sorted = [.. map.Values];
        Array.Sort(sorted);

        var result = map.Zone(options);

        var inMemory = BreakFinder.Classify(options, () => sorted, new RunContext());
        Assert.Equal(string.Join(',', inMemory.Breaks), result.Summary["breaks"]);
    }

    [Fact]
    public void Statistics_OfAPolygonWiderThanAWindow_CountEachCellOnce()
    {
        // The polygon lacks half of the first and of the last column.
        var map = new CellMap(2100, 2, (column, _) => column);
        var outline = GeometryFactory.Default.ToGeometry(new Envelope(500, 2_099_500, 0, 2000));
        var strip = new Table([], [outline], Frame.Local, Space.Plane);
        string[] columns = ["mapped_km2", "mean", "zone_1_km2"];

        var statistics = map.Zone(map.Options with { Breaks = [1500], Polygons = strip }).Tables["statistics"];

        Near.Absolute([4198, 1049.5, 2999], columns.Select(column => statistics.Numbers(column)[0]), 1e-9);
    }

    /// <summary>Where the level crosses each side of each square of four cells with values.</summary>
    private static IEnumerable<(double, double)> Crossings(CellMap map, double level)
    {
        int columns = map.Grid.Columns;
        foreach (int cell in Enumerable.Range(0, map.Values.Length - columns).Where(i => i % columns < columns - 1))
        {
            int[] round = [cell, cell + 1, cell + 1 + columns, cell + columns, cell];
            if (round.Any(corner => double.IsNaN(map.Values[corner])))
                continue;

            foreach (var (from, to) in round.Zip(round.Skip(1)))
            {
                double share = (level - map.Values[from]) / (map.Values[to] - map.Values[from]);
                if (share is > 0 and < 1)
                    yield return Rounded(new LineSegment(map.Centre(from), map.Centre(to)).PointAlong(share));
            }
        }
    }

    private static (double, double) Rounded(Coordinate point) => (Math.Round(point.X, 3), Math.Round(point.Y, 3));
}
