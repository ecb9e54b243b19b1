using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Tests.SimulatedNetworks;

namespace SiteAmpGeo.Tests;

/// <summary>Which stations the estimator uses, and what it says of that.</summary>
public class NeighborhoodTests : MethodSandbox
{
    private static readonly string[] Given = Arguments(
        "--value v --input-crs EPSG:6690 --variogram exponential --partial-sill 0.03 --range 30km --nugget 0.02"
    );

    [FactWith(Need.SharedData)]
    public void BetweenTwoCities_TheDefaultHasNoSeam_AndNeighborsSayThatTheyDo()
    {
        string stations = Repository.Shared("../cases/methods/local-seams/seam.csv");
        string line = Repository.Shared("../cases/methods/local-seams/line.csv");

        var usual = Run($"kriging --stations {stations} --at {line} {Given}");
        double usualStep = GreatestStep();
        var local = Run($"kriging --stations {stations} --at {line} {Given} --neighbors 64");

        Assert.Equal(0.001, usualStep, 0.0005);
        Assert.Equal(0.074, GreatestStep(), 0.0005);
        Assert.DoesNotContain("seams", usual.Text);
        Says(usual.Text, "all 1,100 stations");
        Says(local.Text, "To have no such seams, leave out neighbors.");
    }

    [Fact]
    public void ADriftThatIsAskedToBeLocal_IsFittedToTheNearest64()
    {
        string stations = WriteStations(1001);

        var outcome = Run($"kriging --stations {stations} {Given} --drift d --drift-fit local --json");

        Assert.Equal(64, outcome["neighbors"]);
        Assert.Equal("local", (string?)outcome.Json["drift_fit"]);
    }

    [Fact]
    public void ACovarianceInTheDrifts_TakesPatchesOver2000Stations()
    {
        var curved = Model with { DriftCurve = new(0.01, [1]) };

        Assert.True(AutoKriging.UsesAll(2000, curved));
        Assert.False(AutoKriging.UsesAll(2001, curved));
        Assert.True(AutoKriging.UsesAll(6000, Model));
    }

    [Fact]
    [Trait("Size", "Long")]
    public void ValuesThatWouldTakeTooMuchMemory_UseTheNearest_WithAWarning()
    {
        string[] names = [.. Enumerable.Range(1, 8).Select(i => $"v{i}")];
        var rows = File.ReadLines(WriteStations(6000))
            .Skip(1)
            .Select((row, i) => row + string.Concat(names.Select(_ => $",{i % 5}")));
        string stations = WriteCsv("wide.csv", $"easting,northing,v,d,{string.Join(',', names)}", rows);

        var outcome = Run($"kriging --stations {stations} {Given} --value {string.Join(',', names)} --cell 20km");

        Says(outcome.Text, "To krige 9 values from so many stations", "the nearest 64 of 6,000");
    }

    [Theory]
    [Trait("Size", "Long")]
    [InlineData(6000, "all", 6000)]
    [InlineData(6001, "patches", 896)]
    public void ByDefault_AllAreUsedUpTo6000_AndThenPatches(int count, string kind, int used)
    {
        string stations = WriteStations(count);

        var outcome = Run($"kriging --stations {stations} {Given} --cell 2km --json");

        Assert.Equal(kind, (string?)outcome.Json["neighborhood"]);
        Assert.Equal(used, outcome["neighbors"]);
        Assert.Equal(0.95, outcome["strict_coverage_95"], 0.015);
    }

    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void OnJmasStations_AMapHasTheValuesThatItsCellsGetAsScatteredPoints()
    {
        string[] study = Arguments("--value a --variogram spherical --partial-sill 0.2 --range 62km --nugget 0.1");
        string stations = Repository.Shared("stations/JMA_Int_Points.json");
        Run($"kriging --stations {stations} {study} --cell jis:250m --extent 139,35,140.5,36");
        var cells = Cells("a").Zip(Cells("a_sd")).Where(cell => !double.IsNaN(cell.First.Value)).ToArray();
        new Random(1).Shuffle(cells);
        var some = cells[..500];
        string points = WriteCsv("points.csv", "lon,lat", some.Select(cell => $"{cell.First.X},{cell.First.Y}"));

        Run($"kriging --stations {stations} {study} --at {points}");

        // The values' deviation is 0.47.
        Near.Absolute(Table("points")["a"], some.Select(cell => cell.First.Value), 4.7e-6);
        Near.Absolute(Table("points")["a_sd"], some.Select(cell => cell.Second.Value), 4.7e-6);
    }

    private string WriteStations(int count)
    {
        var data = Of(Network.Uniform, count);
        var rows = data.Values.Select((v, i) => $"{4e5 + data.Easting[i]},{38e5 + data.Northing[i]},{v},{i % 7}");
        return WriteCsv("stations.csv", "easting,northing,v,d", rows);
    }

    private double GreatestStep()
    {
        double[] values = Table("points")["v"];
        return values.Zip(values[1..], (a, b) => Math.Abs(a - b)).Max();
    }
}
