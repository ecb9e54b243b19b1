using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class CoordinateTests : ProbeSandbox
{
    [Theory]
    [InlineData("s.gpkg", "EPSG:6671")]
    [InlineData("s.shp", "EPSG:32653")]
    [InlineData("s.geojson", "EPSG:4326")]
    [InlineData("s.gpkg", "EPSG:3857")]
    [InlineData("s.xlsx", "EPSG:6668")]
    public void EachFormat_InAnySystem_GivesTheSameStations(string name, string crs)
    {
        string csv = Write("s.csv", "station,lon,lat,v\nA,132.5,34.25,1.5\nB,133.125,34.5,\nC,132.75,35,-2.25");
        string converted = Converted(csv, name, "-s_srs", "EPSG:6668", "-t_srs", crs);

        var table = PassOn(converted);

        Assert.Equal(["A", "B", "C"], table.Texts("station"));
        Assert.Equal([1.5, double.NaN, -2.25], table["v"]);
        Near.Absolute([132.5, 133.125, 132.75], table["lon"], 1e-7);
        Near.Absolute([34.25, 34.5, 35], table["lat"], 1e-7);
    }

    [Fact]
    public void SwappedLongitudeAndLatitude_AreNamed()
    {
        string file = Write("s.csv", "lon,lat\n34.2,132.5\n34.4,133");

        Refused($"{Probe} --table {file}", "row 2", "swapped");
    }

    [Fact]
    public void MetresCalledLongitude_NeedTheirSystem()
    {
        string file = Write("s.csv", "longitude,latitude\n500000,3873043.06");

        Refused($"{Probe} --table {file}", "look like metres", "--input-crs");
        PassOn(file, "--input-crs", "EPSG:32654");

        Near.Absolute([141, 35], WrittenLonLat(), 1e-6);
    }

    [Fact]
    public void DegreesInAMetricSystem_AreRefused()
    {
        string file = Write("s.csv", "x,y\n133,34\n134,35");

        Refused($"{Probe} --table {file} --input-crs EPSG:6690", "looks like a longitude");
    }

    [Fact]
    public void SurveyorsXAndY_AreNeverGuessed()
    {
        string file = Write("s.csv", "X,Y\n-35000,-7000");

        Refused($"{Probe} --table {file} --input-crs EPSG:2451", "surveyors", "--east-column Y --north-column X");
        PassOn(file, "--input-crs", "EPSG:2451", "--east-column", "Y", "--north-column", "X");

        Near.Absolute([139.7560, 35.6845], WrittenLonLat(), 1e-4);
    }

    /// <summary>To within the 10 m that docs/files.md quotes.</summary>
    [Fact]
    public void TokyoDatum_IsShifted()
    {
        const double MetresPerDegreeEast = 87_200;
        const double MetresPerDegreeNorth = 111_000;
        string file = Write("s.csv", "lon,lat\n140.026224,38.546789");

        PassOn(file, "--input-crs", "EPSG:4301");

        double[] place = WrittenLonLat();
        double missEast = (place[0] - 140.022854) * MetresPerDegreeEast;
        double missNorth = (place[1] - 38.549703) * MetresPerDegreeNorth;
        Assert.InRange(double.Hypot(missEast, missNorth), 0, 10);
    }

    [Fact]
    public void MeshCode_HasItsSouthWestCorner()
    {
        var (level, column, row) = JisMesh.Decode("5238337032")!.Value;

        var cell = level.Cover(column, row, column, row).Bounds;

        Near.Absolute([138.37813, 34.97917], [cell.MinX, cell.MinY], 6e-6);
    }

    [Fact]
    public void MeshEdges_DoNotDriftOverTheCountry()
    {
        const int ColumnsPerDegree = 320;
        const int RowsPerDegree = 480;
        var mesh = JisMesh.Levels.Single(level => level.Name == "250m");

        var grid = mesh.Cover(CoordinateCheck.Japan);

        for (int lon = 122; lon <= 154; lon++)
            Assert.Equal(lon, grid.X.At((lon - 122) * ColumnsPerDegree));
        for (int lat = 46; lat >= 20; lat--)
            Assert.Equal(lat, grid.Y.At((46 - lat) * RowsPerDegree));
    }

    /// <summary>The first point of the written layer.</summary>
    private double[] WrittenLonLat()
    {
        string text = Exec($"ogr2ogr -f CSV /vsistdout/ {Out}/results.gpkg table -t_srs EPSG:6668 -lco GEOMETRY=AS_XY");
        var layer = Csv.Parse(text);
        return [layer["X"][0], layer["Y"][0]];
    }
}
