namespace SiteAmpGeo.Tests;

public class ProjectTests : Sandbox
{
    private static readonly string Stations = Repository.Sample("chugoku-shikoku/stations.csv");

    private static readonly string Study = $"""
        version = 1
        cell = "5km"

        [[step]]
        id = "k"
        estimator = "kriging"
        stations = '{Stations}'
        value = "alf"
        transform = "log10"

        [[step]]
        id = "z"
        estimator = "zoning"
        surface = "@k.alf"
        breaks = [2, 3]
        threshold = 3
        """;

    [Fact]
    public void Steps_GiveWhatTwoCommandsGive()
    {
        string first = In("first");
        Succeeded(Siteamp($"kriging --stations {Stations} --value alf --transform log10 --cell 5km --out {first}"));
        Run($"zoning --surface {first}/alf.tif --breaks 2,3 --threshold 3");
        var zones = Cells("zone");
        double[] chances = FiniteValues("exceedance");
        string project = Write("study.toml", Study);

        Run($"run {project}");

        Assert.Equal(zones, Cells("z_zone"));
        Near.Absolute(chances, FiniteValues("z_exceedance"), 1e-6);
    }

    [Theory]
    [InlineData("transform =", "tranform =", "line 9", "Did you mean 'transform'?")]
    [InlineData("cell =", "cel =", "line 2", "Did you mean 'cell'?")]
    [InlineData("\"zoning\"", "\"zonning\"", "line 11", "Did you mean 'zoning'?")]
    [InlineData("@k.alf", "@k.alg", "line 14", "Did you mean 'alf'?")]
    [InlineData("@k.alf", "@z.zone", "line 14", "not an earlier step")]
    [InlineData("@k.alf", "@k.stations", "line 14", "kind table")]
    [InlineData("[2, 3]", "[3, 2]", "line 15", "must rise")]
    [InlineData("\"log10\"", "\"ln\"", "line 9", "Choose from none, log10")]
    [InlineData("\"alf\"", "\"alf\"\ncell = 1", "line 9", "top of the file")]
    [InlineData("\"5km\"", "5km", "line 2", "not valid TOML")]
    [InlineData("stations.csv", "station.csv", "line 7", "Did you mean 'stations.csv'?")]
    [InlineData("version = 1", "version = 2", "line 1", "Update the tool")]
    [InlineData("version = 1", "", "study.toml", "version = 1")]
    [InlineData("id = \"z\"", "id = \"k\"", "line 11", "same id")]
    public void AFault_GetsItsLineAndACure(string right, string wrong, string line, string cure)
    {
        string project = Write("study.toml", Study.Replace(right, wrong));

        Refused($"run {project}", line, cure);
    }

    [Fact]
    public void EveryFault_IsReportedBeforeAnythingRuns()
    {
        string twiceMisspelt = Study.Replace("transform =", "trasform =").Replace("threshold", "treshold");
        string project = Write("study.toml", twiceMisspelt);

        var outcome = Attempt($"run {project}");

        string[] messages = outcome.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(2, messages.Length);
        Says(outcome.Errors, "line 9", "line 16");
    }

    [Fact]
    public void PathsAreRelativeToTheProject_AndFlagsOverrideIt()
    {
        File.Copy(Stations, In("here.csv"));
        string project = Write("study.toml", Study.Replace(Stations, "here.csv"));
        string point = Write("p.csv", "lon,lat\n133,34.5");

        Succeeded(Siteamp($"run {project} --at {point}"));

        var points = Csv.Read(In("out/study/points.csv"));
        Assert.Single(points["z_zone"], zone => zone is 1 or 2 or 3);
    }

    private double[] FiniteValues(string band) => [.. Cells(band).Select(cell => cell.Value).Where(double.IsFinite)];
}
