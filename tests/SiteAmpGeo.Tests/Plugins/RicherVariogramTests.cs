namespace SiteAmpGeo.Tests;

/// <summary>Richer variograms as a user meets them, against gstat and NumPy and on real stations.</summary>
public class RicherVariogramTests : MethodSandbox
{
    private static readonly string[] Utm = Arguments("--input-crs EPSG:32653");

    private string Stations => In("stations.csv");

    private string Points => In("points.csv");

    [FactWith(Need.R)]
    public void AReportedVariogram_TypedBack_GivesTheSameMapAndGstats()
    {
        Simulate(Ground.StretchedAndNested, count: 240);
        string[] kriging = Split($"kriging --stations {Stations} --at {Points} {Utm} --value u");
        var fitted = Run($"{kriging}");
        var map = Table("points");
        Assert.Equal("anisotropy, nested", (string?)fitted.Json["variogram_form"]);
        string[] keys = Arguments(
            "variogram partial_sill range nugget second_partial_sill second_range anisotropy_angle anisotropy_ratio"
        );
        string[] numbers = [.. keys.Select(key => $"{fitted.Json[key]}")];
        string[] typed =
        [
            .. keys.Zip(numbers).SelectMany(pair => Split($"--{pair.First.Replace('_', '-')} {pair.Second}")),
        ];

        Run($"{kriging} {typed}");
        var gstat = Csv.Parse(Exec($"Rscript tests/peers/gstat_nested.R {Stations} {Points} {numbers}"));

        Near.Absolute(map["u"], Table("points")["u"], 1e-9);
        Near.Absolute(gstat["estimate"], map["u"], 1e-6);
        Near.Absolute(gstat["sd"], map["u_sd"], 1e-6);
    }

    [Fact]
    public void ACovarianceInTheDrifts_MatchesNumPy()
    {
        Simulate(Ground.Decaying | Ground.Curved, count: 120);

        var outcome = Run($"kriging --stations {Stations} --at {Points} {Utm} --value v --drift a --drift b");
        Assert.Equal("drift-decay, drift-curve", (string?)outcome.Json["variogram_form"]);
        string summary = Write("summary.json", outcome.Output);
        var numpy = Csv.Parse(Exec($"/usr/bin/python3 tests/peers/drift_covariance.py {Stations} {Points} {summary}"));

        Near.Absolute(numpy["estimate"], Table("points")["v"], 1e-8);
        Near.Absolute(numpy["sd"], Table("points")["v_sd"], 1e-8);
        Assert.True(outcome["drift_curve_gain"] > outcome["drift_curve_penalty"]);
        Assert.Equal(["drift-decay, drift-curve"], Table("variogram_models").Where("used", "yes").Texts("form"));
    }

    [Theory]
    [InlineData("--variogram-forms none")]
    [InlineData("--variogram-forms nested")]
    [InlineData("--variogram exponential")]
    public void AForm_CanBeSwitchedOff(string option)
    {
        Simulate(Ground.Stretched, count: 80);

        var outcome = Run($"kriging --stations {Stations} --at {Points} {Utm} --value u {Arguments(option)}");

        Assert.Equal("plain", (string?)outcome.Json["variogram_form"]);
        Assert.Null(outcome.Json["anisotropy_gain"]);
    }

    [Theory]
    [InlineData("--second-range 2km", "both second-partial-sill and second-range")]
    [InlineData("--second-range 2km --second-partial-sill 1", "added to a given first one")]
    [InlineData("--variogram-forms none,nested", "Give none alone")]
    public void OptionsThatClash_AreRefused(string options, string cure) =>
        Refused(
            $"kriging --stations {Repository.Sample("chugoku-shikoku/stations.csv")} --value alf {Arguments(options)}",
            cure
        );

    /// <summary>docs/variograms.md quotes these figures.</summary>
    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void ObservedAmplification_ByDefault_IsMappedFromBothDrifts()
    {
        string stations = Repository.Shared("site-terms/nied-amplification.csv");
        string[] kriging = Split(
            $"""
            kriging --stations {stations} --at {stations} --value site_0.3s,site_1s
            --drift avs30_mesh --drift d1400_m --drift-transform log10 --drift-floor none,15
            """
        );
        string[] errors = ["site_0.3s_loo_rmse", "site_1s_loo_rmse"];

        var byDefault = Run($"{kriging}");
        var plain = Run($"{kriging} --variogram-forms none --drift-fit local");

        Assert.InRange(byDefault["site_0.3s_loo_rmse"], 0, 0.233);
        Assert.InRange(byDefault["site_1s_loo_rmse"], 0, 0.186);
        Near.Absolute([0.2324, 0.1829], errors.Select(key => byDefault[key]), 1e-4);
        Near.Absolute([0.2374, 0.1900], errors.Select(key => plain[key]), 1e-4);
        Near.Absolute([0.95, 0.95], [byDefault["site_0.3s_coverage_95"], byDefault["site_1s_coverage_95"]], 0.005);
    }

    private void Simulate(Ground ground, int count)
    {
        var field = new SimulatedGround(ground, count + 20, seed: 1);
        Write("stations.csv", field.Csv(..count));
        Write("points.csv", field.Csv(count..));
    }
}
