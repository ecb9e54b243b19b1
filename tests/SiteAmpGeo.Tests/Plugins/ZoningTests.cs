using CsCheck;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using SiteAmpGeo.Plugins.Zoning;

namespace SiteAmpGeo.Tests;

public class ZoningTests
{
    [Fact]
    public void Zones_AreValid_AndFillTheMappedCellsWithoutOverlap()
    {
        var cellValues = Gen.Frequency((6, Evenly.Between(0, 3)), (1, Gen.Const(double.NaN)));
        var cases =
            from values in cellValues.ListOf(144)
            from minArea in Gen.OneOf(0, 3.5)
            select new Patchwork(values, minArea);

        cases.Holds(60, patchwork =>
        {
            var map = new SquareMap([.. patchwork.Values]);
            int mappedKm2 = patchwork.Values.Count(double.IsFinite);

            var result = map.Zone(map.Options with { Breaks = [1, 2], MinArea = patchwork.MinArea });

            var zones = result.Tables["zones"];
            Geometry[] shapes = [.. zones.Geometry!.OfType<Geometry>()];
            var centres = map.Centres();
            var byPolygon = centres.Easting.Zip(centres.Northing, (x, y) => ZoneAt(zones, new Point(x, y)));
            Assert.All(shapes, shape => Assert.True(shape.IsValid));
            Assert.Equal(mappedKm2, zones.Numbers("area_km2").Sum(), 1e-9);
            Assert.Equal(mappedKm2, UnaryUnionOp.Union(shapes).Area / 1e6, 1e-9);
            Assert.Equal(result.Surfaces[0].Evaluate(centres), byPolygon);
        });
    }

    [Fact]
    public void AValueOnABreak_IsInTheClassAbove()
    {
        var map = new SquareMap([0.9, 1, 1.9, 2]);

        Assert.Equal([1, 2, 2, 3], map.Classes(map.Options with { Breaks = [1, 2] }));
    }

    [Fact]
    public void Quantiles_GiveClassesOfEqualSize()
    {
        var map = new SquareMap([.. Enumerable.Range(1, 100).Select(i => Math.Pow(i, 3))]);

        double[] classes = map.Classes(map.Options with { Method = BreakMethod.Quantiles, Classes = 4 });

        Assert.Equal([25, 25, 25, 25], classes.CountBy(zone => zone).Select(count => count.Value));
    }

    [Fact]
    public void NaturalBreaks_BeatEveryOtherCut()
    {
        var cases = Evenly.Between(0, 10).ListOf(14);

        cases.Holds(30, unsorted =>
        {
            double[] values = [.. unsorted.Order()];
            var everyCut = from low in values from high in values select SquaresWithinClasses(values, [low, high]);

            double[] breaks = [.. NaturalBreaks.Find(values, 3, Scale.Linear)];

            Assert.Equal(everyCut.Min(), SquaresWithinClasses(values, breaks), 1e-9);
        });
    }

    [Theory]
    [InlineData(0, 5, false, 2)]
    [InlineData(5, 0, false, 1)]
    [InlineData(5, 0, true, 2)]
    public void ASmallPatch_JoinsItsNeighbour_UnlessThatWouldLowerIt(
        double middle,
        double around,
        bool onlyHigher,
        double expected
    )
    {
        const int Middle = 4;
        var map = new SquareMap([.. Enumerable.Range(0, 9).Select(cell => cell == Middle ? middle : around)]);
        var rule = onlyHigher ? MergeRule.Higher : MergeRule.LongestBorder;

        double[] classes = map.Classes(map.Options with { Breaks = [1], MinArea = 2, MergeInto = rule });

        Assert.Equal(expected, classes[Middle]);
    }

    [Fact]
    public void Contours_OfACone_AreCircles()
    {
        var cone = Surface.Pointwise(new Band("v"), (x, y) => double.Hypot(x - 20_000, y - 20_000));
        var options = new ZoningOptions { Surface = cone, Breaks = [15_000] };
        var context = new RunContext { Grid = new Grid(0, 40_000, 1000, 40, 40) };

        var contours = new ZoningEstimator().Run(options, context).Tables["contours"];

        var ring = Assert.IsType<LineString>(Assert.Single(contours.Geometry!));
        Assert.True(ring.IsClosed);
        Near.Relative(2 * Math.PI * 15_000, ring.Length, 2e-3);
    }

