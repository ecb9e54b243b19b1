namespace SiteAmpGeo.Tests;

public class ResponseInputTests : ResponseSandbox
{
    [Theory]
    [InlineData("soft,0.0001,1,0.01;soft,1,0.2,0.2", "row 3", "can only be per cent")]
    [InlineData("soft,0.0001,1,1.5;soft,0.01,0.2,20", "row 2", "'damping (%)'")]
    [InlineData("soft,0.001,0.5,0.1;soft,0.0001,0.5,0.02", "row 3", "Sort the curve soft")]
    [InlineData("soft,0.0001,0.8,0.01;soft,0.01,0.9,0.2", "row 3", "rises with strain")]
    [InlineData("soft,0.0001,1.02,0.01", "row 2", "up to 1")]
    [InlineData("soft,0,1,0.01", "row 2", "above 0")]
    [InlineData("soft,0.0001,1,", "row 2", "has no damping")]
    [InlineData("sift,0.0001,1,0.01", "row 1 of its layers", "'soft', which is not in")]
    public void BadCurves_AreNamedWithTheRow(string rows, string row, string fault)
    {
        string curves = WriteCsv("bad.csv", CurveHeader, rows.Split(';'));

        Refused($"equivalent-linear --profiles {Log} --curves {curves} --motion {Wave()}", "bad.csv", row, fault);
    }

    [Fact]
    public void Curves_InPerCentAndAtDifferentStrains_GiveTheSame()
    {
        string[] modulus = ["soft,0.0001,1,", "soft,0.01,0.9,", "soft,0.1,0.5,", "soft,1,0.15,", "soft,10,0.05,"];
        string[] damping = ["soft,0.0001,,1", "soft,0.001,,2", "soft,0.01,,3", "soft,0.1,,10", "soft,1,,18"];
        string other = WriteCsv("other.csv", "curve,strain (%),modulus_ratio,damping_%", [.. modulus, .. damping]);

        double expected = Run($"equivalent-linear --profiles {Log} --curves {Curves} --motion {Wave()}")["pga"];

        Near.Relative(
            expected,
            Run($"equivalent-linear --profiles {Log} --curves {other} --motion {Wave()}")["pga"],
            1e-6
        );
    }

    [Theory]
    [InlineData("ud (gal)", "no horizontal")]
    [InlineData("ns (counts)", "counts")]
    [InlineData("ns (cm)", "cm")]
    [InlineData("ns", "--record-unit")]
    public void WhatIsNoHorizontalAcceleration_IsRefused(string header, string fault)
    {
        string motion = WriteMotion("odd.csv", header, Interval, Shake(1));

        Refused($"equivalent-linear --profiles {Log} --curves {Curves} --motion {motion}", "odd.csv", fault);
    }

    [Fact]
    public void TheHalfSpace_KeepsItsOwnNumbersAndStaysLinear_WhereverTheInputEnters()
    {
        string log = WriteCsv("own.csv", LayerHeader, "10,150,1.7,0.02,soft", "0,400,2.2,0,soft");
        string[] command = Split($"equivalent-linear --profiles {log} --curves {Curves} --motion {Wave()}");
        double expected = Run($"{command}")["pga"];

        // Undamped, a stretch of the half-space only delays the wave: here by ten samples.
        Near.Relative(expected, Run($"{command} --base-depth 50m")["pga"], 0.005);
        Near.Relative(expected, Run($"{command} --reference-vs 400")["pga"], 1e-9);
    }

    [Fact]
    public void ANumberedCurveThatIsMissing_IsNotTakenForAModel()
    {
        string log = WriteCsv("own.csv", "thickness_m,vs,soil,curve", "10,150,sand,HD2", "0,400,,");

        Refused($"equivalent-linear --profiles {log} --curves {Curves} --motion {Wave()}", "'HD2'");
    }

    [Fact]
    public void AShortSoftBoring_HasNoSn()
    {
        string log = WriteCsv("own.csv", "thickness_m,soil,n_value", "8,clay,2");

        Run($"equivalent-linear --profiles {log} --soil-model hardin-drnevich --motion {Wave(peak: 10)}");

        Assert.Equal([double.NaN], Table("records")["sn"].Distinct());
    }

