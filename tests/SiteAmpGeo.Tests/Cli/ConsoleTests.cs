using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace SiteAmpGeo.Tests;

/// <summary>What a run prints by default, and what it leaves to the report and to --verbose.</summary>
public class ConsoleTests : Sandbox
{
    private const string Variogram = "alf: given variogram";
    private const string Masked = "from a station are left empty";

    private static readonly string Stations = Repository.Sample("chugoku-shikoku/stations.csv");

    public static TheoryData<string> Samples => QgisTests.Samples;

    [Theory]
    [MemberData(nameof(Samples))]
    public void ASample_Warns_OnlyIfItSaysThatItIsThereToTeach(string project)
    {
        bool teaches = File.ReadAllText(Repository.Sample(project)).Contains("# This sample is here to teach");

        string printed = RunSample(project).Errors;

        Assert.True(teaches == printed.Contains("warning: "), printed);
    }

    [Fact]
    public void TheFirstSample_PrintsADozenShortLines()
    {
        string[] lines = Lines(RunSample("hazard-zoning.toml").Errors);

        Assert.InRange(lines.Length, 8, 12);
        Assert.All(lines[..^1], line => Assert.InRange(line.Length, 1, 100));
        Says(lines[^2], "the map shows clear spatial skill");
        Says(lines[^1], "report.html", "map.qgz");
    }

    [Fact]
    public void TheScenarioSample_KeepsItsAssumptionsInSight() =>
        Says(
            RunSample("scenario-earthquake.toml").Errors,
            "note: [terms] Left out: ",
            "With no event_type, the depth chose",
            "note: [surface] The fit's records are 0.903 times Kanno's motion"
        );

    [Fact]
    public void AProject_PrintsALineForEachStepAndThenTheVerdicts_AndEachWarningOnce()
    {
        var outcome = Succeeded(Siteamp($"run {TwoKrigings()} --out {Out}"));

        string[] lines = Lines(outcome.Output);
        Assert.Equal(["[a] Computed alf.", "[b] Computed alf."], lines[1..3]);
        Assert.Matches(@"^\[a\] alf: the map shows \w+ spatial skill\.$", lines[3]);
        Assert.DoesNotContain(Variogram, outcome.Text);
        Assert.StartsWith("warning: [a, b] alf: ", Lines(outcome.Errors).Single(line => line.Contains("SYN058")));
        Assert.StartsWith("note: [a, b] ", Lines(outcome.Errors).Single(line => line.Contains(Masked)));

        var record = JsonNode.Parse(File.ReadAllText(In("out/run.json")))!;
        Assert.Equal(2, record["warnings"]!.AsArray().Count(warning => $"{warning}".Contains("SYN058")));
        Says($"{record["steps"]![0]!["notes"]}", Variogram, Masked);
        Says(XDocument.Load(In("out/report.html")).Root!.Value, Variogram, Masked, "for the plain mean");
    }

    [Fact]
    public void Verbose_AddsEveryFindingAndTheSummaries()
    {
        var outcome = Succeeded(Siteamp($"run --verbose {TwoKrigings()} --out {Out}"));

        Says(outcome.Output, "Distances are measured in", $"[b] {Variogram}", "for the plain mean", "stations = 250");
        Says(outcome.Errors, Masked, "SYN058");
    }

    [Fact]
    public void ASingleCommand_PrintsItsFindingsInFull_AndTheRisksOnStandardError()
    {
        var outcome = Succeeded(
            Siteamp(
                $"""
                kriging --stations {Stations} --value alf --transform log10 --cell 10km --out {Out}
                --variogram matern --partial-sill 0.0167 --range 11km --nugget 0.0013
                """
            )
        );

        Says(outcome.Output, "Distances are measured in", Variogram, "for the plain mean");
        Says(outcome.Errors, Masked, "SYN058");
    }

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private string TwoKrigings()
    {
        string Step(string id) =>
            $"""
                [[step]]
                id = "{id}"
                estimator = "kriging"
                stations = '{Stations}'
                value = "alf"
                transform = "log10"
                variogram = "matern"
                partial-sill = 0.0167
                range = "11km"
                nugget = 0.0013
                """;

        return Write("two.toml", $"version = 1\ncell = \"10km\"\n{Step("a")}\n{Step("b")}");
    }
}
