namespace SiteAmpGeo.Tests;

public class KrigingTests : MethodSandbox
{
    // Made-up places are counted in metres from this point in UTM zone 53.
    private const double West = 400_000;
    private const double South = 3_800_000;

    private static readonly string[] Utm = Arguments("--input-crs EPSG:6690");
    private static readonly string[] Given = Arguments("--variogram exponential --partial-sill 1 --range 10km");
    private static readonly string Sample = Repository.Sample("chugoku-shikoku/stations.csv");

    [Fact]
    public void TwoStations_FollowTheClosedForm()
    {
        string stations = Stations("A,0,0,1", "B,20000,0,100");
        string halfway = Points("10000,0");

        Run($"kriging --stations {stations} --value v --transform log10 {Given} {Utm} --at {halfway}");

        Assert.Equal(10, Table("points")["v"][0], 1e-9);
        Assert.Equal(DeviationHalfway(kmToEach: 10), Table("points")["v_sd"][0], 1e-9);
    }

    [Fact]
    public void DegreesAreNotTakenAsMetres()
    {
        string stations = WriteCsv("s.csv", "lon,lat,v", "135,34.9,1", "135,35.1,3");
        string halfway = WriteCsv("p.csv", "lon,lat", "135,35");

        Run($"kriging --stations {stations} --value v {Given} --at {halfway}");

        // That is a tenth of a degree, along the meridian at 35 N.
        Assert.Equal(DeviationHalfway(kmToEach: 11.094), Table("points")["v_sd"][0], 3e-4);
    }

    [Fact]
    public void StationsAtOnePoint_AreMergedAndNamed()
    {
        string stations = Stations("A,0,0,1", "B,0,0,3", "C,9000,0,5");
        string point = Points("0,0");

        var outcome = Run($"kriging --stations {stations} --value v {Given} {Utm} --at {point}");

        Says(outcome.Errors, "merged", "(A)", "(B)");
        Assert.Equal(2, outcome["stations"]);
        Assert.Equal(2, Table("points")["v"][0], 1e-9);
    }

    [Fact]
    public void AllStationsAtOnePoint_AreRefused()
    {
        string stations = Stations("A,0,0,1", "B,0,0,3", "C,0,0,5");

        Refused($"kriging --stations {stations} --value v {Utm}", "at one place");
    }

    [Fact]
    public void ACellCentreOnAStation_HasItsValueAndNoDeviation()
    {
        string stations = Stations("A,500,500,7", "B,9000,0,3", "C,0,7000,5");

        Run($"kriging --stations {stations} --value v {Given} {Utm} --cell 1km --extent 400000,3800000,401000,3802000");

        Assert.Equal(7, Cells("v")[1].Value, 1e-6);
        Assert.Equal(0, Cells("v_sd")[1].Value, 1e-6);
    }

    [Fact]
    public void EqualValues_GiveAConstantMapAndAWarning()
    {
        string stations = Scattered(_ => 4);

        var outcome = Run($"kriging --stations {stations} --value v {Utm}");

        Says(outcome.Errors, "same at every station");
        Assert.Equal([4.0], Cells("v").Select(cell => cell.Value).Where(double.IsFinite).Distinct());
    }

    [Fact]
    public void AConstantDrift_FallsBackToAConstantMean()
    {
        string stations = Scattered(random => random.Normal());
        string points = Points("30000,30000", "61000,5000");
        string[] kriging = Split($"kriging --stations {stations} --value v {Given} {Utm} --at {points} --neighbors 8");
        Run($"{kriging}");
        double[] ordinary = Table("points")["v"];

        var outcome = Run($"{kriging} --drift 400");

        Says(outcome.Errors, "constant mean");
        Near.Absolute(ordinary, Table("points")["v"], 1e-9);
    }

    [Fact]
    public void Noise_IsCalledAPureNugget()
    {
        string stations = Scattered(random => random.Normal());

        var outcome = Run($"kriging --stations {stations} --value v {Utm}");

        Says(outcome.Errors, "pure nugget", "lack of spatial structure", "little or no spatial skill");
        Assert.Equal(outcome["mean_rmse"], outcome["loo_rmse"], 1e-9);
    }

