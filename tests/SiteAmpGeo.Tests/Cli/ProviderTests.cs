using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>The Processing provider, installed from its zip into a fresh profile of a real QGIS.</summary>
public class ProviderTests : QgisSandbox
{
    private static string Stations => Repository.Sample("chugoku-shikoku/stations.csv");

    [FactWith(Need.Qgis)]
    public void EveryEstimator_IsAnAlgorithm_AStrangersToo()
    {
        var estimators = Siteamp($"list --json").Json["estimators"]!.AsArray();
        string[] names = [.. estimators.Select(estimator => (string)estimator!["name"]!), "run", "probe"];
        string[] algorithms = [.. names.Select(name => $"siteamp:{name}\t")];
        PluginFolder = Repository.FaultyPlugin;

        var listed = Succeeded(QgisProcess($"list"));

        Says(listed.Output, algorithms);
    }

    [FactWith(Need.Qgis)]
    public void AnAlgorithm_GivesWhatTheCommandGives()
    {
        string drift = Repository.Sample("chugoku-shikoku/avs30.tif");
        string region = Repository.Sample("chugoku-shikoku/region.geojson");
        Run(
            $"""
            kriging --stations {Stations} --value alf,ra --transform log10
            --drift {drift} --region {region} --cell 5km
            """
        );
        var expected = Cells("ra").Select(cell => cell.Value).ToList();
        Directory.Delete(Out, recursive: true);

        var outcome = QgisProcess(
            $"""
            run siteamp:kriging -- STATIONS={Stations} VALUE=alf VALUE=ra TRANSFORM=log10
            DRIFT={drift} REGION={region} CELL=5km OUT={Out}
            """
        );

        Succeeded(outcome);
        Assert.Equal(expected, Cells("ra").Select(cell => cell.Value));
    }

    [FactWith(Need.Qgis)]
    public void AProjectFile_Runs_AndANumberServesAsASurface()
    {
        string logs = Write("download/logs.csv", "site,thickness_m,vs,density\nA,20,200,1.8\nA,0,3000,2.6");
        string project = Write(
            "p.toml",
            "version = 1\n[[step]]\nestimator = 'transfer-function'\nprofiles = '{data}/logs.csv'"
        );
        string data = In("download");

        var ofProject = QgisProcess($"run siteamp:run -- PROJECT={project} DATA={data} OUT={Out}");

        Succeeded(ofProject);
        Says(ofProject.Output, "report.html");

        var ofNumbers = QgisProcess(
            $"run siteamp:site-spectrum -- PROFILES={logs} ALF_TEXT=2 RA_TEXT=1.5 FREQUENCIES=1,2 OUT={Out}"
        );

        Succeeded(ofNumbers);
        Assert.Equal([1, 2], Table("spectra")["frequency_hz"]);
    }

    [FactWith(Need.Qgis)]
    public void BadInput_ShowsTheToolsMessage()
    {
        var outcome = QgisProcess($"run siteamp:kriging -- STATIONS={Stations} VALUE=alf CELL=wide OUT={Out}");

        Assert.NotEqual(0, outcome.Code);
        Says(outcome.Text, "--cell cannot be 'wide'");
        Assert.DoesNotContain("Traceback", outcome.Text);
    }

    [FactWith(Need.Qgis)]
    public void WithoutTheTool_ItSaysHowToGetIt()
    {
        Program = In("nowhere");

        var outcome = QgisProcess($"run siteamp:setup");

        Says(outcome.Text, "nowhere was not found", "dotnet tool install");
    }

    /// <summary>tests/peers/drive_provider.py acts as the user, and writes a folder for each of its runs.</summary>
    [FactWith(Need.Qgis)]
    public void OnTheDesktop_ItTakesMemoryLayersAndSelections_LoadsStyledResults_AndCancels()
    {
        string stationList = Write("shakemap.json", ShakeMapList(stations: 50));
        Run($"probe --plugins {Repository.FaultyPlugin} --table {stationList}");

        var seen = Drive("drive_provider.py", Stations, Out);

        AssertAMemoryLayerWasKriged(seen);
        AssertResultsAndProgressWereShown(seen);
        AssertCancellingLeftNothing(seen);
        AssertTheDialogWorked(seen);
        AssertOurOwnOutputsKeptTheirUnit();
        AssertTheFirstScreenIsShort_InEitherLanguage(seen);
    }

