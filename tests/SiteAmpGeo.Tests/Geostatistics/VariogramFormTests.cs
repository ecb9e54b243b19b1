using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>Which richer forms synthetic fields get.</summary>
public class VariogramFormTests
{
    [Theory]
    [InlineData(Ground.Stretched, VariogramForm.Anisotropy)]
    [InlineData(Ground.Nested, VariogramForm.Nested)]
    [InlineData(Ground.Plain | Ground.Decaying, VariogramForm.DriftDecay)]
    [InlineData(Ground.Plain | Ground.Curved, VariogramForm.DriftCurve)]
    [InlineData(Ground.Curved, VariogramForm.DriftCurve)]
    public void AField_GetsTheFormThatMadeIt(Ground ground, VariogramForm form)
    {
        var choice = Choose(new SimulatedGround(ground, 300, seed: 1).Observed(..));

        Assert.Equal([form], choice.Trials.Where(trial => trial.IsSupported).Select(trial => trial.Form));
    }

    [Theory]
    [InlineData(Ground.Noise)]
    [InlineData(Ground.Plain)]
    public void PlainFields_SeldomGetAForm(Ground ground)
    {
        var fields = Enumerable.Range(0, 15).Select(seed => new SimulatedGround(ground, 90, seed).Observed(..));

        Assert.InRange(fields.Count(field => Choose(field).Richer is not null), 0, 1);
    }

    [Fact]
    public void FewStations_GetNoForm() =>
        Assert.Empty(Choose(new SimulatedGround(Ground.Stretched, 79, seed: 1).Observed(..)).Trials);

    [Fact]
    public void Anisotropy_IsRecovered()
    {
        var stations = new SimulatedGround(Ground.Stretched, 250, seed: 2).Observed(..);

        var (angle, ratio) = AutoKriging.ChooseVariogram(stations, CancellationToken.None).Anisotropy;

        Assert.InRange(angle, 35, 55);
        Assert.InRange(ratio, 0.12, 0.33);
    }

    /// <summary>The curve leaves almost nothing, so the system is nearly singular.</summary>
    [Fact]
    public void AnExactPowerOfTheDrift_IsFollowed()
    {
        var places = new SimulatedGround(Ground.Noise, 100, seed: 1).Observed(..);
        var powers = places.Drift[1].Select(avs30 => Math.Pow(avs30 / 600, -0.85));
        var stations = new Observations(places.Easting, places.Northing, powers, drift: [places.Drift[1]]);

        var variogram = AutoKriging.ChooseVariogram(stations, CancellationToken.None);
        var estimates = AutoKriging.Prepare(stations, variogram).LeaveOneOut();

        Near.Relative(stations.Values, estimates.Select(estimate => estimate.Value), 0.02);
    }

    [Fact]
    public void AHeldNugget_Stays()
    {
        var fitter = new VariogramFitter(
            new SimulatedGround(Ground.Plain | Ground.Decaying, 150, seed: 1).Observed(..)
        );
        var contest = VariogramContest.Run(
            fitter,
            [new VariogramRequest(VariogramShape.Exponential) { Nugget = 0.07 }]
        );

        var choice = FormChoice.Run(fitter, contest, new FormRequest { HoldsNugget = true });

        Assert.Equal(0.07, choice.Richer!.Variogram.Nugget);
    }

    [Fact]
    public void AFit_StopsWhenItIsCancelled()
    {
        using var source = new CancellationTokenSource();
        var stations = new SimulatedGround(Ground.Plain, 90, seed: 1).Observed(..);
        var fitter = new VariogramFitter(stations) { Cancellation = source.Token };
        var contest = VariogramContest.Run(fitter);
        var kriger = AutoKriging.Prepare(stations, contest.Likeliest, source.Token);

        source.Cancel();

        Assert.Throws<OperationCanceledException>(() => fitter.Fit(new VariogramRequest(VariogramShape.Spherical)));
        Assert.Throws<OperationCanceledException>(() => VariogramContest.Run(fitter));
        Assert.Throws<OperationCanceledException>(() => FormChoice.Run(fitter, contest, new FormRequest()));
        Assert.Throws<OperationCanceledException>(kriger.LeaveOneOut);
    }

    private static FormChoice Choose(Observations stations)
    {
        var fitter = new VariogramFitter(stations);
        return FormChoice.Run(fitter, VariogramContest.Run(fitter), new FormRequest());
    }
}
