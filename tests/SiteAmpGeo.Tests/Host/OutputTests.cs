using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

public class OutputTests : ProbeSandbox
{
    private static readonly string Stations = Repository.Sample("chugoku-shikoku/stations.csv");

    [Fact]
    public void ARaster_IsCloudOptimized_WithItsNameUnitAndNoData()
    {
        Run($"kriging --stations {Stations} --value fp --unit Hz");

        var info = RasterInfo("fp");
        var metadata = info["metadata"]!;
        Assert.Equal("COG", (string?)metadata["IMAGE_STRUCTURE"]!["LAYOUT"]);
        Assert.Equal("yes", (string?)metadata[""]!["SITEAMP_SYNTHETIC"]);

        var band = info["bands"]![0]!;
        Assert.Equal("fp", (string?)band["description"]);
        Assert.Equal("Hz", (string?)band["unit"]);
        Assert.Equal(-9999, (double)band["noDataValue"]!);
    }

    [Fact]
    public void RunJson_HoldsTheResolvedOptionsAndTheInputsHash()
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Stations)));

        var outcome = Run($"kriging --stations {Stations} --value alf");

        var record = JsonNode.Parse(File.ReadAllText($"{Out}/run.json"))!;
        var step = record["steps"]![0]!;
        Assert.Equal(1, (int)record["format"]!);
        Assert.Equal("auto", (string?)step["options"]!["variogram"]);
        Assert.Equal(outcome["loo_rmse"], (double)step["summary"]!["loo_rmse"]!);
        Assert.Equal(hash, (string?)record["inputs"]![0]!["sha256"]);
    }

    [Fact]
    public void BadInput_LeavesEarlierOutputsAsTheyWere()
    {
        Run($"kriging --stations {Stations} --value alf");

        Refused($"kriging --stations {Stations} --value alff", "no column 'alff'", "Did you mean 'alf'?");
    }

    [Fact]
    public void ARerun_LeavesNothingStale_AndKeepsTheUsersLayerAndFiles()
    {
        string districts = Repository.Sample("chugoku-shikoku/districts.geojson");
        Run($"kriging --stations {Stations} --value alf");
        Exec($"ogr2ogr -update -nln mine {Out}/results.gpkg {districts}");
        int myRows = Query("select name from mine").Rows.Length;
        string myNotes = Write("out/notes.txt", "mine");

        Run($"kriging --stations {Stations} --value ra");
        Run($"kriging --stations {Stations} --value ra");

        Assert.Equal(myRows, Query("select name from mine").Rows.Length);
        Assert.Equal(250, Query("select station from stations").Rows.Length);
        Assert.Equal("mine\n", File.ReadAllText(myNotes));

        string[] names = [.. Directory.GetFileSystemEntries(Out).Select(path => Path.GetFileName(path))];
        Assert.DoesNotContain(names, name => name.Contains("alf"));
        Assert.DoesNotContain(names, name => name.Contains("gpkg-"));
        Assert.DoesNotContain(names, name => name.StartsWith('.'));
    }

    [Fact]
    public void AFileThatIsNotOurs_IsNeverReplaced()
    {
        Write("out/value.tif", "mine");

        Refused($"{Probe} {SmallGrid}", "value.tif was not written by SiteAmpGeo");
    }

    [Fact]
    public void AnInput_IsNeverReplaced()
    {
        Run($"{Probe} {SmallGrid}");

        Refused($"{Probe} --surface {Out}/value.tif", "is an input of this run");
    }

    [Fact]
    public void OurFileThatTheUserEdited_IsKept()
    {
        Run($"{Probe} {SmallGrid}");
        Write("out/value.qml", "my colours");

        var rerun = Run($"{Probe} {SmallGrid}");

        Says(rerun.Errors, "value.qml had been changed");
        Assert.Equal("my colours\n", File.ReadAllText($"{Out}/kept/1/value.qml.bak"));
    }

    [Fact]
    public void AnOutputOfALaterFormat_IsLeftAlone()
    {
        Run($"{Probe} {SmallGrid}");
        string record = File.ReadAllText($"{Out}/run.json");
        Write("out/run.json", record.Replace("\"format\": 1", "\"format\": 99"));

        Refused($"{Probe} {SmallGrid}", "newer SiteAmpGeo");
    }
}
