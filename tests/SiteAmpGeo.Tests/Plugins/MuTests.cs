namespace SiteAmpGeo.Tests;

/// <summary>Equation 3's mu, from the records through the fit to the map.</summary>
public class MuTests : MethodSandbox
{
    private const string Source = "--mw 6 --epicentre 133,34 --depth-km 10 --extent 132.9,33.9,133.1,34.1";

    private string Site => Write("site.csv", "lon,lat,avs30,sr0,rock,rock2 (m/s)\n133,34,100,20,20,0.2");

    [Theory]
    [InlineData(0.3)]
    [InlineData(3)]
    public void TheChain_ReproducesItsOwnRecords(double scale)
    {
        var sample = Csv.Read(Repository.Sample("scenario/flatfile.csv"));
        var rows = sample.Rows.Zip(sample["pgv"], (row, pgv) => $"{string.Join(',', row)},{pgv * scale}");
        var scaled = rows.Prepend(string.Join(',', sample.Header).Replace("pgv", "unscaled") + ",pgv");
        var misses = MissesOfChain(WriteLines("flatfile.csv", scaled), "pgv");

        Assert.Equal(0, misses.WithMu, 0.02);
        Assert.True(Math.Abs(misses.WithoutMu) > 0.3);
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("ngasub-japan", "pgv", -0.04, -0.49)]
    [InlineData("shakemap-japan", "pga", -0.09, 0.13)]
    public void RealRecords_AreReproducedAsTheManualSays(string name, string measure, double with, double without)
    {
        var misses = MissesOfChain(Repository.Shared($"flatfiles/{name}.csv"), measure);
        Near.Absolute([with, without], [misses.WithMu, misses.WithoutMu], 0.005);
    }

    [Theory]
    [InlineData(-0.3, "sr0", "auto", true, "0.501 times Kanno's motion")]
    [InlineData(-0.3, "sr0", "auto", true, "lowers the map")]
    [InlineData(0.3, "rock", "auto", false, "the map is too low")]
    [InlineData(0.3, "rock", "apply", true, null)]
    [InlineData(0.3, "sr0", "omit", false, null)]
    [InlineData(0.05, "sr0", "auto", true, null)]
    [InlineData(0.05, "rock2", "auto", false, null)]
    public void Mu_CorrectsKannosMotion_BeforeTheFactor(
        double mu,
        string motion,
        string use,
        bool isApplied,
        string? warning
    )
    {
        var outcome = Apply($"--fit {Fit(mu)} --motion {motion} --mu {use}");

        // At AVS30 100, log F = 0.6 - 0.2 log Sr.
        double logSr = Math.Log10(20) + (isApplied ? mu : 0);
        Assert.Equal(0.6 + 0.8 * logSr, Math.Log10(Table("points")["motion"][0]), 1e-12);
        Assert.Equal(isApplied, (bool)outcome.Json["mu_applied"]!);
        Assert.Equal(warning is not null, outcome.Errors.Contains("warning"));
        Says(outcome.Errors, warning ?? "");
    }

    [Theory]
    [InlineData("kanno", true)]
    [InlineData("si-midorikawa", false)]
    public void AGeoTiff_TellsWhoseMotionItIs(string model, bool isApplied)
    {
        RunInto("m", $"ground-motion {Arguments(Source)} --model {model} --type crustal");
        var outcome = Run($"amplitude-dependent --fit {Fit(0.3)} --soil 200 --motion {In("m/pgv.tif")}");
        Assert.Equal(isApplied, (bool)outcome.Json["mu_applied"]!);
    }

    [Theory]
    [InlineData("pgv", false)]
    [InlineData("sa_0.1", true)]
    public void ThePresetsMu_IsAppliedOnlyWhereItRaisesTheMotion(string measure, bool isApplied)
    {
        var outcome = Apply($"--preset ngasub-japan --motion sr0", measure);
        Assert.Equal(isApplied, (bool)outcome.Json["mu_applied"]!);
    }

    [Fact]
    public void AFitWithoutMu_Opens_AndSaysSo()
    {
        string fit = Repository.At("tests/fixtures/format-1/fit.csv");
        Says(Apply($"--fit {fit} --motion sr0").Errors, "has no mu");
        Refused($"amplitude-dependent --fit {fit} --soil 200 --motion sr0 --mu apply --at {Site}", "no mu to apply");
    }

    [Fact]
    public void AFitWithHalfARange_HoldsAndMarksThatEnd()
    {
        var outcome = Apply($"--fit {Fit(0, ranges: ",600,,10")} --motion rock");
        Says(outcome.Errors, "AVS30 up to 600, and up to 10 cm/s");
        Assert.Equal([3], Table("points")["range"]);
    }

    [Fact]
    public void AFitsGround_IsReadInAnyCase()
    {
        Apply($"--fit {Fit(0, ground: "VS400")} --motion rock");
        Near.Relative(Math.Pow(4, 0.852), Table("points")["linear_factor"][0], 1e-12);
    }

    [Fact]
    public void TypedCoefficients_AreOverTheGroundThatIsGiven()
    {
        string[] typed = ["--coefficients", "2.367,-0.852,0,0", "--measure", "pgv", "--reference-vs", "600"];
        var outcome = Run($"amplitude-dependent {typed} --soil avs30 --motion rock --at {Site}");

        Says(outcome.Errors, "taken to be over vs600");
        Near.Relative(Table("points")["linear_factor"], Table("points")["factor"], 1e-12);
    }

    [Fact]
    public void ASoilIndexThatIsNotTheFits_IsRefused() =>
        Refused($"amplitude-dependent --fit {Fit(0)} --soil-index sn --soil 200 --motion 5 --at {Site}", "for AVS30");

    private static double[] LogRatios(double[] observed, double[] predicted) =>
        [.. observed.Zip(predicted, (truth, estimate) => Math.Log10(truth / estimate)).Where(double.IsFinite)];

    private string Fit(double mu, string ranges = "100,600,1,100", string ground = "vs400")
    {
        string header = File.ReadLines(Repository.At("tests/fixtures/format-1/fit.csv")).First();
        string row = $"1,pgv,avs30,{ground},2.6,-1,-0.8,0.3,0.2,{ranges},0,0,0,0,0,0,0,0,0,0,made-up numbers,yes";
        return Write("fit.csv", $"{header},mu\n{row},{mu}");
    }

    private Outcome Apply(FormattableString options, string measure = "pgv") =>
        Run($"amplitude-dependent {Split(options)} --measure {measure} --reference-vs 400 --soil avs30 --at {Site}");

    /// <summary>The mean of log10(observed / predicted), from the records' own sr0 and avs30.</summary>
    private (double WithMu, double WithoutMu) MissesOfChain(string flatfile, string measure)
    {
        var terms = Run($"region-sector --flatfile {flatfile} --measure {measure}");
        var records = Table("records");
        RunInto("f", $"amplitude-fit --records {Out}/records.csv --resamples 50");
        Assert.Equal(terms["mu"], Csv.Read(In("f/fit.csv"))["mu"][0], 1e-9);

        var rows = records["avs30"].Zip(records["sr0"], (avs30, sr0) => $"133,34,{avs30},{sr0}");
        string points = WriteCsv("points.csv", "lon,lat,avs30,sr0", rows);
        return (MeanMiss("auto"), MeanMiss("omit"));

        double MeanMiss(string use)
        {
            Run($"amplitude-dependent --fit {In("f/fit.csv")} --soil avs30 --motion sr0 --mu {use} --at {points}");
            return LogRatios(records["observed"], Table("points")["motion"]).Average();
        }
    }
}
