using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class AmplitudeDependentTests : MethodSandbox
{
    private static readonly string Ngasub = Repository.Shared("flatfiles/ngasub-japan.csv");

    private static readonly string[] Scenario = Arguments(
        "ground-motion --mw 7 --epicentre 133,34 --depth-km 10 --extent 132,33,134,35"
    );

    [Fact]
    public void AFit_GivesEquation4_AndHoldsItsInputsAtTheEdge()
    {
        string fit = WriteFit();
        string[] rows = ["133,34,100,10", "133,34,50,10", "133,34,100,200", "133,34,50,200"];
        string points = WriteCsv("p.csv", "lon,lat,soil,rock", rows);

        var outcome = Run($"amplitude-dependent --fit {fit} --soil soil --motion rock --at {points}");

        var result = Table("points");
        Says(outcome.Errors, "outside the fit's range", "does not say what it is");
        Near.Absolute([0.4, 0.4, 0.2, 0.2], result["factor"].Select(Math.Log10), 1e-12);
        double held = Math.Log10(200) + 0.2;
        Near.Absolute([1.4, 1.4, held, held], result["motion"].Select(Math.Log10), 1e-12);
        Assert.Equal([1, 2, 3, 4], result["range"]);
        Assert.Equal(Math.Sqrt(0.04 + 0.01 + 4 * 0.0025), result["factor_sd"][0], 1e-12);
        Assert.Equal(2.002 + 2.603 * 1.4 - 0.213 * 1.4 * 1.4, result["intensity"][0], 1e-12);
        Assert.Equal(Math.Pow(4, 0.852), result["linear_factor"][0], 1e-12);
    }

    [Fact]
    public void TheMotionsDeviation_IsCarriedThrough()
    {
        const double KannosDeviation = 0.321;
        const double K2AtAvs100 = -0.2;
        RunInto("m", $"{Scenario}");
        string motion = In("m/pgv.tif");

        Run($"amplitude-dependent --coefficients 2.6,-1,-0.8,0.3 --sigma 0.2 --soil 100 --motion {motion}");

        Assert.Equal(double.Hypot(0.2, K2AtAvs100 * KannosDeviation), Cells("factor_sd")[0].Value, 1e-6);
        Assert.Equal(double.Hypot(0.2, (1 + K2AtAvs100) * KannosDeviation), Cells("motion_sd")[0].Value, 1e-6);
    }

    [Theory]
    [InlineData("--measure pga", "pga", "measure 'pga', but 'pgv' is needed")]
    [InlineData("--reference-vs 600", "pgv", "reference ground 'vs600', but 'vs400' is needed")]
    public void AMismatchedMotion_IsRefused(string options, string band, string cause)
    {
        string fit = WriteFit();
        RunInto("m", $"{Scenario} {Arguments(options)}");
        string motion = In($"m/{band}.tif");

        Refused($"amplitude-dependent --fit {fit} --soil 200 --motion {motion}", cause);
    }

    [Fact]
    public void TheWrongSoilIndex_IsRefused()
    {
        string fit = WriteFit();

        Refused($"amplitude-dependent --fit {fit} --soil 0.3 --motion 10 --extent 132,33,134,35", "no AVS30");
    }

    [Fact]
    public void AFitOfALaterFormat_IsRefused()
    {
        string fit = WriteFit(formatVersion: 2);

        Refused($"amplitude-dependent --fit {fit} --soil 200 --motion 10 --extent 132,33,134,35", "newer SiteAmpGeo");
    }

    [Fact]
    public void AJshisMesh_IsMappedOnItsOwnCells_AndZonedOnJmasScale()
    {
        const string Mesh = """
            # VER. = 4
            # CODE, JCODE, AVS, ARV, AVS_EB, AVS_REF
            5238337031,  0, 0.0, 0, -, 0
            5238337032, 11, 297.6, 1.29, -, 0
            5238337034, 15, 150.0, 2.31, 410.2, 1
            """;
        string mesh = Write("mesh.csv", Mesh);
        string[] motion = Arguments("--motion 25 --measure pgv --reference-vs 400");

        RunInto(Out, $"amplitude-dependent --preset fujimoto-midorikawa --soil {mesh} {motion}");
        RunInto("z", $"zoning --surface {Out}/intensity.tif");

        Assert.Equal([double.NaN, 2.31, double.NaN, 1.29], Cells("factor").Select(cell => Math.Round(cell.Value, 2)));
        Assert.Equal(["5 upper", "6 lower"], Csv.Read(In("z/zones.csv")).Texts("label"));
        Says(File.ReadAllText(In("z/zone.qml")), "#ff2800");
    }

    [FactWith(Need.SharedData)]
    public void RealLogs_GiveTheirKnownIndices()
    {
        string logs = Repository.Shared("profiles/*_soil_image.txt");

        Run($"soil-indices --profiles {logs}");

        var stations = Table("stations");
        IEnumerable<double> Of(string column, params string[] sites) =>
            sites.Select(site => stations.Where("site", site)[column][0]);
        Near.Absolute([114.7, 130.0, 101.1], Of("avs10", "AIC001", "AIC003", "AKT016"), 0.05);
        Near.Absolute([145.8, 130.0, 142.3], Of("avs20", "AIC001", "AIC003", "AKT016"), 0.05);
        Near.Absolute([0.326457, -0.445037, 0.455683], Of("sn", "AIC001", "AIC002", "AIC003"), 1e-6);
        Near.Absolute([19.5 + 1.13 * 130], Of("avs30", "AIC003"), 1e-9);
    }

    [Fact]
    public void ALogToThirtyMetres_NeedsNoRegression()
    {
        string log = WriteCsv("p.csv", "thickness,vs,n_value", "10,100,0", "25,400,0");
        double avs30 = 30 / (10 / 100.0 + 20 / 400.0);
        double sn = 0.264 * (1 - Math.Exp(-0.14 * 35)) / 0.14 - 0.883;

        Run($"soil-indices --profiles {log}");

        Assert.Equal(avs30, Table("stations")["avs30"][0], 1e-9);
        Assert.Equal(sn, Table("stations")["sn"][0], 1e-9);
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("pga")]
    [InlineData("pgv")]
    [InlineData("sa_0.1")]
    [InlineData("sa_0.3")]
    [InlineData("sa_1.0")]
    [InlineData("sa_3.0")]
    public void ThePreset_IsWhatTheRealRecordsGive(string measure)
    {
        // The first and last points lie beyond the fit's ranges, so those are compared too.
        string points = WriteCsv("p.csv", "lon,lat,soil,rock", "133,34,50,0.1", "133,34,250,40", "133,34,900,1000");
        string fit = In("f/fit.csv");
        FitRealRecords(measure);

        Run($"amplitude-dependent --fit {fit} --measure {measure} --soil soil --motion rock --at {points}");
        var fitted = Table("points");
        Run($"amplitude-dependent --preset ngasub-japan --measure {measure} --soil soil --motion rock --at {points}");
        var preset = Table("points");

        Near.Relative(fitted["factor"], preset["factor"], 2e-4);
        Near.Relative(fitted["factor_sd"], preset["factor_sd"], 2e-4);
    }

    /// <summary>docs/scenario.md quotes these figures.</summary>
    [TheoryWith(Need.SharedData)]
    [InlineData("pga", 403, 8, true)]
    [InlineData("pgv", 403, 8, false)]
    [InlineData("sa_0.1", 403, 8, true)]
    [InlineData("sa_0.3", 402, 8, false)]
    [InlineData("sa_1.0", 403, 8, false)]
    [InlineData("sa_3.0", 401, 7, false)]
    public void ThePresetsRecords_AreFew_AndShowNonlinearityAtShortPeriodsAlone(
        string measure,
        int records,
        int events,
        bool isShown
    )
    {
        var outcome = FitRealRecords(measure);

        Assert.Equal(records, outcome["records"]);
        Assert.Equal(events, outcome["events"]);
        Assert.Equal(isShown, (bool)outcome.Json["nonlinearity_shown"]!);
    }

    /// <summary>docs/scenario.md quotes these figures.</summary>
    [FactWith(Need.SharedData)]
    public void ThePresetsRecords_SpanTheQuotedRanges()
    {
        FitRealRecords("pgv");

        var fit = Csv.Read(In("f/fit.csv"));
        Assert.Equal(95, fit["soil_min"][0], precision: 0);
        Assert.Equal(599, fit["soil_max"][0], precision: 0);
        Assert.Equal(54, fit["motion_max"][0], precision: 0);
    }

    [FactWith(Need.SharedData)]
    public void Kumamoto2016_IsMappedFromRealData()
    {
        string project = Repository.At("tests/studies/kumamoto-2016.toml");
        string[] shakeMap = File.ReadAllLines(Repository.Shared("flatfiles/shakemap-japan.csv"));
        var kumamoto = shakeMap.Where(line => line.StartsWith("Kumamoto", StringComparison.Ordinal));
        string recorded = WriteCsv("recorded.csv", shakeMap[0], kumamoto);

        Run($"run {project}");
        var zones = Table("hazard_zones");
        Run($"run {project} --at {recorded} --max-distance 15km");
        var points = Table("points");

        // docs/validation.md quotes these figures.
        Assert.Contains("7", zones.Texts("label"));
        Assert.Equal("| 325 | -0.08 | 0.238 |", MissesAsTabulated(points, points["reference_pgv"]));
        Assert.Equal("| 325 | +0.01 | 0.237 |", MissesAsTabulated(points, points["surface_motion"]));

        // docs/scenario.md quotes the miss with the fit's mu, which the GeoPackage's label of Kanno's motion brings in.
        string[] inputs = ["--soil", "soil_vs30", "--motion", "reference_pgv", "--at", $"{Out}/results.gpkg#points"];
        var withMu = RunInto("mu", $"amplitude-dependent --fit {Out}/model_fit.csv {inputs}");
        Says(withMu.Errors, "lowers the map");
        Assert.Equal("| 325 | +0.48 | 0.534 |", MissesAsTabulated(points, Csv.Read(In("mu/points.csv"))["motion"]));
    }

    /// <summary>The count, mean and RMS of log10 recorded over mapped, at stations where the soil is known.</summary>
    private static string MissesAsTabulated(Csv points, double[] mapped)
    {
        double[] recorded = points["pgv"];
        double[] surface = points["surface_motion"];
        var withSoil = Enumerable.Range(0, recorded.Length).Where(row => double.IsFinite(surface[row]));
        double[] misses = [.. withSoil.Select(row => Math.Log10(recorded[row] / mapped[row])).Where(double.IsFinite)];
        return $"| {misses.Length} | {misses.Average():+0.00;-0.00} | {misses.RootMeanSquare():0.000} |";
    }

    /// <summary>Fits NGA-Subduction's records into the folder f.</summary>
    private Outcome FitRealRecords(string measure)
    {
        RunInto("r", $"region-sector --flatfile {Ngasub} --measure {measure}");
        return RunInto("f", $"amplitude-fit --records {In("r/records.csv")} --json");
    }

    private string WriteFit(int formatVersion = 1)
    {
        (string Header, string Row)[] parts =
        [
            ("format_version", $"{formatVersion}"),
            ("measure,soil_index,reference_ground", "pgv,avs30,vs400"),
            ("a1,b1,a2,b2,sigma", "2.6,-1,-0.8,0.3,0.2"),
            ("soil_min,soil_max,motion_min,motion_max", "100,600,1,100"),
            ("cov_a1_a1,cov_a1_b1,cov_a1_a2,cov_a1_b2", "0.01,0,0,0"),
            ("cov_b1_b1,cov_b1_a2,cov_b1_b2", "0,0,0"),
            ("cov_a2_a2,cov_a2_b2", "0,0"),
            ("cov_b2_b2", "0.0025"),
            ("basis", "made-up numbers"),
        ];
        string header = string.Join(',', parts.Select(part => part.Header));
        string row = string.Join(',', parts.Select(part => part.Row));
        return WriteCsv("fit.csv", header, row);
    }
}
