using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class PolygonMeshTests : Sandbox
{
    private const string Sea = """ "JCODE": 0, "AVS": 0 """;
    private const string Land = """ "JCODE": 11, "AVS": 297.6 """;

    [Fact]
    public void AMeshOfPolygons_GivesWhatItsTableGives()
    {
        string table = Write("m.csv", "# CODE,JCODE,AVS\n5238337031,0,0\n5238337032,11,297.6");
        Run($"zoning --surface {table} --breaks 150");
        string[] expected = ZoneTables();

        Run($"zoning --surface {Layer("m", Cell(0, Sea), Cell(1, Land))} --breaks 150");

        Assert.NotEmpty(expected);
        Assert.Equal(expected, ZoneTables());
    }

    [Fact]
    public void AMeshThatWasProjected_KeepsItsCells()
    {
        Exec($"ogr2ogr -t_srs EPSG:6676 {In("m.gpkg")} {Layer("m", Cell(0, Sea), Cell(1, Land))}");

        var mesh = Open(In("m.gpkg"));

        Assert.Equal((2, 1), (mesh.Footprint.Grid!.Columns, mesh.Footprint.Grid.Rows));
        Assert.Equal(new Quantity { Measure = "avs30", Unit = "m/s" }, mesh.ToSurface(Places.Frame).Band.Quantity);
        Assert.Equal(297.6, mesh.ValueAt(138.38, 34.98));
        Assert.Equal(double.NaN, mesh.ValueAt(138.376, 34.98));
    }

    [Fact]
    public void ACutCell_HasAValueOnlyWhereItsPolygonIs()
    {
        var mesh = Open(Layer("m", Cell(0, Land), Cell(1, Land, share: 0.3)));

        Assert.Equal(2, mesh.Footprint.Grid!.Columns);
        Assert.Equal(297.6, mesh.ValueAt(138.3785, 34.98));
        Assert.Equal(double.NaN, mesh.ValueAt(138.38, 34.98));
    }

    [Fact]
    public void OtherPolygons_AreNoMesh_AndKeepTheirZeros()
    {
        var layer = Open(Layer("m", Cell(0, """ "JCODE": 22101, "term": 0 """, share: 2.5)), "term");

        Assert.Null(layer.Footprint.Grid);
        Assert.Equal(0, layer.ValueAt(138.38, 34.98));
    }

    [Fact]
    public void TilesOfPolygons_MustAgree()
    {
        FileSpec west = new(Layer("west", Cell(0, Land)));
        FileSpec east = new(Layer("east", Cell(0, Land), Cell(1, Land)));
        FileSpec other = new(Layer("other", Cell(0, """ "JCODE": 11, "AVS": 300 """)));

        var refusal = Assert.Throws<BadInputException>(() => PolygonSource.Read([west, other], new ReadOptions()));

        Says(refusal.Message, "other.geojson", "another value");
        Assert.Equal(297.6, PolygonSource.Read([west, east], new ReadOptions()).ValueAt(138.38, 34.98));
    }

    private static PolygonSource Open(string path, string? column = null) =>
        PolygonSource.Read(new FileSpec(path, column), new ReadOptions());

    /// <summary>A 250 m cell so many east of 5238337031, with corners to five decimals as in J-SHIS.</summary>
    private static string Cell(int column, string properties, double share = 1)
    {
        string west = $"{138.375 + column / 320.0:F5}";
        string east = $"{138.375 + (column + share) / 320:F5}";
        string ring = $"[{west},34.97917],[{east},34.97917],[{east},34.98125],[{west},34.98125],[{west},34.97917]";
        return $$"""
            { "type": "Feature", "properties": { {{properties}} },
              "geometry": { "type": "Polygon", "coordinates": [[{{ring}}]] } }
            """;
    }

    private string Layer(string name, params string[] features) =>
        Write($"{name}.geojson", $$"""{ "type": "FeatureCollection", "features": [{{string.Join(',', features)}}] }""");

    private string[] ZoneTables() => [.. Directory.GetFiles(Out, "*.csv").Order().Select(File.ReadAllText)];
}
