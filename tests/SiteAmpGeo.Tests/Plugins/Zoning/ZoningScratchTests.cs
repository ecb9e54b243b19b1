using NetTopologySuite.Geometries;
using SiteAmpGeo.Plugins.Zoning;

namespace SiteAmpGeo.Tests;

/// <summary>What zoning keeps on disk, with more items than are held in memory.</summary>
public class ZoningScratchTests
{
    [Fact]
    public void AList_KeepsWhatIsWrittenAnywhereInIt()
    {
        var random = new Random(1);
        List<int> expected = [];
        using var list = new ScratchList<int>(new RunContext());

        for (int i = 0; i < 300_000; i++)
        {
            expected.Add(i);
            list.Add(i);
            int changed = i % 10 == 0 ? random.Next(i) : i;
            expected[changed] += i;
            list[changed] += i;
        }

        Assert.True(expected.Index().All(pair => list[pair.Index] == pair.Item));
    }

    [Fact]
    public void AQueue_GivesItsLeast_WhileItemsComeAndGo()
    {
        var random = new Random(2);
        PriorityQueue<int, int> expected = new();
        using var queue = new ScratchQueue<int>(new RunContext());

        for (int i = 0; i < 120_000 || expected.Count > 0; i++)
        {
            if (i < 120_000)
            {
                int item = random.Next(50_000);
                expected.Enqueue(item, item);
                queue.Add(item);
            }

            if (i % 4 == 0)
                Assert.True(expected.Dequeue() == queue.TakeLeast());
        }

        Assert.Equal(0, queue.Count);
    }

    [Fact]
    public void ACursor_KeepsWhatIsWrittenInMoreBlocksThanItHolds()
    {
        var random = new Random(3);
        using var store = new CellStore<int>(new Grid(0, 0, 1, 700, 700), empty: -1, new RunContext());
        var writer = new CellCursor<int>(store);
        Dictionary<(int, int), int> expected = [];

        for (int i = 0; i < 2000; i++)
        {
            var (column, row) = (random.Next(700), random.Next(700));
            expected[(column, row)] = i;
            writer[column, row] = i;
        }

        writer.Save();
        var read = store.Cells(new StagePart(new RunContext()));
        Assert.Equal(expected, read.ToDictionary(cell => (cell.Column, cell.Row), cell => cell.Value));
    }

    [Fact]
    public void Zones_CanBeThePolygonsOfALaterStep()
    {
        var map = new CellMap(4, 1, (column, _) => column);
        var options = map.Options with { Breaks = [2] };
        var zones = map.Zone(options).Tables["zones"].In(Space.Plane);

        var statistics = map.Zone(options with { Polygons = zones }).Tables["statistics"];

        Assert.Equal([0.5, 2.5], statistics.Numbers("mean").ToArray());
    }

    [Fact]
    public void ALazyTable_FetchesOnlyTheRowsThatAreAskedFor()
    {
        List<int> fetched = [];
        var line = new LineString([new Coordinate(0, 0), new Coordinate(3, 4)]);
        var shapes = new LazyShapeList(int.MaxValue, OgcGeometryType.MultiLineString, row =>
        {
            fetched.Add(row);
            return new MultiLineString([line]).AsBinary();
        });
        var numbers = new Column("number", new LazyList<int>(int.MaxValue, row => 2 * row));

        var table = new Table([numbers], shapes, Frame.Local, Space.Map).WithLegend(new Legend("Lines", "number"));
        var picked = table.Rows([7]);

        Assert.Equal([7], fetched);
        Assert.Equal(14, picked.Numbers("number")[0]);
        Assert.Equal(line, Assert.IsType<LineString>(picked.Geometry![0]));
    }
}
