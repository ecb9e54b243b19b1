namespace SiteAmpGeo.Tests;

public class ZoneGroupTests : MethodSandbox
{
    /// <summary>Four cells of 1 km in a row, with the values 1, 2, 4 and 8.</summary>
    private string[] Zoning
    {
        get
        {
            var cells = Enumerable.Range(0, 4).Select(i => Feature(i, i + 1, $"\"v\": {1 << i}"));
            return Split(
                $"""
                zoning --surface {Layer("cells", cells)}#v --breaks 3 --crs EPSG:6690
                --extent 500000,3800000,504000,3801000
                """
            );
        }
    }

    [Fact]
    public void AGroup_IsItsPolygonsGroundOnce_AndKeepsItsCode()
    {
        string towns = Layer(
            "towns",
            [
                Feature(0, 1, """ "code": "01101", "town": "a", "part": "west" """),
                Feature(1, 2, """ "code": "1101", "town": "b", "part": "all" """),
                Feature(2, 4, """ "code": "01101", "town": "a", "part": "east" """),
                Feature(3, 4, """ "code": "01101", "town": "a", "part": "overlap" """),
                Feature(0, 1, """ "code": null """),
                Feature(3, 4, """ "code": null """),
            ]
        );

        var outcome = Run($"{Zoning} --cell 1km --polygons {towns} --group-by code");

        var statistics = Table("statistics");
        Assert.Equal(["01101", "1101", "", ""], statistics.Texts("code"));
        Assert.Equal(["a", "b", "", ""], statistics.Texts("town"));
        Assert.Equal([3.0, 1, 1, 1], statistics["polygons"]);
        Near.Relative([13.0 / 3, 2, 1, 8], statistics["mean"], 1e-6);
        Near.Relative([3, 1, 1, 1], statistics["area_km2"], 1e-3);
        Says(outcome.Errors, "within a group are left out: part", "code is empty for 2 polygons");
    }

    [Fact]
    public void CellsThatMissTheLayer_AreNamedAsTheCause() => Refused($"{Zoning} --cell 10km", "smaller --cell");

    private static string Feature(int westKm, int eastKm, string properties)
    {
        int west = 500_000 + 1000 * westKm;
        int east = 500_000 + 1000 * eastKm;
        string ring = $"[{west},3800000],[{east},3800000],[{east},3801000],[{west},3801000],[{west},3800000]";
        string shape = $$"""{"type": "Polygon", "coordinates": [[{{ring}}]]}""";
        return $$"""{"type": "Feature", "properties": { {{properties}} }, "geometry": {{shape}} }""";
    }

    private string Layer(string name, IEnumerable<string> features) =>
        Write(
            $"{name}.geojson",
            $$"""
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:6690"} },
             "features": [{{string.Join(',', features)}}]}
            """
        );
}
