using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>A project's paths that start with {data}.</summary>
public class DataFolderTests : ProbeSandbox
{
    private const string Step = "[[step]]\nestimator = 'probe'\ntable = '{data}/t*.csv'";
    private const string Download = "download = 'Get t.csv from the agency.'";

    private static string[] Plugins => Probe[1..];

    [Fact]
    public void TheCommandLine_OutranksTheKey_AndEachIsRelativeToItsOwnPlace()
    {
        Write("study/near/t.csv", "v\n1");
        Write("髙松, #2/t.csv", "v\n2");
        string project = Project($"data = 'near'\n{Step}");
        string relative = Path.GetRelativePath(Environment.CurrentDirectory, In("髙松, #2"));

        Run($"run {project} {Plugins}");
        Assert.Equal([1], Table("probe_table")["v"]);

        var outcome = Run($"run {project} {Plugins} --data {relative}/");
        var record = JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "run.json")))!;
        Assert.Equal([2], Table("probe_table")["v"]);
        Assert.Equal(In("髙松, #2"), (string)record["settings"]!["data"]!);
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Fact]
    public void ItServesInSettingsAndLists_ButATitleStaysText()
    {
        const string Header = "site,thickness_m,vs,density";
        string folder = In("download");
        Write("download/a.csv", $"{Header}\nA,20,200,1.8\nA,0,3000,2.6");
        Write("download/b.csv", $"{Header}\nB,10,200,1.8\nB,0,3000,2.6");
        Write("download/points.csv", "lon,lat\n133,34");
        string project = Project(
            """
            title = '{data}/title'
            at = '{data}/points.csv'
            out = '{data}/results'
            [[step]]
            estimator = 'probe'
            """
        );
        Succeeded(Siteamp($"run {project} {Plugins} --data {folder}"));
        Says(File.ReadAllText(In("download/results/report.html")), "{data}/title");

        Project("[[step]]\nid = 't'\nestimator = 'transfer-function'\nprofiles = ['{data}/a.csv', '{data}/b.csv']");
        Assert.Equal(2, Run($"run {project} --data {folder}")["sites"]);
    }

    [Fact]
    public void AMissingFolderOrFile_IsNamed_WithWhatToDownload()
    {
        string project = Project($"{Download}\n{Step}");
        string nowhere = In("nowhere");

        Refused($"run {project} {Plugins}", "line 5: table", "--data FOLDER", "Get t.csv from the agency.");
        Refused($"run {project} {Plugins} --data {Folder}", "There is no file", "Get t.csv from the agency.");
        Refused($"run {project} {Plugins} --data {nowhere}", $"--data: there is no folder {nowhere}");
        Refused($"run {project} {Plugins} --data {project}", "is a file");
    }

    [Fact]
    public void AFolderThatNoPathUses_IsNamed()
    {
        Write("study/t.csv", "v\n1");
        string project = Project("[[step]]\nestimator = 'probe'\ntable = 't.csv'");

        Says(Run($"run {project} {Plugins} --data {Folder}").Errors, "--data has no effect");
    }

    [Fact]
    public void ARealFolderOfThatName_StillServes()
    {
        Write("study/{data}/t.csv", "v\n3");
        string project = Project(Step);

        Run($"run {project} {Plugins}");

        Assert.Equal([3], Table("probe_table")["v"]);
    }

    [Fact]
    public void Init_WritesAndNamesEachStudyOfRealData_WhichSaysWhatToDownload()
    {
        string start = In("start");

        string printed = Succeeded(Siteamp($"init {start}")).Output;

        foreach (
            string shipped in Exec($"git ls-files studies/*.toml").Split('\n', StringSplitOptions.RemoveEmptyEntries)
        )
        {
            string study = Path.Combine(start, "studies", Path.GetFileName(shipped));
            Says(printed, $"siteamp run {study} --data FOLDER");
            Refused($"run {study}", "--data FOLDER", "\nerror: ");
        }
    }

    private string Project(string text) => Write("study/p.toml", $"version = 1\n{text}");
}
