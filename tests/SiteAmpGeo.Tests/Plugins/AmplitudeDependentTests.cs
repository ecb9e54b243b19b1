namespace SiteAmpGeo.Tests;

public class AmplitudeDependentTests : Sandbox
{
    private const string Fit = """
        format_version,measure,soil_index,reference_ground,a1,b1,a2,b2,sigma,soil_min,soil_max,motion_min,motion_max,cov_a1_a1,cov_a1_b1,cov_a1_a2,cov_a1_b2,cov_b1_b1,cov_b1_a2,cov_b1_b2,cov_a2_a2,cov_a2_b2,cov_b2_b2,basis
        1,pgv,avs30,vs400,2.6,-1,-0.8,0.3,0.2,100,600,1,100,0.01,0,0,0,0,0,0,0,0,0.0025,made-up numbers
        """;

    private static readonly string[] Scenario =
    [
        "ground-motion",
        "--mw",
        "7",
        "--epicentre",
        "133,34",
        "--depth-km",
        "10",
        "--extent",
        "132,33,134,35",
    ];

    [Fact]
    public void AFit_GivesEquation4_AndHoldsItsInputsAtTheEdge()
    {
        string points = Write(
            "p.csv",
            "lon,lat,soil,rock\n133,34,100,10\n133,34,50,10\n133,34,100,1000\n133,34,50,1000"
        );
        Says(
            Run($"amplitude-dependent --fit {Write("fit.csv", Fit)} --soil soil --motion rock --at {points}").Errors,
            "outside the fit's range",
            "does not say what it is"
        );
        var result = Table("points");

        Near.Absolute([0.4, 0.4, 0.2, 0.2], result["factor"].Select(Math.Log10), 1e-12);
        Near.Absolute([1.4, 1.4, 3.2, 3.2], result["motion"].Select(Math.Log10), 1e-12);
        Assert.Equal([1, 2, 3, 4], result["range"]);
        Assert.Equal(Math.Sqrt(0.04 + 0.01 + 4 * 0.0025), result["factor_sd"][0], 1e-12);
        Assert.Equal(2.002 + 2.603 * 1.4 - 0.213 * 1.4 * 1.4, result["intensity"][0], 1e-12);
        Assert.Equal(Math.Pow(4, 0.852), result["linear_factor"][0], 1e-12);
    }

    [Fact]
    public void TheMotionsDeviation_IsCarriedThrough()
    {
        Succeeded(Siteamp($"{Scenario} --out {In("m")}"));
        Run($"amplitude-dependent --coefficients 2.6,-1,-0.8,0.3 --sigma 0.2 --soil 100 --motion {In("m/pgv.tif")}");

        // At AVS30 100, k2 is -0.2. Kanno's deviation of PGV is 0.321.
        Near.Absolute(
            [double.Hypot(0.2, 0.2 * 0.321), double.Hypot(0.2, 0.8 * 0.321)],
            [Cells("factor_sd")[0].Value, Cells("motion_sd")[0].Value],
            1e-6
        );
    }

    [Theory]
    [InlineData("--measure pga", "pga", "measure 'pga', but 'pgv' is needed")]
    [InlineData("--reference-vs 600", "pgv", "reference ground 'vs600', but 'vs400' is needed")]
    public void AMismatchedMotion_IsRefused(string options, string band, string cause)
    {
        Succeeded(Siteamp($"{Scenario} {options.Split(' ')} --out {In("m")}"));
        Refused($"amplitude-dependent --fit {Write("fit.csv", Fit)} --soil 200 --motion {In($"m/{band}.tif")}", cause);
    }

    [Fact]
    public void TheWrongSoilIndex_IsRefused() =>
        Refused(
            $"amplitude-dependent --fit {Write("fit.csv", Fit)} --soil 0.3 --motion 10 --extent 132,33,134,35",
            "no AVS30"
        );

    [Fact]
    public void AFitOfALaterFormat_IsRefused() =>
        Refused(
            $"amplitude-dependent --fit {Write("fit.csv", Fit.Replace("\n1,", "\n2,"))} --soil 200 --motion 10 --extent 132,33,134,35",
            "newer SiteAmpGeo"
        );

