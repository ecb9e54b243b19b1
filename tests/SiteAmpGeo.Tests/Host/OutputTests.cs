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
        var band = info["bands"]![0]!;

        Assert.Equal(
            ["COG", "fp", "Hz", "yes"],
            new[]
            {
                info["metadata"]!["IMAGE_STRUCTURE"]!["LAYOUT"],
                band["description"],
                band["unit"],
                info["metadata"]![""]!["SITEAMP_SYNTHETIC"],
            }.Select(node => $"{node}")
        );
        Assert.Equal(-9999, (double)band["noDataValue"]!);
    }

    [Fact]
    public void RunJson_HoldsTheResolvedOptionsAndTheInputsHash()
    {
        var outcome = Run($"kriging --stations {Stations} --value alf");
        var record = JsonNode.Parse(File.ReadAllText($"{Out}/run.json"))!;

        Assert.Equal(1, (int)record["format"]!);
        Assert.Equal("auto", $"{record["steps"]![0]!["options"]!["variogram"]}");
        Assert.Equal(outcome["loo_rmse"], (double)record["steps"]![0]!["summary"]!["loo_rmse"]!);
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Stations))),
            $"{record["inputs"]![0]!["sha256"]}"
        );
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
        Run($"kriging --stations {Stations} --value alf");
        Exec($"ogr2ogr -update -nln mine {Out}/results.gpkg {Repository.Sample("chugoku-shikoku/districts.geojson")}");
        int mine = Query("select name from mine").Rows.Length;
        Write("out/notes.txt", "mine");

        Run($"kriging --stations {Stations} --value ra");
        Run($"kriging --stations {Stations} --value ra");
        Assert.Equal(
            [mine, 250],
            [Query("select name from mine").Rows.Length, Query("select station from stations").Rows.Length]
        );
        Assert.Equal("mine\n", File.ReadAllText($"{Out}/notes.txt"));
        Assert.DoesNotContain(Directory.GetFileSystemEntries(Out).Select(Path.GetFileName), name =>
            name!.Contains("alf") || name.Contains("gpkg-") || name.StartsWith('.')
        );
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
        Says(Run($"{Probe} {SmallGrid}").Errors, "value.qml had been changed");
        Assert.Equal("my colours\n", File.ReadAllText($"{Out}/kept/1/value.qml.bak"));
    }

    [Fact]
    public void AnOutputOfALaterFormat_IsLeftAlone()
    {
        Run($"{Probe} {SmallGrid}");
        Write("out/run.json", File.ReadAllText($"{Out}/run.json").Replace("\"format\": 1", "\"format\": 99"));
        Refused($"{Probe} {SmallGrid}", "newer SiteAmpGeo");
    }
}
