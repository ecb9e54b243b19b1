using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

public class CrossValidationTests
{
    [Fact]
    public void TheMeanOfTheOthers_HasNoSkill()
    {
        var validation = Validate([1, 2, 3, 6], some => Surface.Constant(some.Items.Average(item => item.Value)));

        Near.Absolute([1 - 11 / 3.0, 2 - 10 / 3.0, 0, 4], validation.LeaveOneOut.Residuals, 1e-12);
        Assert.Equal(validation.LeaveOneOut.MeanRmse, validation.LeaveOneOut.Rmse, 1e-12);
        Assert.Equal("little or no", Verdict.Of(validation).Skill);
    }

    [Fact]
    public void Blocks_HideEveryStationOfTheBlock()
    {
        // Each value is its easting, so the estimate names the nearest station that was kept.
        var validation = Validate(
            [0, 1, 2, 3, 4, 5],
            some =>
                Surface.Pointwise(new Band("v"), (x, _) => some.Items.MinBy(item => Math.Abs(item.Value - x))!.Value),
            new Length(3)
        );
        Assert.Equal([3, 3, 3, 2, 2, 2], validation.Blocks.Estimates.Select(held => held.Estimate));
    }

    [Theory]
    [InlineData(1.0, "about right")]
    [InlineData(0.5, "too narrow")]
    [InlineData(2.0, "wider than")]
    public void Intervals_AreJudgedByTheirCoverage(double claimed, string judgement)
    {
        // The errors are the quantiles of a standard normal distribution.
        double[] values =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(i => MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, (i + 0.5) / 200)),
        ];
        var validation = Validate(values, _ => new Surface(new Band("v").WithDeviation(), at =>
            [new double[at.Count], [.. at.Easting.Select(_ => claimed)]]
        ));

        Assert.Equal(
            values.Count(value => Math.Abs(value) <= 1.96 * claimed) / 200.0,
            validation.LeaveOneOut.Coverage95,
            1e-12
        );
        Assert.Contains(judgement, Verdict.Of(validation).Text);
    }

    /// <summary>Stations a metre apart on a line.</summary>
    private static CrossValidation Validate(double[] values, Func<Samples, Surface> train, Length? block = null)
    {
        var context = new RunContext();
        var table = new Table(
            [new Column("v", values)],
            values.Select((_, i) => new NetTopologySuite.Geometries.Point(i, 0)),
            Frame.Local,
            Space.Plane
        );
        return CrossValidation.Run(new Fit(Samples.From(table, "v", context), train), block, context);
    }
}
