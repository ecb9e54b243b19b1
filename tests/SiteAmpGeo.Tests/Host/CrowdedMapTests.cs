using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

public class CrowdedMapTests : MethodSandbox
{
    [Theory]
    [InlineData(100, true)]
    [InlineData(1200, false)]
    public void Stations_AreShown_UnlessTheyWouldCoverTheMap(int count, bool isShown)
    {
        const int InRow = 40;
        var rows = Enumerable.Range(0, count).Select(i => $"{133 + 0.01 * (i % InRow)},{34 + 0.01 * (i / InRow)},{i}");
        string stations = WriteCsv("stations.csv", "lon,lat,v", rows);

        Run($"kriging --stations {stations} --value v --variogram exponential --partial-sill 1 --range 5km");

        var layers = JsonNode.Parse(File.ReadAllText(In("out/run.json")))!["layers"]!.AsArray();
        var markers = layers.Where(layer => (string?)layer!["table"] == "stations");
        Assert.Equal(isShown, markers.Any(layer => (bool)layer!["shown"]!));
    }
}
