using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using SiteAmpGeo.Plugins.Zoning;

namespace SiteAmpGeo.Tests;

public class ZoningTests
{
    [Fact]
    public void Zones_AreValid_AndFillTheMappedCellsWithoutOverlap() => Seeded.Cases(60, random =>
        {
            double[] values = [.. random.Many(144, 0, 3.5).Select(value => value > 3 ? double.NaN : value)];
            var (result, at) = Zone(12, values, options =>
                options with
                {
                    Breaks = [1, 2],
                    MinArea = random.Next(2) * 3.5,
                }
            );
            var zones = result.Tables["zones"];
            Geometry[] shapes = [.. zones.Geometry!.OfType<Geometry>()];

            Assert.All(shapes, shape => Assert.True(shape.IsValid));
            Near.Absolute(
                [values.Count(double.IsFinite), values.Count(double.IsFinite)],
                [zones.Numbers("area_km2").Sum(), UnaryUnionOp.Union(shapes).Area / 1e6],
                1e-9
            );
            Assert.Equal(
                result.Surfaces[0].Evaluate(at),
                at.Easting.Zip(at.Northing, (x, y) =>
                    Array.FindIndex(shapes, shape => shape.Contains(new Point(x, y))) is var row and >= 0
                        ? zones.Numbers("zone")[row]
                        : double.NaN
                )
            );
        });

    [Fact]
    public void AValueOnABreak_IsInTheClassAbove() =>
        Assert.Equal([1, 2, 2, 3], Classes(2, [0.9, 1, 1.9, 2], options => options with { Breaks = [1, 2] }));

    [Fact]
    public void Quantiles_GiveClassesOfEqualSize()
    {
        double[] classes = Classes(10, [.. Enumerable.Range(1, 100).Select(i => Math.Pow(i, 3))], options =>
            options with
            {
                Method = BreakMethod.Quantiles,
                Classes = 4,
            }
        );
        Assert.Equal([25, 25, 25, 25], classes.CountBy(zone => zone).Select(pair => pair.Value));
    }

    [Fact]
    public void NaturalBreaks_BeatEveryOtherCut() => Seeded.Cases(30, random =>
        {
            double[] values = [.. random.Many(14, 0, 10).Order()];
            double Squares(params double[] breaks) =>
                values
                    .GroupBy(value => breaks.Count(level => value >= level))
                    .Sum(zone => zone.Sum(value => Math.Pow(value - zone.Average(), 2)));

            Assert.Equal(
                values.SelectMany(a => values.Select(b => Squares(a, b))).Min(),
                Squares([.. NaturalBreaks.Find(values, 3, Scale.Linear)]),
                1e-9
            );
        });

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
        double[] values = [.. Enumerable.Range(0, 9).Select(i => i == 4 ? middle : around)];
        Assert.Equal(
            expected,
            Classes(3, values, options =>
                options with
                {
                    Breaks = [1],
                    MinArea = 2,
                    MergeInto = onlyHigher ? MergeRule.Higher : MergeRule.LongestBorder,
                }
            )[4]
        );
    }

    [Fact]
    public void Contours_OfACone_AreCircles()
    {
        var cone = Surface.Pointwise(new Band("v"), (x, y) => double.Hypot(x - 20_000, y - 20_000));
        var result = new ZoningEstimator().Run(
            new ZoningOptions { Surface = cone, Breaks = [15_000] },
            new RunContext { Grid = new Grid(0, 40_000, 1000, 40, 40) }
        );

        var ring = Assert.IsType<LineString>(Assert.Single(result.Tables["contours"].Geometry!));
        Assert.True(ring.IsClosed);
        Near.Relative(2 * Math.PI * 15_000, ring.Length, 2e-3);
    }

    [Fact]
    public void Probabilities_AreThoseOfALogNormalError()
    {
        // The median 10 is one deviation under 100 and two over 0.1.
        var surface = new Surface(new Band("v") { Scale = Scale.Log10 }.WithDeviation(), at => [
                [.. at.Easting.Select(_ => 10.0)],
                [.. at.Easting.Select(_ => 1.0)],
            ]);
        var at = new Locations([0], [0]);
        var bands = new ZoningEstimator()
            .Run(
                new ZoningOptions
                {
                    Surface = surface,
                    Breaks = [0.1, 100],
                    Threshold = 100,
                },
                new RunContext { Points = at }
            )
            .Surfaces[0];

        Assert.Equal(0.158655254, bands.Evaluate(at, "exceedance")[0], 1e-9);
        Assert.Equal(1 - 0.158655254 - 0.022750132, bands.Evaluate(at, "zone_probability")[0], 1e-9);
    }

    [Fact]
    public void Statistics_WeighCellsByTheAreaCovered()
    {
        // All of the first cell, and half of the second.
        var town = new Table(
            [new Column("name", ["Town"])],
            [GeometryFactory.Default.ToGeometry(new Envelope(0, 1500, 1000, 2000))],
            Frame.Local,
            Space.Plane
        );
        var statistics = Zone(2, [1, 4, 9, 9], options => options with { Breaks = [2], Polygons = town }).Result.Tables[
            "statistics"
        ];

        Near.Absolute(
            [2, 1, 4, 1, 0.5, 1],
            new[] { "mean", "min", "max", "zone_1_km2", "zone_2_km2", "main_zone" }.Select(name =>
                statistics.Numbers(name)[0]
            ),
            1e-12
        );
    }

    [Fact]
    public void AThresholdWithoutADeviation_IsRefused() =>
        Assert.Equal(
            "threshold",
            Assert.Throws<BadInputException>(() => Zone(1, [1], options => options with { Threshold = 1 })).Option
        );

    /// <summary>Zones a square of 1 km cells, whose values run row by row from the north-west.</summary>
    private static (Result Result, Locations Centres) Zone(
        int side,
        double[] values,
        Func<ZoningOptions, ZoningOptions> choose
    )
    {
        var surface = Surface.Pointwise(new Band("v"), (x, y) =>
            values[(side - 1 - (int)(y / 1000)) * side + (int)(x / 1000)]
        );
        var centres = new Locations(
            values.Select((_, i) => i % side * 1000 + 500.0),
            values.Select((_, i) => (side - i / side) * 1000 - 500.0)
        );
        return (
            new ZoningEstimator().Run(
                choose(new ZoningOptions { Surface = surface }),
                new RunContext { Grid = new Grid(0, side * 1000, 1000, side, side) }
            ),
            centres
        );
    }

    private static double[] Classes(int side, double[] values, Func<ZoningOptions, ZoningOptions> choose)
    {
        var (result, centres) = Zone(side, values, choose);
        return [.. result.Surfaces[0].Evaluate(centres)];
    }
}
