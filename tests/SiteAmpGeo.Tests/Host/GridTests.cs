using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

public class GridTests : ProbeSandbox
{
    private static readonly string Avs30 = Repository.Sample("chugoku-shikoku/avs30.tif");

    [Fact]
    public void AGridOfNorthings_IsNorthUp_WithNoShift()
    {
        (double X, double Y, double Value)[] expected =
        [
            (400_500, 3_802_500, 3_802_500),
            (401_500, 3_802_500, 3_802_500),
            (400_500, 3_801_500, 3_801_500),
            (401_500, 3_801_500, 3_801_500),
            (400_500, 3_800_500, 3_800_500),
            (401_500, 3_800_500, 3_800_500),
        ];

        Run($"{Probe} {SmallGrid}");

        Assert.Equal(expected, Cells("value"));
    }

    [Fact]
    public void ASouthUpRaster_ComesOutNorthUp()
    {
        string text = Write("up.asc", "ncols 2\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n5 6");
        string southUp = In("up.tif");
        Exec($"gdal_translate -q -a_srs EPSG:6690 -a_ullr 400000 3800000 402000 3803000 {text} {southUp}");

        Run($"{Probe} --surface {southUp}");

        var cells = Cells("value");
        Assert.Equal([5, 6, 3, 4, 1, 2], cells.Select(cell => cell.Value));
        Assert.Equal((400_500, 3_802_500), (cells[0].X, cells[0].Y));
    }

    [Fact]
    public void ARasterInAnotherSystem_IsReadAsGdalWarpsIt()
    {
        Run($"{Probe} --surface {Avs30} --crs EPSG:6671 --cell 700 --extent 0,-190000,49000,-155000");
        Exec($"gdalwarp -q -et 0 -t_srs EPSG:6671 -tr 700 700 -te 0 -190000 49000 -155000 {Avs30} {Out}/warped.tif");

        Assert.Equal(Cells("warped"), Cells("value"));
    }

    [Fact]
    public void Bilinear_RecoversAPlane()
    {
        string plane = In("plane.tif");
        string point = Write("p.csv", "easting,northing\n400900,3801234");
        Run($"{Probe} {SmallGrid}");
        File.Copy($"{Out}/value.tif", plane);

        Run($"{Probe} --surface {plane} --sampling bilinear --input-crs EPSG:6690 --at {point}");

        Assert.Equal(3_801_234, Table("points")["value"][0], 1e-6);
    }

    [Fact]
    public void TheJisMesh_HasExactEdges()
    {
        Run($"{Probe} --cell jis:250m --extent 138.37813,34.97917,138.4,35");

        var geoTransform = RasterInfo("value")["geoTransform"]!.AsArray().Select(term => (double)term!);
        Near.Absolute([138.378125, 1 / 320.0, 0, 35, 0, -1 / 480.0], geoTransform, 1e-13);
        Assert.Equal(7 * 10, Cells("value").Length);
    }

    [Fact]
    public void AQuayNarrowerThanACell_GetsTheCellsThatItTouches()
    {
        const string Quay = """
            {
              "type": "FeatureCollection",
              "crs": {"type": "name", "properties": {"name": "EPSG:6690"}},
              "features": [{
                "type": "Feature",
                "properties": {},
                "geometry": {
                  "type": "Polygon",
                  "coordinates": [
                    [[400100, 3800100], [400120, 3800100], [400120, 3801300], [400100, 3801300], [400100, 3800100]]
                  ]
                }
              }]
            }
            """;
        string region = Write("quay.geojson", Quay);

        Run($"{Probe} {SmallGrid} --region {region}");

        Assert.Equal([false, false, true, false, true, false], WhichCellsAreFilled("value"));
    }

    [Fact]
    public void CellsFarFromStations_AreEmpty()
    {
        string stations = Write("s.csv", "easting,northing,v\n400500,3800500,1\n400600,3800500,2");

        Run(
            $"""
            kriging --stations {stations} --input-crs EPSG:6690 --value v
            --variogram spherical --partial-sill 1 --range 1km {SmallGrid} --max-distance 1.1km
            """
        );

        Assert.Equal([false, false, true, false, true, true], WhichCellsAreFilled("v"));
    }

    [Fact]
    public void Like_TakesARastersCells()
    {
        var original = JsonNode.Parse(Exec($"gdalinfo -json {Avs30}"))!;

        Run($"{Probe} --like {Avs30}");

        var written = RasterInfo("value");
        Assert.Equal(original["geoTransform"]!.ToJsonString(), written["geoTransform"]!.ToJsonString());
    }

    [Fact]
    public void Points_KeepTheirOrderAndColumns()
    {
        string[] names = [.. Enumerable.Range(0, 3000).Select(i => $"P{i}")];
        var rows = names.Select((name, i) => $"{name},400000,{3_900_000 - 7 * i}");
        string points = Write("p.csv", "name,easting,northing\n" + string.Join('\n', rows));

        Run($"{Probe} --input-crs EPSG:6690 --at {points}");

        var written = Table("points");
        Assert.Equal(names, written.Texts("name"));
        Assert.Equal(written["northing"], written["value"]);
    }

    [Theory]
    [InlineData("1m", "122,24,146,46", "larger cell")]
    [InlineData("1km", "34,133,35,134", "latitude first")]
    [InlineData("jis:2km", "133,34,134,35", "jis:1km")]
    public void AnImpossibleGrid_IsRefused(string cell, string extent, string cure) =>
        Refused($"{Probe} --cell {cell} --extent {extent}", cure);

    private IEnumerable<bool> WhichCellsAreFilled(string band) =>
        Cells(band).Select(cell => double.IsFinite(cell.Value));
}
