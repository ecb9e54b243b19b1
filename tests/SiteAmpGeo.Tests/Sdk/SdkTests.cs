using CsCheck;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Tests;

public class SdkTests
{
    [Fact]
    public void CellCoverage_EqualsTheOverlay()
    {
        var centres = Gen.Select(Evenly.Between(0, 10), Evenly.Between(0, 10), (x, y) => new Point(x, y));
        var cases = Gen.Select(centres, centres, centres, (large, small, hole) => new Blobs(large, small, hole));
        var grid = new Grid(0, 10, 1, 10, 10);

        cases.Holds(40, blobs =>
        {
            var shape = blobs.Shape();
            var overlay =
                from row in Enumerable.Range(0, 10)
                from column in Enumerable.Range(0, 10)
                let cell = shape.Factory.ToGeometry(new Envelope(column, column + 1, 9 - row, 10 - row))
                select shape.Intersection(cell).Area;

            var shares = new CellCoverage(grid, shape).Shares(new Window(0, 0, 10, 10))!;

            Near.Absolute(overlay, shares, 1e-9);
        });
    }

    [Fact]
    public void Surface_IsEvaluatedOnceForABatch()
    {
        int calls = 0;
        var surface = new Surface(new Band("v").WithDeviation(), _ =>
        {
            calls++;
            double[] values = [calls];
            double[] deviations = [0.5];
            return [values, deviations];
        });
        var at = new Locations([0], [0]);

        Assert.Equal(1, surface.Evaluate(at)[0]);
        Assert.Equal(1, surface.Select("v").Evaluate(at)[0]);
        Assert.Equal(0.5, surface.Deviation(at)!.Value[0]);
        Assert.Equal(1, calls);
    }

    [Fact]
    public void Quantity_RefusesOnlyWhatBothState()
    {
        var motion = new Quantity { Measure = "pgv", ReferenceGround = "vs600" };
        var onAnyGround = new Quantity { Measure = "PGV", Unit = "cm/s" };
        var onOtherGround = new Quantity { ReferenceGround = "vs400" };

        motion.Require(onAnyGround, "motion");
        var refusal = Assert.Throws<BadInputException>(() => motion.Require(onOtherGround, "motion"));

        Assert.Contains("'vs600', but 'vs400'", refusal.Message);
    }

    [Theory]
    [InlineData("250", 250)]
    [InlineData("250m", 250)]
    [InlineData("1.5 KM", 1500)]
    [InlineData("１０ｋｍ", 10_000)]
    public void Length_IsMetresUnlessSaid(string text, double metres) =>
        Assert.Equal(metres, Length.Parse(text).Metres);

    [Fact]
    public void Spectrum_InterpolatesOnLogAxes_AndNeverBeyond()
    {
        var spectrum = new Spectrum("A", [1, 100], [2, 8]);

        Assert.Equal(4, spectrum.At(10), 1e-12);
        Assert.Equal(double.NaN, spectrum.At(101));
    }

    /// <summary>The centres of two octagons, and of a third that is cut out of them.</summary>
    private sealed record Blobs(Point Large, Point Small, Point Hole)
    {
        public Geometry Shape() => Octagon(Large, 4).Union(Octagon(Small, 3)).Difference(Octagon(Hole, 1.5));

        private static Geometry Octagon(Point centre, double radius) => centre.Buffer(radius, quadrantSegments: 2);
    }
}
