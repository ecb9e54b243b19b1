using System.IO.Compression;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>The Processing provider, installed from its zip into a fresh profile of a real QGIS.</summary>
public class ProviderTests : QgisSandbox
{
    private static string Stations => Repository.Sample("chugoku-shikoku/stations.csv");

    [FactWith(Need.Qgis)]
    public void EveryEstimator_IsAnAlgorithm_AStrangersToo()
    {
        var names = Siteamp($"list --json").Json["estimators"]!
            .AsArray()
            .Select(estimator => $"{estimator!["name"]}")
            .Append("run")
            .Append("probe");
        PluginFolder = Repository.FaultyPlugin;

        Says(Succeeded(QgisProcess($"list")).Output, [.. names.Select(name => $"siteamp:{name}\t")]);
    }

    [FactWith(Need.Qgis)]
    public void AnAlgorithm_GivesWhatTheCommandGives()
    {
        string drift = Repository.Sample("chugoku-shikoku/avs30.tif"),
            region = Repository.Sample("chugoku-shikoku/region.geojson");
        Run(
            $"kriging --stations {Stations} --value alf,ra --transform log10 --drift {drift} --region {region} --cell 5km"
        );
        var expected = Cells("ra").Select(cell => cell.Value).ToList();
        Directory.Delete(Out, recursive: true);

        Succeeded(
            QgisProcess(
                $"run siteamp:kriging -- STATIONS={Stations} VALUE=alf VALUE=ra TRANSFORM=log10 DRIFT={drift} REGION={region} CELL=5km OUT={Out}"
            )
        );

        Assert.Equal(expected, Cells("ra").Select(cell => cell.Value));
    }

    [FactWith(Need.Qgis)]
    public void AProjectFile_Runs_AndANumberServesAsASurface()
    {
        Says(
            Succeeded(
                QgisProcess($"run siteamp:run -- PROJECT={Repository.Sample("composite-spectra.toml")} OUT={Out}")
            ).Output,
            "report.html"
        );

        string logs = Write("logs.csv", "site,thickness_m,vs,density\nA,20,200,1.8\nA,0,3000,2.6");
        Succeeded(
            QgisProcess(
                $"run siteamp:site-spectrum -- PROFILES={logs} ALF_TEXT=2 RA_TEXT=1.5 FREQUENCIES=1,2 OUT={Out}"
            )
        );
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
        Says(QgisProcess($"run siteamp:setup").Text, "nowhere was not found", "dotnet tool install");
    }

    [FactWith(Need.Qgis)]
    public void OnTheDesktop_ItTakesMemoryLayersAndSelections_LoadsStyledResults_AndCancels()
    {
        Succeeded(Siteamp($"plugin qgis {In("plugin.zip")}"));
        ZipFile.ExtractToDirectory(In("plugin.zip"), Folder);
        var features = Enumerable
            .Range(0, 50)
            .Select(i =>
                $$$"""{"type":"Feature","properties":{"pga":{{{1 + i % 7}}},"pgv":1,"intensity_flag":"","channels":""},"geometry":{"type":"Point","coordinates":[{{{133 + i / 50.0}}},{{{33 + i % 7 / 7.0}}}]}}"""
            );
        Run(
            $"probe --plugins {Repository.FaultyPlugin} --table {Write("shakemap.json", $$"""{"type":"FeatureCollection","features":[{{string.Join(',', features)}}]}""")}"
        );

        var seen = JsonNode.Parse(
            Succeeded(
                Finish(Start($"/usr/bin/python3 tests/peers/drive_provider.py {Folder} {Stations} {Out}", Variables))
            )
                .Output.Split('\n')
                .Last(line => line.StartsWith('{'))
        )!;

        Assert.Equal(
            (8, 0.33145042, 5),
            (
                (int)seen["whole"]!["stations"]!,
                (double)seen["whole"]!["partial_sill"]!,
                (int)seen["selected"]!["stations"]!
            )
        );
        Assert.Equal("[30,20]", JsonNode.Parse(Exec($"gdalinfo -json {In("whole/fid.tif")}"))!["size"]!.ToJsonString());
        Says(File.ReadAllText(In("whole/stations.csv")), "髙松7");
        Assert.Equal("""[true,"singlebandpseudocolor"]""", seen["loaded"]!["fid"]!.ToJsonString());
        Assert.False((bool)seen["loaded"]!["fid: standard deviation"]![0]!);
        Assert.Contains(100, seen["progress"]!.AsArray().Select(share => (double)share!));
        Says($"{seen["log"]}", "given variogram spherical");
        Says($"{seen["cancelled"]}", "Stopped");
        Assert.False(Directory.Exists(In("cancelled")));
        Says(
            $"{seen["widgets"]}",
            "QgsProcessingMapLayerComboBox",
            "QgsProcessingFieldPanelWidget",
            "QgsExtentWidget",
            "QgsProjectionSelectionWidget"
        );
        Says(File.ReadAllText(In("own/run.json")), "results.gpkg#table", "\"stations\": 50");
        Says(File.ReadAllText(In("own-selected/run.json")), "\"stations\": 40");
        Says(Exec($"gdalinfo {In("own-selected/pga.tif")}"), "Unit Type: %g");
        Says(File.ReadAllText(In("zoned/zone_areas.csv")), "1 to 3 %g");
        Assert.True(File.Exists(In("defaults/fid.tif")));
    }
}
