using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>Models and second runs, on a thread of their own as in the desktop.</summary>
public class ProviderModelTests : QgisSandbox
{
    /// <summary>The second runs are of kriging, into the folder in which the model left its zones.</summary>
    [FactWith(Need.Qgis)]
    public void AModel_ChainsKrigingZoningAndDissolve_AndASecondRunReplacesItsLayers()
    {
        var seen = Drive("drive_model.py", Repository.Sample("chugoku-shikoku/stations.csv"));

        AssertTheModelRan(seen["model"]!);
        AssertLayersWereReleasedAndPutBack(seen);
        AssertEditsStoppedTheRun(seen);
        AssertTheGroupWasReplaced(seen["replaced"]!);
    }

    private static string[] Texts(JsonNode? list) => [.. list!.AsArray().Select(item => $"{item}")];

    private static void AssertTheModelRan(JsonNode model)
    {
        Assert.True(Texts(model["dissolved"]) is ["1", "2", "3"], $"{model["log"]}");
        Says($"{model["offered"]}", "OUTPUT_VALUE", "OUTPUT_VALUE_SD", "OUTPUT_ZONES", "OUTPUT_CONTOURS");

        // A chance needs the deviation, and the mark as synthetic is in the raster's metadata.
        string[] names = Texts(model["shown"]!["names"]);
        Assert.Contains("Chance above 3: alf (synthetic)", names);
        Assert.DoesNotContain("alf (synthetic)", names);
        Says($"{model["shown"]!["legends"]}", "2 to 3 cm/s");
        Assert.Equal(1, (int)model["shown"]!["groups"]!);
    }

    private static void AssertLayersWereReleasedAndPutBack(JsonNode seen)
    {
        Says($"{seen["held"]}", "zone.tif", "results.gpkg");
        Says($"{seen["saved_meanwhile"]}", "zone.tif", "layername=zones");
        foreach (string name in (string[])["failed", "cancelled", "never_begun"])
        {
            Assert.False((bool)seen[name]!["ran"]!);
            Assert.Empty(Texts(seen[name]!["held"]));
            Assert.True(JsonNode.DeepEquals(seen["model"]!["shown"], seen[name]!["shown"]), $"{seen[name]}");
        }
    }

    private static void AssertEditsStoppedTheRun(JsonNode seen)
    {
        Assert.False((bool)seen["edited"]!["ran"]!);
        Says($"{seen["edited"]!["log"]}", "unsaved edits: Zones: alf");
        Assert.True(JsonNode.DeepEquals(seen["model"]!["shown"], seen["edited"]!["shown"]));
    }

    private static void AssertTheGroupWasReplaced(JsonNode run)
    {
        Assert.True((bool)run["ran"]!, $"{run["log"]}");
        Assert.Equal(["zone.tif"], Texts(run["held"]));
        Says($"{run["log"]}", "leaves open: my copy");

        string[] names = Texts(run["shown"]!["names"]);
        Assert.Equal(1, (int)run["shown"]!["groups"]!);
        Assert.Equal(run["shown"]!["ids"]!.AsArray().Count, names.Length);
        Assert.Contains("my copy", names);
        Assert.Contains("alf (synthetic)", names);
        Assert.DoesNotContain(names, name => name.StartsWith("Zone", StringComparison.Ordinal));
    }
}