    [Fact]
    public void AJshisMesh_IsMappedOnItsOwnCells_AndZonedOnJmasScale()
    {
        string mesh = Write(
            "mesh.csv",
            "# VER. = 4\n# CODE, JCODE, AVS, ARV, AVS_EB, AVS_REF\n5238337031,  0, 0.0, 0, -, 0\n5238337032, 11, 297.6, 1.29, -, 0\n5238337034, 15, 150.0, 2.31, 410.2, 1"
        );
        Succeeded(
            Siteamp(
                $"amplitude-dependent --preset fujimoto-midorikawa --soil {mesh} --motion 25 --measure pgv --reference-vs 400 --out {Out}"
            )
        );
        Assert.Equal([double.NaN, 2.31, double.NaN, 1.29], Cells("factor").Select(cell => Math.Round(cell.Value, 2)));

        Succeeded(Siteamp($"zoning --surface {Out}/intensity.tif --out {In("z")}"));
        Assert.Equal(["5 upper", "6 lower"], Csv.Read(In("z/zones.csv")).Texts("label"));
        Says(File.ReadAllText(In("z/zone.qml")), "#ff2800");
    }

    [FactWith(Need.SharedData)]
    public void RealLogs_GiveTheirKnownIndices()
    {
        Run($"soil-indices --profiles {Repository.Shared("profiles/*_soil_image.txt")}");
        double[] Of(string column, params string[] sites) =>
            [.. sites.Select(site => Table("stations").Where("site", site)[column][0])];

        Near.Absolute(
            [114.7, 130.0, 101.1, 145.8, 130.0, 142.3],
            [.. Of("avs10", "AIC001", "AIC003", "AKT016"), .. Of("avs20", "AIC001", "AIC003", "AKT016")],
            0.05
        );
        Near.Absolute([0.326457, -0.445037, 0.455683], Of("sn", "AIC001", "AIC002", "AIC003"), 1e-6);
        Near.Absolute([19.5 + 1.13 * 130], Of("avs30", "AIC003"), 1e-9);
    }

    [Fact]
    public void ALogToThirtyMetres_NeedsNoRegression()
    {
        Run($"soil-indices --profiles {Write("p.csv", "thickness,vs,n_value\n10,100,0\n25,400,0")}");
        Near.Absolute(
            [30 / 0.15, 0.264 * (1 - Math.Exp(-0.14 * 35)) / 0.14 - 0.883],
            [Table("stations")["avs30"][0], Table("stations")["sn"][0]],
            1e-9
        );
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
        Succeeded(
            Siteamp(
                $"region-sector --flatfile {Repository.Shared("flatfiles/ngasub-japan.csv")} --measure {measure} --out {In("r")}"
            )
        );
        Succeeded(Siteamp($"amplitude-fit --records {In("r/records.csv")} --out {In("f")}"));
        string points = Write("p.csv", "lon,lat,soil,rock\n133,34,50,0.1\n133,34,250,40\n133,34,900,9000");
        double[] Apply(params string[] model)
        {
            Run($"amplitude-dependent {model} --measure {measure} --soil soil --motion rock --at {points}");
            return [.. Table("points")["factor"], .. Table("points")["factor_sd"]];
        }

        Near.Relative(Apply("--fit", In("f/fit.csv")), Apply("--preset", "ngasub-japan"), 2e-4);
    }

    [FactWith(Need.SharedData)]
    public void Kumamoto2016_IsMappedFromRealData()
    {
        string project = Repository.At("tests/studies/kumamoto-2016.toml");
        Run($"run {project}");
        Assert.Contains("6 upper", Table("hazard_zones").Texts("label"));

        string recorded = Write(
            "recorded.csv",
            string.Join(
                '\n',
                File.ReadLines(Repository.Shared("flatfiles/shakemap-japan.csv"))
                    .Where((line, i) => i == 0 || line.StartsWith("Kumamoto", StringComparison.Ordinal))
            )
        );
        Run($"run {project} --at {recorded} --max-distance 15km");
        var points = Table("points");
        IEnumerable<double> Misses(Func<int, double> estimate) =>
            points["pgv"]
                .Select((pgv, i) => Math.Log10(pgv / estimate(i)) + 0 * points["surface_motion"][i])
                .Where(double.IsFinite);
        double[] rock = points["reference_pgv"],
            surface = points["surface_motion"],
            linear = points["surface_linear_factor"];
        double[][] misses =
        [
            [.. Misses(i => rock[i])],
            [.. Misses(i => surface[i])],
            [.. Misses(i => rock[i] * linear[i])],
        ];

        // The manual reports how it came out.
        string manual = File.ReadAllText(Repository.At("docs/validation.md"));
        Assert.All(misses, miss =>
            Says(
                manual,
                $"| {miss.Length} | {miss.Average():+0.00;-0.00} | {Math.Sqrt(miss.Average(m => m * m)):0.000} |"
            )
        );
    }
}
