using CsCheck;

namespace SiteAmpGeo.Tests;

public class HazardSumTests : HazardSandbox
{
    private static readonly double[] Levels = [15, 22, 40, 70];

    /// <summary>log F = 0.5 - 0.25 log x, whatever the soil.</summary>
    private static readonly string[] PowerLawFactor = Arguments("--soil 200 --coefficients 0.5,0,-0.25,0");

    [Theory]
    [InlineData("--added-sigma 0.1", 0.1)]
    [InlineData("--added-sigma 0.004", 0.004)]
    [InlineData("--sigma 0.12 --scatter total", 0.12)]
    [InlineData("--sigma 0.12", 0)]
    public void PowerLaws_GiveTheClosedForm_WithOnlyTheScatterThatIsAskedFor(string options, double sigma)
    {
        var outcome = Run(
            $"""
            amplified-hazard --curves {PowerLawCurve()} {PowerLawFactor} {Arguments(options)}
            --levels 15,22,40,70 --probabilities 0.1%
            """
        );

        Near.Relative(Levels.Select(level => ClosedForm(level, sigma)), Table("curves")["probability"], 0.001);
        Near.Relative(0.001, ClosedForm(outcome["motion_0.1pct_30y"], sigma), 0.001);
        Assert.Equal(options == "--sigma 0.12", outcome.Errors.Contains("scatter: total"));
    }

    [Theory]
    [InlineData("sigma_ln", 0.3, "", 0.3)]
    [InlineData("sigma (log10)", 0.1, "", 0.230258509)]
    [InlineData("sigma_ln", 0.3, "--scatter none", 0)]
    public void TablesSigma_IsAdded_InItsOwnBase(string header, double written, string options, double added)
    {
        string factors = Factors($"level (m/s),factor,{header}", $"0.1,2,{written}", $"1,2,{written}");

        Run(
            $"amplified-hazard --curves {PowerLawCurve()} --factors {factors} --levels 15,22,40,70 {Arguments(options)}"
        );

        var expected = Levels.Select(level => PowerLaw(level / 2) * Math.Exp(Math.Pow(Slope * added, 2) / 2));
        Near.Relative(expected, Table("curves")["probability"], 0.001);
    }

    [Fact]
    public void FitsErrors_AreAdded_AndItsSigmaIsNot()
    {
        string covariances = string.Join(
            ',',
            "a1_a1 a1_b1 a1_a2 a1_b2 b1_b1 b1_a2 b1_b2 a2_a2 a2_b2 b2_b2".Split(' ').Select(pair => $"cov_{pair}")
        );
        string fit = WriteCsv(
            "fit.csv",
            "format_version,measure,soil_index,reference_ground,a1,b1,a2,b2,sigma,"
                + $"soil_min,soil_max,motion_min,motion_max,basis,{covariances}",
            "1,pgv,avs30,vs400,0.5,0,-0.25,0,0.2,,,,,made up,0.0025,0,0,0,0,0,0,0,0,0"
        );

        var outcome = Run($"amplified-hazard --curves {PowerLawCurve()} --soil 200 --fit {fit} --levels 15,22,40,70");

        Near.Relative(Levels.Select(level => ClosedForm(level, sigma: 0.05)), Table("curves")["probability"], 0.001);
        Assert.Equal("errors", (string?)outcome.Json["scatter"]);
    }

    /// <summary>Both give a factor of 2, with a deviation of 0.1 in log10.</summary>
    [Theory]
    [InlineData("--soil 200 --soil-error 0.1 --soil-error-kind kriged", 0.1)]
    [InlineData("--soil 400 --observed 2 --observed-scale factor --observed-vs 400 --observed-error 0.1", 0)]
    public void SoilsError_IsAdded_AndAnObservedTermsIsNot(string site, double added)
    {
        string inverse = $"{Math.Log10(400)},-1,0,0";

        Run($"amplified-hazard --curves {PowerLawCurve()} --coefficients {inverse} {Arguments(site)} --levels 40");

        double expected = PowerLaw(20) * Math.Exp(Math.Pow(Slope * added * Math.Log(10), 2) / 2);
        Near.Relative(expected, Table("curves")["probability"][0], 0.001);
    }

    /// <summary>The soil gives 1, and is known as well as sites are at all. So the map's 4 stays as it is.</summary>
    [Fact]
    public void ACorrection_IsWeighedBySigma_AndNeedsIt()
    {
        string[] command = Split(
            $"""
            amplified-hazard --curves {PowerLawCurve()} --soil 400 --preset fujimoto-midorikawa --levels 40
            --observed 4 --observed-scale factor --observed-vs 400 --observed-as correct --observed-spread 0.2
            --observed-error {Math.Sqrt(0.02)}
            """
        );

        Assert.DoesNotContain("no effect", Run($"{command} --sigma 0.2").Errors);
        Near.Relative(PowerLaw(10), Table("curves")["probability"][0], 0.001);
        Refused($"{command}", "give sigma");
    }

    [Fact]
    public void FactorOfOne_ReturnsAnyCurve_WithItsTiesAndZeros()
    {
        var falls = Gen.Frequency((6, Gen.Double[0.05, 1]), (2, Gen.Const(1.0)), (1, Gen.Const(0.0)));
        var curves = Gen.Select(falls.Array[2, 12], Gen.Bool, CurveOfFalls);
        curves
            .Array[100]
            .Holds(2, sites =>
            {
                var rows = sites.SelectMany(
                    (curve, site) => curve.Select(at => $"S{site},{at.Level},{at.Probability}")
                );
                string file = WriteCsv("many.csv", $"{Stated}\nsite,level,probability", rows);

                Run($"amplified-hazard --curves {file} --factors {FactorOfOne()}");

                var given = sites.SelectMany(curve => curve).Where(at => at.Level > 0);
                Near.Absolute(given.Select(at => at.Probability), Table("curves")["probability"], 1e-9);
            });
    }