    [Fact]
    public void Velocity_IsDifferentiated()
    {
        double[] velocity =
        [
            .. Enumerable.Range(0, 1000).Select(i => 5 * double.SinPi(i / 1000.0) * double.SinPi(i / 25.0)),
        ];
        string motion = WriteMotion("velocity.csv", "ns (cm/s)", Interval, velocity);

        var outcome = Run($"equivalent-linear --profiles {Log} --curves {Curves} --motion {motion}");

        Near.Relative(5 * Math.Tau * 2, outcome["input_pga"], 0.01);
    }

    [Fact]
    public void Doubts_AreWarnedOfOnceAndFlagTheirRows()
    {
        string[] options = Arguments("--levels 1,1500 --max-iterations 4");

        var outcome = Run($"equivalent-linear --profiles {Log} --curves {Curves} --motion {Wave()} {options}");

        Says(outcome.Errors, "did not converge in 4 iterations", "not to be trusted", "1 of 2 runs");
        Assert.Equal(["", "not-converged large-strain"], Table("runs").Texts("flags"));
        Assert.Equal(["yes", "no"], Table("runs").Texts("converged"));
    }

    [Fact]
    public void BadSite_StopsTheRunUnlessLeftOut()
    {
        string[] rows = ["A,5,150,1.7,,soft", "A,0,500,2,,", "B,5,150,1.7,,sofd", "B,0,500,2,,"];
        string[] inputs = ["--profiles", WriteCsv("two.csv", $"site,{LayerHeader}", rows), "--curves", Curves];

        Refused($"equivalent-linear {inputs} --motion {Wave()}", "B", "sofd");
        var outcome = Run($"equivalent-linear {inputs} --motion {Wave()} --skip-bad-sites");

        Says(outcome.Errors, "sofd");
        Assert.Equal(["A"], Table("stations").Texts("site"));
    }

    [Fact]
    public void ReferenceVs_PassesAStiffCrustAndPutsAllOnOneGround()
    {
        string[] crust = ["A,2,450,2,,", "A,8,150,1.7,,soft", "A,5,420,2,,", "A,0,900,2,,"];
        string logs = WriteCsv("two.csv", $"site,{LayerHeader}", [.. crust, "B,7,150,1.7,,soft", "B,0,350,2,,"]);
        string[] inputs = ["--profiles", logs, "--curves", Curves, "--motion", Wave()];

        Says(Run($"equivalent-linear {inputs}").Errors, "half-spaces differ (vs350-900)");
        var outcome = Run($"equivalent-linear {inputs} --reference-vs 400");

        Assert.DoesNotContain("warning", outcome.Errors);
        Assert.Equal([10, 7], Table("stations")["base_depth_m"]);
        Assert.All(Table("records").Texts("reference_ground"), ground => Assert.Equal("vs400", ground));
    }

    [Fact]
    public void LogWithNoHalfSpace_KeepsItsLastLayer()
    {
        string log = WriteCsv("short.csv", LayerHeader, "6,140,1.7,0.02,soft", "12,330,1.8,0.02,soft");

        var outcome = Run($"equivalent-linear --profiles {log} --curves {Curves} --motion {Wave()}");

        Says(outcome.Errors, "no half-space");
        Assert.Equal(18, Table("layers")["thickness_m"].Sum(), 1e-9);
    }

    [Fact]
    public void Peat_NeedsACurveOfItsOwn()
    {
        string log = WriteCsv("peat.csv", "thickness_m,vs,soil", "3,80,腐植土", "0,500,泥岩");
        string curves = WriteCsv("own.csv", "curve,model,reference_strain (%),max_damping (%)", "peat,hd,1,15");
        string[] inputs = ["--profiles", log, "--soil-model", "hardin-drnevich", "--motion", Wave()];

        Refused($"equivalent-linear {inputs}", "腐植土", "called peat");
        Run($"equivalent-linear {inputs} --curves {curves}");

        var layers = Table("layers");
        Near.Relative(
            layers["effective_strain"].Select(strain => 1 / (1 + strain / 0.01)),
            layers["modulus_ratio"],
            0.001
        );
    }
}
