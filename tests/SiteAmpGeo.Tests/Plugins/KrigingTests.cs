namespace SiteAmpGeo.Tests;

public class KrigingTests : Sandbox
{
    private static readonly string[] Given = ["--variogram", "exponential", "--partial-sill", "1", "--range", "10km"],
        Utm = ["--input-crs", "EPSG:6690"];
    private static readonly string Sample = Repository.Sample("chugoku-shikoku/stations.csv");

    [Fact]
    public void TwoStations_FollowTheClosedForm()
    {
        string stations = Stations("A,0,0,1", "B,20000,0,100");
        Run($"kriging --stations {stations} --value v --transform log10 {Given} {Utm} --at {Points("10000,0")}");

        // Halfway the weights are equal, and the variance is 2 gamma(10 km) - gamma(20 km) / 2.
        Assert.Equal(10, Table("points")["v"][0], 1e-9);
        Assert.Equal(Math.Sqrt(2 * (1 - Math.Exp(-1)) - (1 - Math.Exp(-2)) / 2), Table("points")["v_sd"][0], 1e-9);
    }

    [Fact]
    public void DegreesAreNotTakenAsMetres()
    {
        // Along the meridian at 35 N, a tenth of a degree is 11,094 m.
        string stations = Write("s.csv", "lon,lat,v\n135,34.9,1\n135,35.1,3");
        Run($"kriging --stations {stations} --value v {Given} --at {Write("p.csv", "lon,lat\n135,35")}");
        Assert.Equal(
            Math.Sqrt(2 * (1 - Math.Exp(-1.1094)) - (1 - Math.Exp(-2.2188)) / 2),
            Table("points")["v_sd"][0],
            3e-4
        );
    }

    [Fact]
    public void StationsAtOnePoint_AreMergedAndNamed()
    {
        var outcome = Run(
            $"kriging --stations {Stations("A,0,0,1", "B,0,0,3", "C,9000,0,5")} --value v {Given} {Utm} --at {Points("0,0")}"
        );

        Says(outcome.Errors, "merged", "(A)", "(B)");
        Assert.Equal(2, outcome["stations"]);
        Assert.Equal(2, Table("points")["v"][0], 1e-9);
    }

    [Fact]
    public void AllStationsAtOnePoint_AreRefused() =>
        Refused($"kriging --stations {Stations("A,0,0,1", "B,0,0,3", "C,0,0,5")} --value v {Utm}", "at one place");

    [Fact]
    public void ACellCentreOnAStation_HasItsValueAndNoDeviation()
    {
        Run(
            $"kriging --stations {Stations("A,500,500,7", "B,9000,0,3", "C,0,7000,5")} --value v {Given} {Utm} --cell 1km --extent 400000,3800000,401000,3802000"
        );
        Assert.Equal(7, Cells("v")[1].Value, 1e-6);
        Assert.Equal(0, Cells("v_sd")[1].Value, 1e-6);
    }

    [Fact]
    public void EqualValues_GiveAConstantMapAndAWarning()
    {
        Says(Run($"kriging --stations {Scattered(_ => 4)} --value v {Utm}").Errors, "same at every station");
        Assert.Equal([4.0], Cells("v").Select(cell => cell.Value).Where(double.IsFinite).Distinct());
    }

    [Fact]
    public void AConstantDrift_FallsBackToAConstantMean()
    {
        string stations = Scattered(random => random.Normal()),
            points = Points("30000,30000", "61000,5000");
        Run($"kriging --stations {stations} --value v {Given} {Utm} --at {points} --neighbors 8");
        double[] ordinary = Table("points")["v"];

        Says(
            Run(
                $"kriging --stations {stations} --value v {Given} {Utm} --at {points} --neighbors 8 --drift 400"
            ).Errors,
            "constant mean"
        );
        Near.Absolute(ordinary, Table("points")["v"], 1e-9);
    }

    [Fact]
    public void Noise_IsCalledAPureNugget()
    {
        var outcome = Run($"kriging --stations {Scattered(random => random.Normal())} --value v {Utm}");
        Says(outcome.Errors, "pure nugget", "lack of spatial structure", "little or no spatial skill");
        Assert.Equal(outcome["mean_rmse"], outcome["loo_rmse"], 1e-9);
    }

    [Fact]
    public void CloseUnlikeValues_UnderAGaussianModel_StayFiniteAndWarn()
    {
        string stations = Stations("A,0,0,0.1", "B,100,0,0.1", "C,200,0,10", "D,20000,9000,1");
        var outcome = Run(
            $"kriging --stations {stations} --value v --variogram gaussian --partial-sill 1 --range 10km {Utm} --cell 100 --extent 399000,3799000,401000,3801000"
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
        var outcome = Run(
            $"kriging --stations {stations} --value v --transform log10 {Given} {Utm} --at {Points("10000,0")}"
        );

        Says(outcome.Errors, "1 row left out", "row 3 (Gap)");
        Assert.Equal(1, outcome["rows_left_out"]);
        Assert.Equal(10, Table("points")["v"][0], 1e-9);
    }

    [Theory]
    [InlineData("-2", "no logarithm")]
    [InlineData("1.2.3", "not plainly a number")]
    public void ABadValue_IsRefusedByFileAndRow(string cell, string cause) =>
        Refused(
            $"kriging --stations {Stations("A,0,0,1", $"B,9000,0,{cell}", "C,0,9000,2", "D,50,50,2")} --value v --transform log10 {Given} {Utm}",
            "stations.csv, row 3 (B)",
            cause
        );

    [Fact]
    public void SeveralColumns_GiveWhatEachGivesAlone()
    {
        Run($"kriging --stations {Sample} --value ra --transform log10");
        var alone = Cells("ra");

        var outcome = Run($"kriging --stations {Sample} --value alf,ra --transform log10");
        Assert.Equal(alone, Cells("ra"));
        Assert.True(outcome["alf_loo_rmse"] < outcome["alf_mean_rmse"]);
        Assert.Equal(10_000, (double)RasterInfo("alf")["geoTransform"]![1]!);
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

    /// <summary>Rows of name, easting, northing and value, with the places counted from a point in UTM zone 53.</summary>
    private string Stations(params string[] rows) =>
        Write(
            "stations.csv",
            "station,easting,northing,v\n"
                + string.Join(
                    '\n',
                    rows.Select(row => row.Split(','))
                        .Select(cells =>
                            $"{cells[0]},{400_000 + double.Parse(cells[1])},{3_800_000 + double.Parse(cells[2])},{cells[3]}"
                        )
                )
        );

    private string Points(params string[] places) =>
        Write(
            "points.csv",
            "easting,northing\n"
                + string.Join(
                    '\n',
                    places
                        .Select(place => place.Split(','))
                        .Select(cells => $"{400_000 + double.Parse(cells[0])},{3_800_000 + double.Parse(cells[1])}")
                )
        );

    private string Scattered(Func<Random, double> value)
    {
        var random = new Random(1);
        return Stations([
            .. Enumerable.Range(0, 80).Select(i => $"S{i},{random.Next(90_000)},{random.Next(90_000)},{value(random)}"),
        ]);
    }
}