    [FactWith(Need.Qgis)]
    public void ItsOwnJapanese_HasNoMissingOrStaleEntry() =>
        Assert.Equal("", Exec($"/usr/bin/python3 -B tests/peers/plugin_texts.py src/qgis/siteampgeo"));

    private static void AssertTheFirstScreenIsShort_InEitherLanguage(JsonNode seen)
    {
        var labels = seen["english"]!["labels"]!.AsObject();
        Assert.Equal(["STATIONS", "VALUE", "CELL", "REGION", "OUT"], labels.Select(label => label.Key));
        Assert.Equal("Cell size", (string?)labels["CELL"]);
        Assert.Equal("Maps and zones", (string?)seen["english"]!["group"]);

        var inJapanese = Siteamp($"list --dialogs --language ja").Json["settings"]!.AsArray();
        var cell = inJapanese.Single(setting => (string?)setting!["name"] == "cell")!;
        Assert.Equal((string?)cell["label"], (string?)seen["japanese"]!["labels"]!["CELL"]);
        Assert.Equal("出力フォルダ", (string?)seen["japanese"]!["labels"]!["OUT"]);
    }

    private static string ShakeMapList(int stations)
    {
        var features = new JsonArray();
        for (int i = 0; i < stations; i++)
        {
            int pga = 1 + i % 7;
            double lon = 133 + i / (double)stations;
            double lat = 33 + i % 7 / 7.0;
            string feature = $$"""
                {
                  "type": "Feature",
                  "properties": {"pga": {{pga}}, "pgv": 1, "intensity_flag": "", "channels": ""},
                  "geometry": {"type": "Point", "coordinates": [{{lon}}, {{lat}}]}
                }
                """;
            features.Add(JsonNode.Parse(feature));
        }

        var collection = new JsonObject { ["type"] = "FeatureCollection", ["features"] = features };
        return collection.ToJsonString();
    }

    private static void AssertResultsAndProgressWereShown(JsonNode seen)
    {
        // Each layer is listed with whether it is visible, and its renderer.
        var loaded = seen["loaded"]!;
        Assert.Equal("""[true,"singlebandpseudocolor"]""", loaded["fid"]!.ToJsonString());
        Assert.False((bool)loaded["SD: fid"]![0]!);

        Assert.Contains(100, seen["progress"]!.AsArray().Select(percent => (double)percent!));
        Says($"{seen["log"]}", "given variogram spherical");
    }

    private void AssertAMemoryLayerWasKriged(JsonNode seen)
    {
        Assert.Equal(8, (int)seen["whole"]!["stations"]!);
        Assert.Equal(0.33145042, (double)seen["whole"]!["partial_sill"]!);
        Assert.Equal(5, (int)seen["selected"]!["stations"]!);

        string raster = In("whole/fid.tif");
        var info = JsonNode.Parse(Exec($"gdalinfo -json {raster}"))!;
        Assert.Equal("[30,20]", info["size"]!.ToJsonString());
        Says(TextOf("whole/stations.csv"), "髙松7");
    }

    private void AssertCancellingLeftNothing(JsonNode seen)
    {
        Says($"{seen["cancelled"]}", "Stopped");
        Assert.False(Directory.Exists(In("cancelled")));
    }

    private void AssertTheDialogWorked(JsonNode seen)
    {
        string[] pickers =
        [
            "QgsProcessingMapLayerComboBox",
            "QgsProcessingFieldPanelWidget",
            "QgsExtentWidget",
            "QgsProjectionSelectionWidget",
        ];
        Says($"{seen["widgets"]}", pickers);
        Assert.True(File.Exists(In("defaults/fid.tif")));
    }

    private void AssertOurOwnOutputsKeptTheirUnit()
    {
        string ofSelection = In("own-selected/pga.tif");
        Says(TextOf("own/run.json"), "results.gpkg#table", "\"stations\": 50");
        Says(TextOf("own-selected/run.json"), "\"stations\": 40");
        Says(Exec($"gdalinfo {ofSelection}"), "Unit Type: %g");
        Says(TextOf("zoned/zone_areas.csv"), "1 to 3 %g");
    }

    private string TextOf(string name) => File.ReadAllText(In(name));
}
