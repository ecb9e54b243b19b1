using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SiteAmpGeo.Cli;

namespace SiteAmpGeo.Tests;

/// <summary>What a newcomer sees first: in help, in dialogs and in the layer panel.</summary>
public class HelpTests : Sandbox
{
    private const int MostFirstOptions = 8;
    private const int LongestLabel = 35;

    [Fact]
    public void KrigingsHelp_BeginsWithFiveOptions_AndStillHasAllTheRest()
    {
        string help = Succeeded(Siteamp($"kriging --help")).Output;

        Assert.Equal(["--stations", "--value", "--out", "--cell", "--region"], Terms(help, "Options"));
        Assert.Contains("--nugget", Terms(help, "Advanced options"));
        Assert.Contains("--input-crs", Terms(help, "Advanced settings of a run"));
        Assert.Contains("--json", Terms(help, "Options of every command"));
    }

    [Theory]
    [InlineData("hvsr", "--cell", "Advanced settings of a run")]
    [InlineData("spectrum-at", "--at", "Options")]
    [InlineData("probe", "--fault", "Options")]
    public void AnOption_IsWhereItsEstimatorNeedsIt(string estimator, string option, string heading)
    {
        string help = Succeeded(Siteamp($"{estimator} --help --plugins {Repository.FaultyPlugin}")).Output;

        Assert.Contains(option, Terms(help, heading));
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("list")]
    public void Estimators_AreListedByTask_AndAStrangersAmongTheOthers(string command)
    {
        string listed = Succeeded(Siteamp($"{command} --plugins {Repository.FaultyPlugin}")).Output;

        Assert.Equal(["kriging", "spectrum-at", "zoning"], Terms(listed, "Maps and zones"));
        Assert.Contains("probe", Terms(listed, "Other estimators"));
    }

    [Fact]
    public void EachOfOurEstimators_HasATask_AShortFirstScreen_AndShortDistinctLabels()
    {
        var catalogue = Siteamp($"list --json").Json;

        Assert.All(catalogue["estimators"]!.AsArray(), estimator =>
        {
            var options = estimator!["options"]!.AsArray();
            var labels = options.Select(option => $"{option!["label"]}").ToList();
            Assert.NotEqual("other", (string?)estimator["task"]);
            Assert.InRange(options.Count(option => !(bool)option!["advanced"]!), 1, MostFirstOptions);
            Assert.DoesNotContain(options, option => (bool)option!["advanced"]! && (bool)option["required"]!);
            Assert.DoesNotContain(labels, label => label.Length > LongestLabel);
            Assert.Distinct(labels);
        });
    }

    [Fact]
    public void TheJsonList_StaysEnglish() =>
        Assert.Equal(Siteamp($"list --json").Output, Siteamp($"list --json --language ja").Output);

    [Fact]
    public void Help_WrapsToTheTerminal_WithJapaneseAsTwoColumns()
    {
        HelpRow[] rows =
        [
            new("--a", "one two three four five six"),
            new("--bb", "観測点の値を地図にする。値は列で選ぶ。"),
        ];

        var lines = HelpTable.Lines([new HelpSection("Options", rows)], width: 31);

        string[] expected =
        [
            "Options:",
            "  --a   one two three four",
            "        five six",
            "  --bb  観測点の値を地図にす",
            "        る。値は列で選ぶ。",
        ];
        Assert.Equal(expected, lines);
    }

    [Theory]
    [MemberData(nameof(QgisTests.Samples), MemberType = typeof(QgisTests))]
    public void EachSamplesLayers_DifferInTheirFirstThreeWords(string project)
    {
        RunSample(project);

        var layers = JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "run.json")))!["layers"]!.AsArray();
        Assert.Distinct(layers.Select(layer => string.Join(' ', $"{layer!["title"]}".Split(' ').Take(3))));
    }

    /// <summary>The first word of each line under a heading.</summary>
    private static string[] Terms(string help, string heading)
    {
        string section = Regex.Match(help.ReplaceLineEndings("\n"), $"(?m)^{heading}:\n((?:  .*\n)+)").Groups[1].Value;
        return [.. Regex.Matches(section, @"(?m)^  (\S+)").Select(match => match.Groups[1].Value)];
    }
}
