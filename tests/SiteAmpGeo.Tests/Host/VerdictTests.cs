namespace SiteAmpGeo.Tests;

/// <summary>Synthetic stations on which a mild test would flatter the map.</summary>
public class VerdictTests : MethodSandbox
{
    private const double Side = 100_000;

    private static readonly string[] Utm = ["--input-crs", "EPSG:6690"];

    [Theory]
    [InlineData("--cell 5km")]
    [InlineData("--cell 5km --extent 400000,3800000,500000,3900000")]
    [InlineData("--cell 250m")]
    public void NoiseAtPairsOfSensors_HasNoSkill_ThoughEachPredictsItsTwin(string area)
    {
        var outcome = Run($"kriging --stations {Pairs()} --value v {Utm} {area.Split(' ')}");

        Assert.True(outcome["loo_rmse"] < 0.5 * outcome["mean_rmse"]);
        Assert.Equal("little or no", $"{outcome.Json["skill"]}");
        Assert.True(outcome["strict_rmse"] > 0.95 * outcome["strict_mean_rmse"]);
        Assert.All(Table("stations")["v_cluster"].Chunk(2), pair => Assert.Equal(pair[0], pair[1]));
        Assert.True(outcome["block_size"] > outcome["cell_distance"]);
    }

    [Fact]
    public void AStepThatOnlyPredictsTwins_DoesNotWinAComparison()
    {
        string study = Write(
            "study.toml",
            $"""
            version = 1
            input-crs = "EPSG:6690"
            [[step]]
            id = "smooth"
            estimator = "kriging"
            stations = '{Pairs()}'
            value = "v"
            variogram = "exponential"
            partial-sill = 1
            range = "50km"
            [[step]]
            id = "flat"
            estimator = "kriging"
            stations = '{In("s.csv")}'
            value = "v"
            variogram = "exponential"
            partial-sill = 0
            range = "50km"
            nugget = 1
            """
        );

        Says(Run($"run {study}").Errors, "'flat' validates better than 'smooth'");
    }

    [Fact]
    public void AFewStations_EarnNoGrade_HoweverWellTheyPass()
    {
        var outcome = Run($"kriging --stations {Slope(12)} --value v {Utm}");

        Assert.True(outcome["strict_rmse"] < 0.5 * outcome["strict_mean_rmse"]);
        Assert.Equal("unknown", $"{outcome.Json["skill"]}");
        Says(outcome.Errors, "12 stations can pass its test by luck");
    }

    [Fact]
    public void AMapFarFromItsStations_EarnsNoGrade()
    {
        string stations = Slope(60);
        string faraway = Write("p.csv", "easting,northing\n900000,3800000");

        Assert.Equal("clear", $"{Run($"kriging --stations {stations} --value v {Utm}").Json["skill"]}");
        var outcome = Run($"kriging --stations {stations} --value v {Utm} --at {faraway}");

        Assert.False($"{outcome.Json["skill"]}" is "some" or "clear");
    }

    [Fact]
    public void TheStrictTest_IsTheToolRunWithoutTheFold()
    {
        // With ten stations, each is a fold of its own.
        string stations = Slope(10);
        string[] lines = File.ReadAllLines(stations);
        Run($"kriging --stations {stations} --value v {Utm} --at {stations}");
        var first = Table("stations").Where("station", "S0");

        string others = WriteLines(
            "others.csv",
            lines.Where(line => !line.StartsWith("S0,", StringComparison.Ordinal))
        );
        string place = Write("p.csv", $"easting,northing\n{first["easting"][0]},{first["northing"][0]}");
        Run($"kriging --stations {others} --value v {Utm} --at {place}");

        Assert.Equal(first["v"][0] - Table("points")["v"][0], first["v_strict_residual"][0], 1e-9);
        Assert.NotEqual(first["v_residual"][0], first["v_strict_residual"][0], 1e-6);
    }

    [Fact]
    public void AStationFarOffItsNeighbours_IsNamedWithItsRow()
    {
        Assert.Equal(0, Run($"kriging --stations {Slope(60)} --value v {Utm}")["outliers"]);

        var outcome = Run($"kriging --stations {Slope(60, slipAtFourth: 2)} --value v {Utm}");

        Says(outcome.Errors, "s.csv has 1 station far off", "row 5 (S3)");
        Assert.Equal(["S3"], Table("stations").Where("v_outlier", "yes").Texts("station"));
    }

    [Theory]
    [InlineData(0.15, true)]
    [InlineData(0.03, false)]
    public void StatedErrorsThatSwampTheSill_GetAWarning(double error, bool warns)
    {
        var random = new Random(4);
        var rows = Enumerable
            .Range(0, 60)
            .Select(_ => $"{Anywhere(random)},{double.Hypot(0.1, error) * random.Normal()},{error}");
        string stations = WriteCsv("s.csv", "easting,northing,v,err", rows);

        var outcome = Run($"kriging --stations {stations} --value v --error err {Utm}");

        Assert.Equal(warns, outcome.Errors.Contains("swamp the fitted sill"));
        Assert.Equal(warns, !outcome.Errors.Contains("about right"));
    }

    /// <summary>README.md and docs/validation.md quote these figures.</summary>
    [FactWith(Need.R | Need.SharedData)]
    public void TheSkillOfRealPgaTerms_IsMostlyThatOfDeepEventsPaths()
    {
        string terms = Write(
            "terms.csv",
            Exec($"Rscript tests/peers/terms_by_depth.R {Repository.Shared("flatfiles/knet-pga.dat")}")
        );

        var outcome = Run($"kriging --stations {terms} --value shallow,deep --cell 20km");

        double Gain(string events) => 1 - outcome[$"{events}_loo_rmse"] / outcome[$"{events}_mean_rmse"];
        Assert.Equal(261, outcome["shallow_stations"]);
        Assert.Equal(0.09, Gain("shallow"), precision: 2);
        Assert.Equal(0.45, Gain("deep"), precision: 2);
        Assert.Equal("little or no", $"{outcome.Json["shallow_skill"]}");
    }

    private static string Anywhere(Random random) => Place(random.Between(0, Side), random.Between(0, Side));

    private static string Place(double east, double north) => $"{400_000 + east},{3_800_000 + north}";

    /// <summary>40 places with values of their own, and two sensors 50 m apart at each.</summary>
    private string Pairs()
    {
        var random = new Random(1);
        List<string> rows = [];
        for (int place = 0; place < 40; place++)
        {
            double east = random.Between(0, Side);
            double north = random.Between(0, Side);
            double value = 0.2 * random.Normal();
            rows.Add($"{Place(east, north)},{value + 0.04 * random.Normal()}");
            rows.Add($"{Place(east + 30, north + 40)},{value + 0.04 * random.Normal()}");
        }

        return WriteCsv("s.csv", "easting,northing,v", rows);
    }

    /// <summary>Values that rise from 0 in the west to 1 in the east, with a little noise.</summary>
    private string Slope(int count, double slipAtFourth = 0)
    {
        var random = new Random(2);
        List<string> rows = [];
        for (int i = 0; i < count; i++)
        {
            double east = random.Between(0, Side);
            double value = east / Side + 0.03 * random.Normal() + (i == 3 ? slipAtFourth : 0);
            rows.Add($"S{i},{Place(east, random.Between(0, Side))},{value}");
        }

        return WriteCsv("s.csv", "station,easting,northing,v", rows);
    }
}