    [Fact]
    public void Probabilities_AreThoseOfALogNormalError()
    {
        // The median 10 is one deviation under 100 and two over 0.1.
        const double BeyondOneDeviation = 0.158655254;
        const double BeyondTwoDeviations = 0.022750132;
        static double[] Everywhere(Locations at, double value) => [.. at.Easting.Select(_ => value)];
        var band = new Band("v") { Scale = Scale.Log10 }.WithDeviation();
        var surface = new Surface(band, at => [Everywhere(at, 10), Everywhere(at, 1)]);
        var options = new ZoningOptions
        {
            Surface = surface,
            Breaks = [0.1, 100],
            Threshold = 100,
        };
        var point = new Locations([0], [0]);

        var zones = new ZoningEstimator().Run(options, new RunContext { Points = point }).Surfaces[0];

        Assert.Equal(BeyondOneDeviation, zones.Evaluate(point, "exceedance")[0], 1e-9);
        Assert.Equal(1 - BeyondOneDeviation - BeyondTwoDeviations, zones.Evaluate(point, "zone_probability")[0], 1e-9);
    }

    [Fact]
    public void Statistics_WeighCellsByTheAreaCovered()
    {
        // The town has all of the first cell, and half of the second.
        var map = new SquareMap([1, 4, 9, 9]);
        var outline = GeometryFactory.Default.ToGeometry(new Envelope(0, 1500, 1000, 2000));
        var town = new Table([new Column("name", ["Town"])], [outline], Frame.Local, Space.Plane);
        string[] columns = ["mean", "min", "max", "zone_1_km2", "zone_2_km2", "main_zone"];

        var statistics = map.Zone(map.Options with { Breaks = [2], Polygons = town }).Tables["statistics"];

        Near.Absolute([2, 1, 4, 1, 0.5, 1], columns.Select(column => statistics.Numbers(column)[0]), 1e-12);
    }

    [Fact]
    public void AThresholdWithoutADeviation_IsRefused()
    {
        var map = new SquareMap([1]);

        var refusal = Assert.Throws<BadInputException>(() => map.Zone(map.Options with { Threshold = 1 }));

        Assert.Equal("threshold", refusal.Option);
    }

    /// <summary>NaN where no polygon holds the point, as in a raster.</summary>
    private static double ZoneAt(Table zones, Point point)
    {
        foreach (var (shape, zone) in zones.Geometry!.Zip(zones.Numbers("zone")))
        {
            if (shape!.Contains(point))
                return zone;
        }

        return double.NaN;
    }

    private static double SquaresWithinClasses(double[] values, double[] breaks)
    {
        double squares = 0;
        foreach (var members in values.GroupBy(value => breaks.Count(level => value >= level)))
        {
            double mean = members.Average();
            squares += members.Sum(value => Math.Pow(value - mean, 2));
        }

        return squares;
    }

    private sealed record Patchwork(PrintedList<double> Values, double MinArea);

    /// <summary>A square of 1 km cells, whose values run row by row from the north-west.</summary>
    private sealed class SquareMap(double[] values)
    {
        private const double CellSize = 1000;

        private readonly int side = (int)Math.Sqrt(values.Length);

        public ZoningOptions Options => new() { Surface = Surface.Pointwise(new Band("v"), ValueAt) };

        public Locations Centres()
        {
            var cells = Enumerable.Range(0, values.Length);
            var easting = cells.Select(cell => (cell % side + 0.5) * CellSize);
            var northing = cells.Select(cell => (side - cell / side - 0.5) * CellSize);
            return new Locations(easting, northing);
        }

        public Result Zone(ZoningOptions options)
        {
            var grid = new Grid(0, side * CellSize, CellSize, side, side);
            return new ZoningEstimator().Run(options, new RunContext { Grid = grid });
        }

        public double[] Classes(ZoningOptions options) => [.. Zone(options).Surfaces[0].Evaluate(Centres())];

        private double ValueAt(double easting, double northing)
        {
            int row = side - 1 - (int)(northing / CellSize);
            int column = (int)(easting / CellSize);
            return values[row * side + column];
        }
    }
}
