using MathNet.Numerics.Distributions;
using NetTopologySuite.Geometries;
using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

public class CrossValidationTests
{
    [Fact]
    public void TheMeanOfTheOthers_HasNoSkill()
    {
        var validation = Validate([1, 2, 3, 6], Mean);

        var leaveOneOut = validation.LeaveOneOut;
        Near.Absolute([1 - 11 / 3.0, 2 - 10 / 3.0, 0, 4], leaveOneOut.Residuals, 1e-12);
        Assert.Equal(leaveOneOut.MeanRmse, leaveOneOut.Rmse, 1e-12);
        Assert.Equal("little or no", Verdict.Of(validation).Skill);
    }

    [Fact]
    public void Blocks_HideEveryStationOfTheBlock()
    {
        // Each value is its easting, so the estimate names the nearest station that was kept.
        var validation = Validate([0, 1, 2, 3, 4, 5], ValueNearestTheEasting, block: new Length(3));

        Assert.Equal([3, 3, 3, 2, 2, 2], validation.Blocks.Estimates.Select(held => held.Estimate));
    }

    [Theory]
    [InlineData(1.0, "about right")]
    [InlineData(0.5, "too narrow")]
    [InlineData(2.0, "wider than")]
    public void Intervals_AreJudgedByTheirCoverage(double claimed, string judgement)
    {
        // The errors are the quantiles of a standard normal distribution.
        const int Count = 200;
        double[] errors = [.. Enumerable.Range(0, Count).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / Count))];
        int covered = errors.Count(error => Math.Abs(error) <= 1.96 * claimed);

        var validation = Validate(errors, _ => ZeroWithDeviation(claimed));

        Assert.Equal(covered / (double)Count, validation.LeaveOneOut.Coverage95, 1e-12);
        Assert.Contains(judgement, Verdict.Of(validation).Text);
    }

    private static Surface Mean(Samples kept) => Surface.Constant(kept.Items.Average(item => item.Value));

    private static Surface ValueNearestTheEasting(Samples kept)
    {
        double[] values = [.. kept.Items.Select(item => item.Value)];
        return Surface.Pointwise(new Band("v"), (easting, _) => values.MinBy(value => Math.Abs(value - easting)));
    }

    private static Surface ZeroWithDeviation(double deviation)
    {
        var bands = new Band("v").WithDeviation();
        return new Surface(bands, at => [new double[at.Count], [.. Enumerable.Repeat(deviation, at.Count)]]);
    }

    /// <summary>Stations a metre apart on a line.</summary>
    private static CrossValidation Validate(double[] values, Func<Samples, Surface> train, Length? block = null)
    {
        var context = new RunContext();
        var places = values.Select((_, i) => new Point(i, 0));
        var table = new Table([new Column("v", values)], places, Frame.Local, Space.Plane);
        var fit = new Fit(Samples.From(table, "v", context), train);
        return CrossValidation.Run(fit, block, context);
    }
}
