using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

public class IdleOptionTests : MethodSandbox
{
    private const string Krige = "kriging --value v --variogram exponential --partial-sill 1 --range 9km --stations";
    private const string Quake = "ground-motion --mw 6 --epicentre 135,35 --depth-km 10";
    private const string Fault = "--fault-start 135,35 --strike 0 --dip 90 --length-km 9 --width-km 9 --top-km 1";

    private string Points => WriteCsv("points.csv", "site,lon,lat,v", "A,135,35,1", "B,135.1,35,2", "C,135,35.1,4");

    private string Log => WriteCsv("log.csv", "thickness,vs,density", "30,200,1.8", ",600,2");

    [Theory]
    [InlineData($"{Krige} POINTS --smoothness 1.5", "--smoothness has no effect. Only the Matern")]
    [InlineData($"{Krige} POINTS --choose-by likelihood", "--choose-by has no effect")]
    [InlineData($"{Krige} POINTS --drift-transform log10", "--drift-transform has no effect. That needs the option")]
    [InlineData("peak-frequency --fp 1 --preset chugoku-shikoku --bins 5 --ra-column r", "--ra-column and --bins have")]
    [InlineData($"ground-motion --mw 7 {Fault} --type crustal --depth-km 5", "--depth-km has no effect")]
    [InlineData("amplitude-dependent --soil 200 --motion 9 --preset fujimoto-midorikawa --mu omit", "--mu has no")]
    [InlineData("zoning --surface v --breaks 2 --min-area 1 --contours 3", "--min-area and --contours have no effect")]
    [InlineData($"{Quake} --max-distance 5km", "--max-distance has no effect")]
    [InlineData($"{Quake} --block-size 5km", "--block-size has no effect")]
    public void AnOptionWithNoEffect_IsNamed(string command, string warning)
    {
        string[] arguments = [.. Arguments(command).Select(word => word == "POINTS" ? Points : word)];

        Says(Run($"{arguments} --at {Points}").Errors, warning);
    }

    [Fact]
    public void Defaults_AndSettingsThatHaveAnEffect_AreNotNamed()
    {
        var outcome = Run($"{Arguments(Krige)} {Points} --at {Points} --max-distance 5km --block-size 5km");

        Assert.DoesNotContain("no effect", outcome.Errors);
    }

    [Fact]
    public void SettingsOfAMap_AreNamed_WhereNoStepMakesASurface()
    {
        var outcome = Run($"transfer-function --profiles {Log} --cell 1km --extent 135,35,136,36 --top-motion outcrop");

        Says(outcome.Errors, "--cell and --extent have no effect", "--top-motion has no effect");
    }

    [Fact]
    public void Points_AreNamed_WhereTheSitesComeFromAnotherTable()
    {
        string sites = WriteCsv("sites.csv", "site,lon,lat", "log,135,35");

        Says(Run($"soil-indices --profiles {Log} --sites {sites} --at {Points}").Errors, "--at has no effect");
    }

    [Fact]
    public void InAProject_OneStepThatUsesASetting_IsEnough_AndTheLineIsGiven()
    {
        string project = Write(
            "study.toml",
            $"""
            version = 1
            at = '{Points}'
            block-size = "5km"
            [[step]]
            estimator = "peak-frequency"
            fp = 1
            preset = "chugoku-shikoku"
            [[step]]
            estimator = "soil-indices"
            profiles = '{Log}'
            sites = '{WriteCsv("sites.csv", "site,lon,lat", "log,135,35")}'
            """
        );

        string errors = Run($"run {project}").Errors;

        Says(errors, "line 3: block-size has no effect");
        Assert.DoesNotContain("at has no effect", errors);
    }

    [Fact]
    public void AColumnWithoutItsTable_IsNamed_WithNoDeclaration()
    {
        var given = new OptionSet(typeof(Strangers)).Read([new RawOption("weight", ["w"])], "step", []);

        string warning = Assert.Single(IdleOptions.OfStep(given, new RunContext()));

        Says(warning, "--weight has no effect", "'stations'");
    }

    [Fact]
    public void OnlyWith_MustNameAnOption() =>
        Assert.Throws<NotSupportedException>(() => new OptionSet(typeof(Mistaken)));

    public sealed record Strangers
    {
        [Option("A table.")]
        public Table? Stations { get; init; }

        [Option("Its column.", ColumnOf = nameof(Stations))]
        public string? Weight { get; init; }
    }

    public sealed record Mistaken
    {
        [Option("A number.", OnlyWith = "Nothing")]
        public double Size { get; init; }
    }
}