    /// <summary>The motion is over 30 for bedrock levels from 10 to 60 only.</summary>
    [Fact]
    public void MotionThatFallsAgain_CountsOnlyTheLevelsThatExceed()
    {
        string factors = Factors("level (cm/s),factor", "1,3", "20,3", "60,0.5", "70,0.001");

        Run($"amplified-hazard --curves {PowerLawCurve()} --factors {factors} --levels 30");

        Near.Relative(PowerLaw(10) - PowerLaw(60), Table("curves")["probability"][0], 0.001);
    }

    [Fact]
    public void BeyondEitherEnd_ThereIsNoValue_AndAWarning()
    {
        string curve = Curve("15,0.2", "30,0.05", "50,0.01");

        var outcome = Run($"amplified-hazard --curves {curve} --factors {FactorOfOne()} --probabilities 50%,5%,0.5%");

        var sites = Table("sites");
        string[] empty = ["motion_50pct", "motion_0.5pct", "probability_5lower", "probability_6upper"];
        Assert.All(empty, name => Assert.Equal(double.NaN, sites[$"{name}_30y"][0]));
        Assert.All(empty, name => Says(outcome.Errors, $"{name}_30y lies be"));
        Near.Relative(30, sites["motion_5pct_30y"][0], 1e-4);
        Assert.Equal(["curve's end"], sites.Texts("flag"));
    }

    [Fact]
    public void BeyondATablesLevels_TheEdgeIsHeld_AndFlaggedWhereThatMatters()
    {
        string factors = Factors("level (cm/s),factor", "1,3", "5,3", "20,2");

        Run($"amplified-hazard --curves {PowerLawCurve()} --factors {factors} --levels 9,100");

        Near.Relative([PowerLaw(3), PowerLaw(50)], Table("curves")["probability"], 0.001);
        Assert.Equal(["sound", "level held"], Table("curves").Texts("flag"));
    }

    [Fact]
    public void Intensity_IsReadInAnyUsualSpelling()
    {
        const string Spellings =
            "5-,5弱,震度５弱,5 Lower,lower 5,5L,5-lower,5_weak,4.5,6+,6強,６＋,6 upper,6U,6plus,6.0";

        Run($"amplified-hazard --curves {PowerLawCurve()} --factors {FactorOfOne()} --intensities {Spellings}");

        var mapped = Table("sites").Header.Where(name => name.Contains("probability"));
        Assert.Equal(["probability_5lower_30y", "probability_6upper_30y"], mapped);
    }

    /// <summary>The levels solve Fujimoto and Midorikawa's quadratic.</summary>
    [Fact]
    public void ProbabilityOfAnIntensity_IsThatOfItsPgv()
    {
        static double PgvOf(double intensity) =>
            Math.Pow(10, (2.603 - Math.Sqrt(2.603 * 2.603 - 4 * 0.213 * (intensity - 2.002))) / (2 * 0.213));

        var outcome = Run($"amplified-hazard --curves {PowerLawCurve()} --factors {FactorOfOne()} --intensities 5+,7");

        Near.Relative(PowerLaw(PgvOf(5)), outcome["probability_5upper_30y"], 0.001);
        Near.Relative(PowerLaw(PgvOf(6.5)), outcome["probability_7_30y"], 0.001);
    }

    [FactWith(Need.SharedData)]
    public void OpenQuakesAmplifiedCurve_IsMatched_AndTheStepThatItDropsIsWorthThreePerCent()
    {
        double[] expected =
        [
            .. File.ReadLines(Repository.Shared("hazard/hazard_curve_expected.csv")).Select(double.Parse),
        ];
        int count = expected.Count(probability => probability > 1e-4);
        string[] command = Split(
            $"""
            amplified-hazard --curves {Repository.Shared("hazard/hazard_curve.csv")} --measure pga
            --factors {Repository.Shared("hazard/amplification.csv")} --levels 0.001:2:50
            """
        );

        Says(Run($"{command}").Errors, "SA(0.3 s), and is taken for PGA");
        Near.Relative(expected[..count], Table("curves")["probability"][..count], 0.002);

        Run($"{command} --tail keep");
        Assert.InRange(Table("curves")["probability"][count - 1] / expected[count - 1], 1.025, 1.035);
    }

    /// <summary>Each probability is a share of the one before.</summary>
    private static (double Level, double Probability)[] CurveOfFalls(double[] shares, bool startsAtZero)
    {
        double LevelOf(int index) => index == 0 && startsAtZero ? 0 : Math.Pow(1.7, index);

        return [.. shares.Select((_, i) => (LevelOf(i), shares[..(i + 1)].Aggregate((all, next) => all * next)))];
    }

    /// <summary>Bazzurro and Cornell (2004), for <see cref="PowerLawFactor"/> and a sigma in log10.</summary>
    private static double ClosedForm(double level, double sigma)
    {
        const double Power = 1 - 0.25;
        double onRock = Math.Pow(level / Math.Pow(10, 0.5), 1 / Power);
        return PowerLaw(onRock) * Math.Exp(Math.Pow(Slope * sigma * Math.Log(10) / Power, 2) / 2);
    }
}
