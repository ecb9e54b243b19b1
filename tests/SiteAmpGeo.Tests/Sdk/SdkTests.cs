using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Tests;

public class SdkTests
{
    [Fact]
    public void CellCoverage_EqualsTheOverlay() => Seeded.Cases(40, random =>
        {
            var grid = new Grid(0, 10, 1, 10, 10);
            Geometry Blob(double radius) => new Point(random.Between(0, 10), random.Between(0, 10)).Buffer(radius, 2);
            var shape = Blob(4).Union(Blob(3)).Difference(Blob(1.5));

            var overlay = Enumerable
                .Range(0, 100)
                .Select(i =>
                    shape
                        .Intersection(
                            shape.Factory.ToGeometry(new Envelope(i % 10, i % 10 + 1, 9 - i / 10, 10 - i / 10))
                        )
                        .Area
                );
            Near.Absolute(overlay, new CellCoverage(grid, shape).Shares(new Window(0, 0, 10, 10))!, 1e-9);
        });

    [Fact]
    public void Surface_IsEvaluatedOnceForABatch()
    {
        int calls = 0;
        var surface = new Surface(new Band("v").WithDeviation(), _ => [
                [++calls],
                [0.5],
            ]);
        var at = new Locations([0], [0]);

        Assert.Equal(
            [1, 1, 0.5],
            [surface.Evaluate(at)[0], surface.Select("v").Evaluate(at)[0], surface.Deviation(at)!.Value[0]]
        );
        Assert.Equal(1, calls);
    }

    [Fact]
    public void Quantity_RefusesOnlyWhatBothState()
    {
        var motion = new Quantity { Measure = "pgv", ReferenceGround = "vs600" };
        motion.Require(new Quantity { Measure = "PGV", Unit = "cm/s" }, "motion");
        Assert.Contains(
            "'vs600', but 'vs400'",
            Assert
                .Throws<BadInputException>(() => motion.Require(new Quantity { ReferenceGround = "vs400" }, "motion"))
                .Message
        );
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
}
