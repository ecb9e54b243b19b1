using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class PeakFrequencyTests : Sandbox
{
    /// <summary>The numbers are those of the paper's equations 5 to 8.</summary>
    [Theory]
    [InlineData("chubu-hokuriku", 0.49, -0.11, 0.26, -0.21)]
    [InlineData("chugoku-shikoku", 0.44, -0.21, 0.41, -0.15)]
    public void Preset_FollowsThePublishedEquations(
        string preset,
        double alf,
        double alfExponent,
        double ra,
        double raExponent
    )
    {
        Run($"peak-frequency --fp fp --preset {preset} --at {Write("sites.csv", "lon,lat,fp\n133,34,1\n134,34,10")}");
        Near.Absolute(
            [alf, alf + alfExponent, ra, ra + raExponent],
            Table("points")["alf"].Concat(Table("points")["ra"]).Select(Math.Log10),
            1e-12
        );
    }

    [Fact]
    public void Preset_OutsideItsRange_Warns() =>
        Says(
            Run($"peak-frequency --fp 0.5 --preset chubu-hokuriku --at {Write("sites.csv", "lon,lat\n137,36")}").Errors,
            "Ra is extrapolated",
            "1 to 10 Hz"
        );

    [Fact]
    public void Refit_RecoversALaw_AndDropsWildRa()
    {
        var rows = Enumerable
            .Range(0, 60)
            .Select(i => (i, Fp: 0.2 * Math.Pow(1.06, i)))
            .Select(s =>
                $"{133 + s.i * 0.01},34,{s.Fp},{3 * Math.Pow(s.Fp, -0.3)},{(s.i == 30 ? 500 : 2 * Math.Pow(s.Fp, -0.1))}"
            );
        string stations = Write("stations.csv", string.Join('\n', rows.Prepend("lon,lat,fp,alf,ra")));
        var outcome = Run($"peak-frequency --fp 2 --stations {stations}");

        Near.Absolute(
            [Math.Log10(3), -0.3, Math.Log10(2), -0.1],
            [outcome["alf_intercept"], outcome["alf_exponent"], outcome["ra_intercept"], outcome["ra_exponent"]],
            1e-9
        );
        Assert.Equal(0, outcome["alf_loo_rmse"], 1e-9);
    }

    [Fact]
    public void Fit_GivesEachBinOneVote()
    {
        // The bins' means are (-1, 0), (0, 1) and (1, 0) on log axes, however many stations the first has.
        var law = PeakFrequencyLaw.Fit([.. Enumerable.Repeat((0.1, 1.0), 50), (1, 10), (10, 1)], bins: 3, trim: false)!;
        Near.Absolute([1 / 3.0, 0], [law.Intercept, law.Exponent], 1e-12);
    }

    [Fact]
    public void ASurfaceInAnotherUnit_IsRefused() =>
        Refused(
            $"peak-frequency --fp {Repository.Sample("chugoku-shikoku/avs30.tif")} --preset chugoku-shikoku",
            "'m/s', but 'Hz' is needed"
        );

    [Fact]
    public void NeitherPresetNorStations_IsRefused() =>
        Refused($"peak-frequency --fp 2 --extent 133,34,134,35", "Give a preset");
}
