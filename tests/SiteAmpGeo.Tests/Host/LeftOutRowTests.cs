namespace SiteAmpGeo.Tests;

public class LeftOutRowTests : MethodSandbox
{
    private const string Header = "site,lon,lat,v,sd,fp,alf,ra";
    private const string Krige = "kriging --value v --variogram exponential --partial-sill 1 --range 20km --cell 5km";

    private static readonly string[] Sound =
    [
        "A,139.5,35.5,1,0.1,0.5,3,2",
        "B,139.7,35.5,2,0.1,1,2,3",
        "C,139.5,35.7,4,0.1,2,1.5,3",
        "D,139.8,35.8,3,0.1,4,1.2,4",
        "E,139.6,35.6,3,0.1,3,1.3,5",
        "F,139.6,35.8,3,0.1,0.7,2.2,2.5",
    ];

    [Theory]
    [InlineData(Krige, "v", "X,0,0,,,,,", "no value")]
    [InlineData($"{Krige} --transform log10", "v", "X,131,33,0,,,,", "no logarithm")]
    [InlineData($"{Krige} --error sd", "v", "X,144,43,2,,,,", "no sd")]
    [InlineData("peak-frequency --fp 1", "alf", "X,131,33,,,,2,2", "no positive fp")]
    public void TheMap_IsThatOfTheFileWithoutTheRow(string command, string band, string row, string reason) =>
        AssertSameMap(Arguments(command), band, row, reason);

    [Fact]
    public void AStationOutsideTheDrift_HasNoSayEither()
    {
        string drift = Write("drift.asc", "ncols 2\nnrows 1\nxllcorner 138.65\nyllcorner 35\ncellsize 1\n1 2");
        Exec($"gdal_translate -q -a_srs EPSG:6668 {drift} {In("drift.tif")}");

        AssertSameMap([.. Arguments(Krige), "--drift", In("drift.tif")], "v", "X,131,33,2,,,,", "the drift");
    }

    private void AssertSameMap(string[] command, string band, string row, string reason)
    {
        RunInto("without", $"{command} --stations {WriteCsv("without.csv", Header, Sound)}");

        var outcome = RunInto("with", $"{command} --stations {WriteCsv("with.csv", Header, [row, .. Sound])}");

        Says(outcome.Errors, reason, "row 2 (X)");
        Assert.Equal(File.ReadAllBytes(In($"without/{band}.tif")), File.ReadAllBytes(In($"with/{band}.tif")));
    }
}
