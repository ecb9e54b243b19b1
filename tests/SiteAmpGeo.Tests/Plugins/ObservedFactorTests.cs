namespace SiteAmpGeo.Tests;

public class ObservedFactorTests : MethodSandbox
{
    /// <summary>On AVS30 100, log F is 0.6 - 0.2 log Sr. On 1,000 it is -0.4 + 0.1 log Sr.</summary>
    private static readonly string[] Model = Arguments(
        "amplitude-dependent --coefficients 2.6,-1,-0.8,0.3 --sigma 0.2 --reference-vs 400 "
            + "--soil soil --motion rock --observed term"
    );

    private static readonly string[] Pgv = [.. Model, .. Arguments("--measure pgv --observed-level 1")];

    private static readonly string[] Terms = [.. Pgv, .. Arguments("--observed-scale log10 --observed-error sd")];

    private IEnumerable<double> LogFactors => Table("points")["factor"].Select(Math.Log10);

    [Fact]
    public void AnObservedTerm_StandsIn_WithNonlinearityOnTop()
    {
        string points = WritePoints("100,1,0.3,0.05", "100,100,0.3,0.05", "100,100,,");

        var outcome = Run($"{Terms} --observed-vs 1000 --at {points}");

        Says(outcome.Errors, "the soil's factor alone");
        Near.Absolute([0.3 - 0.4, 0.3 - 0.4 - 0.4, 0.2], LogFactors, 1e-9);
        Near.Absolute([0.05, 0.05, 0.2], Table("points")["factor_sd"], 1e-9);
        Assert.Equal([1, 1, 0], Table("points")["observed_weight"]);
    }

    [Fact]
    public void AnIntensityTerm_IsConverted_WithItsDeviation()
    {
        string points = WritePoints("100,1,1.131,0.2262");

        Run($"{Pgv} --observed-scale intensity --observed-error sd --observed-vs 400 --at {points}");

        Near.Absolute([0.5], LogFactors, 1e-9);
        Near.Absolute([0.1], Table("points")["factor_sd"], 1e-9);
    }

    [Fact]
    public void TheNetworksMean_IsSetToTheSoils()
    {
        string[] pair = ["100,1,0.25,0.1", "1000,1,-0.15,0.1"];
        string points = WritePoints([.. Enumerable.Repeat(pair, 5).SelectMany(rows => rows)]);

        var outcome = Run($"{Terms} --observed-stations {points} --at {points}");

        Assert.Equal((0.6 - 0.4) / 2 - (0.25 - 0.15) / 2, outcome["observed_offset"], 1e-9);
    }

    /// <summary>
    /// A reading of 0.2 with an error of 0.3, among sites of spread 0.3, is mapped as 0.1 with the variance 0.045. The
    /// answer must be that of weighing the reading itself against the soil's 0.6.
    /// </summary>
    [Fact]
    public void ACorrection_IsBayesRule_AndLeavesTheSoilFarFromStations()
    {
        string points = WritePoints("100,1,0.2,0", $"100,1,0.1,{Math.Sqrt(0.045)}", "100,1,0,0.3");

        Run($"{Terms} --observed-as correct --observed-vs 400 --observed-spread 0.3 --at {points}");

        double precision = 1 / 0.04 + 1 / 0.09;
        Near.Absolute([0.2, (0.6 / 0.04 + 0.2 / 0.09) / precision, 0.6], LogFactors, 1e-9);
        Near.Absolute([0, Math.Sqrt(1 / precision), 0.2], Table("points")["factor_sd"], 1e-9);
    }

    [Fact]
    public void AResidual_MultipliesTheFactor()
    {
        string points = WritePoints("100,10,2,");

        Run($"{Pgv} --observed-scale factor --observed-as residual --at {points}");

        Near.Absolute([0.4 + Math.Log10(2)], LogFactors, 1e-9);
    }

    [Theory]
    [InlineData("--measure pgv --observed-level 1 --observed-vs 400", "Give observed-scale")]
    [InlineData("--measure pgv --observed-level 1 --observed-scale log10", "its level is open")]
    [InlineData("--measure pgv --observed-scale log10 --observed-vs 400", "Give observed-level")]
    [InlineData("--measure pga --observed-scale intensity", "only for PGV")]
    [InlineData("--measure pgv --observed-level 1 --observed-scale factor --observed-vs 400", "the value -0.3")]
    public void WhatIsOpenOrWrong_IsRefused(string options, string cause)
    {
        string points = WritePoints("100,10,-0.3,0.1");

        Refused($"{Model} {Arguments(options)} --at {points}", cause);
    }

    private string WritePoints(params string[] rows) =>
        WriteCsv("p.csv", "lon,lat,soil,rock,term,sd", rows.Select(row => $"133,34,{row}"));
}
