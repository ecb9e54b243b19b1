using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class PeakFrequencyTests : MethodSandbox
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
        string sites = WriteCsv("sites.csv", "lon,lat,fp", "133,34,1", "134,34,10");

        Run($"peak-frequency --fp fp --preset {preset} --at {sites}");

        Near.Absolute([alf, alf + alfExponent], Table("points")["alf"].Select(Math.Log10), 1e-12);
        Near.Absolute([ra, ra + raExponent], Table("points")["ra"].Select(Math.Log10), 1e-12);
    }

    [Fact]
    public void Preset_OutsideItsRange_Warns()
    {
        string sites = WriteCsv("sites.csv", "lon,lat", "137,36");

        var outcome = Run($"peak-frequency --fp 0.5 --preset chubu-hokuriku --at {sites}");

        Says(outcome.Errors, "Ra is extrapolated", "1 to 10 Hz");
    }

    [Fact]
    public void Refit_RecoversALaw_AndDropsWildRa()
    {
        const int WildStation = 30;
        var rows =
            from i in Enumerable.Range(0, 60)
            let lon = 133 + i * 0.01
            let fp = 0.2 * Math.Pow(1.06, i)
            let alf = 3 * Math.Pow(fp, -0.3)
            let ra = i == WildStation ? 500 : 2 * Math.Pow(fp, -0.1)
            select $"{lon},34,{fp},{alf},{ra}";
        string stations = WriteCsv("stations.csv", "lon,lat,fp,alf,ra", rows);

        var outcome = Run($"peak-frequency --fp 2 --stations {stations}");

        Near.Absolute([Math.Log10(3), -0.3], [outcome["alf_intercept"], outcome["alf_exponent"]], 1e-9);
        Near.Absolute([Math.Log10(2), -0.1], [outcome["ra_intercept"], outcome["ra_exponent"]], 1e-9);
        Assert.Equal(0, outcome["alf_loo_rmse"], 1e-9);
    }

    [Fact]
    public void Fit_GivesEachBinOneVote()
    {
        // The bins' means are (-1, 0), (0, 1) and (1, 0) on log axes, however many stations the first has.
        var crowdedBin = Enumerable.Repeat((0.1, 1.0), 50);

        var law = PeakFrequencyLaw.Fit([.. crowdedBin, (1, 10), (10, 1)], bins: 3, trim: false)!;

        Near.Absolute([1 / 3.0, 0], [law.Intercept, law.Exponent], 1e-12);
    }

    [Fact]
    public void ASurfaceInAnotherUnit_IsRefused()
    {
        string avs30 = Repository.Sample("chugoku-shikoku/avs30.tif");

        Refused($"peak-frequency --fp {avs30} --preset chugoku-shikoku", "'m/s', but 'Hz' is needed");
    }

    [Fact]
    public void NeitherPresetNorStations_IsRefused() =>
        Refused($"peak-frequency --fp 2 --extent 133,34,134,35", "Give a preset");
}
