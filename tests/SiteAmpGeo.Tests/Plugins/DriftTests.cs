namespace SiteAmpGeo.Tests;

/// <summary>The values lie on a plane in the drifts, which kriging with those drifts gives back exactly.</summary>
public class DriftTests : MethodSandbox
{
    private static readonly string[] Given = Arguments("--variogram exponential --partial-sill 1 --range 10km");
    private static readonly double[] Speeds = [200, 300, 400, 500, 600, 700];
    private static readonly double[] Depths = [1000, 0, 300, 20, 100, 50];

    private string[] Krige => Split($"kriging --stations {Stations()} --value v {Given}");

    private static string[] Plane => Arguments("--drift-transform none,log10 --drift-floor none,10");

    [Fact]
    public void EachDrift_HasItsOwnTransformAndFloor()
    {
        string points = WriteCsv("p.csv", "lon,lat,vs,depth", "135.15,35.3,250,0", "135.2,34.9,650,500");

        var outcome = Run($"{Krige} --drift vs,depth {Plane} --at {points}");

        Near.Absolute([Truth(250, 0), Truth(650, 500)], Table("points")["v"], 1e-7);
        Assert.DoesNotContain("drift", outcome.Errors);
    }

    [Fact]
    public void AZeroUnderLog10_IsNamedWithItsCure()
    {
        string points = WriteCsv("p.csv", "lon,lat,depth", "135.15,35.3,0", "135.2,34.9,500");

        var outcome = Run($"{Krige} --drift depth --drift-transform log10 --at {points}");

        Says(outcome.Errors, "stations are left out", "(S1)", "points have no estimate", "drift-floor");
    }

    [Fact]
    public void ColumnsAlone_AreValidated_AndAMapIsRefused()
    {
        Run($"{Krige} --drift vs --drift depth {Plane}");

        Assert.Equal(Speeds.Length, Table("stations")["v"].Length);
        Assert.Empty(Directory.GetFiles(Out, "*.tif"));
        Says(File.ReadAllText(In("out/run.json")), "A map needs vs, depth at every cell");
        Refused($"{Krige} --drift vs,depth --cell 5km", "A map needs");
    }

    [Theory]
    [InlineData("extrapolate", 0, "Do not rely")]
    [InlineData("hold", 200, "held")]
    [InlineData("empty", double.NaN, "no estimate")]
    public void AZeroForTheSea_IsFarOutsideTheStations(string choice, double takenAs, string warning)
    {
        string points = WriteCsv("p.csv", "lon,lat,vs,depth", "135.15,35.3,0,100", "135.2,34.9,650,500");

        var outcome = Run($"{Krige} --drift vs,depth {Plane} --drift-beyond {choice} --at {points}");

        Says(outcome.Errors, "far outside the stations' 200 to 700", warning);
        Assert.Equal(Truth(takenAs, 100), Table("points")["v"][0], 1e-7);
    }

    [Fact]
    public void TheStationsTakeAColumn_AndOtherPlacesAFileWithACommaInItsName()
    {
        // One cell of the 1 km mesh, which holds the point and no station.
        string mesh = WriteCsv("vs, v4.csv", "code,speed", "52354100,450");
        string points = WriteCsv("p.csv", "lon,lat,depth", "135.13,35.004,100");

        Run($"{Krige} --drift {mesh}#speed,depth --drift-column vs {Plane} --at {points}");

        Assert.Equal(Truth(450, 100), Table("points")["v"][0], 1e-7);
    }

    [Fact]
    public void AColumnUnlikeItsSurface_GetsAWarning() =>
        Says(Run($"{Krige} --drift 0.4 --drift-column vs --at {Stations()}").Errors, "one quantity in one unit");

    [Fact]
    public void AFloorFarBelowTheStations_GetsAWarning() =>
        Says(Run($"{Krige} --drift depth --drift-transform log10 --drift-floor 0.001").Errors, "sways the slope");

    [Theory]
    [InlineData("--drift-floor 1,2,3", "3 floors for 2 drifts")]
    [InlineData("--drift-floor low", "a number, or none")]
    [InlineData("--drift-column vs,depth,v", "needs a surface")]
    public void ListsThatDoNotFit_AreRefused(string options, string message) =>
        Refused($"{Krige} --drift vs,depth {Arguments(options)}", message);

    private static double Truth(double speed, double depth) => 1 - speed / 1000 + Math.Log10(Math.Max(depth, 10)) / 2;

    private string Stations()
    {
        static string Row(int i) =>
            $"S{i},{135 + i * 0.07},{35 + i % 3 * 0.1},{Speeds[i]},{Depths[i]},{Truth(Speeds[i], Depths[i])}";

        return WriteCsv("s.csv", "station,lon,lat,vs,depth,v", Enumerable.Range(0, Speeds.Length).Select(Row));
    }
}