    [Fact]
    public void CloseUnlikeValues_UnderAGaussianModel_StayFiniteAndWarn()
    {
        string stations = Stations("A,0,0,0.1", "B,100,0,0.1", "C,200,0,10", "D,20000,9000,1");

        var outcome = Run(
            $"""
            kriging --stations {stations} --value v --variogram gaussian --partial-sill 1 --range 10km
            {Utm} --cell 100 --extent 399000,3799000,401000,3801000
            """
        );

        Says(outcome.Errors, "some estimates are negative");
        Assert.All(Cells("v").Concat(Cells("v_sd")), cell => Assert.True(double.IsFinite(cell.Value)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("NA")]
    [InlineData("-")]
    [InlineData("-999")]
    [InlineData("0")]
    public void AMissingValue_IsLeftOutAndNamed(string cell)
    {
        string stations = Stations("A,0,0,1", $"Gap,10000,0,{cell}", "B,20000,0,100");
        string atTheGap = Points("10000,0");

        var outcome = Run($"kriging --stations {stations} --value v --transform log10 {Given} {Utm} --at {atTheGap}");

        Says(outcome.Errors, "1 row left out", "row 3 (Gap)");
        Assert.Equal(1, outcome["rows_left_out"]);
        Assert.Equal(10, Table("points")["v"][0], 1e-9);
    }

    [Theory]
    [InlineData("-2", "no logarithm")]
    [InlineData("1.2.3", "not plainly a number")]
    public void ABadValue_IsRefusedByFileAndRow(string cell, string cause)
    {
        string stations = Stations("A,0,0,1", $"B,9000,0,{cell}", "C,0,9000,2", "D,50,50,2");
        string place = "stations.csv, row 3 (B)";

        Refused($"kriging --stations {stations} --value v --transform log10 {Given} {Utm}", place, cause);
    }

    [Fact]
    public void SeveralColumns_GiveWhatEachGivesAlone()
    {
        Run($"kriging --stations {Sample} --value ra --transform log10");
        var alone = Cells("ra");

        var outcome = Run($"kriging --stations {Sample} --value alf,ra --transform log10");

        double cellWidth = (double)RasterInfo("alf")["geoTransform"]![1]!;
        Assert.Equal(alone, Cells("ra"));
        Assert.True(outcome["alf_loo_rmse"] < outcome["alf_mean_rmse"]);
        Assert.Equal(10_000, cellWidth);
    }

    [Theory]
    [InlineData("likelihood", "deviance")]
    [InlineData("cross-validation", "loo_rmse")]
    public void Auto_UsesTheShapeThatScoresBest(string criterion, string score)
    {
        Run($"kriging --stations {Sample} --value alf --transform log10 --choose-by {criterion}");

        var models = Table("variogram_models");
        Assert.Equal(["exponential", "spherical", "gaussian", "matern", "nugget"], models.Texts("variogram"));
        Assert.Equal([models[score].Min()], models.Where("used", "yes")[score]);
    }

    [Fact]
    public void ARangeWithoutAShape_IsRefused() =>
        Refused($"kriging --stations {Sample} --value alf --range 20km", "Set variogram");

    /// <summary>Halfway between two stations their weights are equal. The variogram is <see cref="Given"/>.</summary>
    private static double DeviationHalfway(double kmToEach)
    {
        static double Gamma(double km) => 1 - Math.Exp(-km / 10);

        return Math.Sqrt(2 * Gamma(kmToEach) - Gamma(2 * kmToEach) / 2);
    }

    private static string InUtm(string east, string north) =>
        $"{West + double.Parse(east)},{South + double.Parse(north)}";

    /// <summary>From rows of name, metres east, metres north and value.</summary>
    private string Stations(params IEnumerable<string> stations)
    {
        var rows =
            from station in stations
            let cells = station.Split(',')
            let place = InUtm(cells[1], cells[2])
            select $"{cells[0]},{place},{cells[3]}";
        return WriteCsv("stations.csv", "station,easting,northing,v", rows);
    }

    /// <summary>From rows of metres east and metres north.</summary>
    private string Points(params string[] places)
    {
        var rows = places.Select(place => place.Split(',')).Select(cells => InUtm(cells[0], cells[1]));
        return WriteCsv("points.csv", "easting,northing", rows);
    }

    private string Scattered(Func<Random, double> value)
    {
        var random = new Random(1);
        var rows =
            from i in Enumerable.Range(0, 80)
            let east = random.Next(90_000)
            let north = random.Next(90_000)
            select $"S{i},{east},{north},{value(random)}";
        return Stations(rows);
    }
}
