using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class MorikawaFujiwaraTests : MethodSandbox
{
    /// <summary>OpenQuake's tables are in g, and divide PGV by it too.</summary>
    private const double GalPerG = 980.665;

    private const int FirstMeasure = 8;
    private const string Quake = "--model morikawa-fujiwara --type crustal --mw 6.4 --epicentre 135,35 --depth-km 12";

    public static TheoryData<string, FaultType, Plate?> Tables =>
        new()
        {
            { "crustal", FaultType.Crustal, null },
            { "interface_NE", FaultType.Interplate, Plate.Pacific },
            { "intraslab_NE", FaultType.Intraplate, Plate.Pacific },
            { "intraslab_SW", FaultType.Intraplate, Plate.PhilippineSea },
        };

    private string Sites => WriteCsv("sites.csv", "site,lon,lat,vs,depth", "A,135.2,35,180,900", "B,135,35.4,600,0");

    [TheoryWith(Need.SharedData)]
    [MemberData(nameof(Tables))]
    public void TheLibrary_MatchesOpenQuakesTables(string name, FaultType type, Plate? plate)
    {
        var table = Verification($"mean_{name}");
        double[][] inputs = [.. table.Header[..6].Select(column => table[column])];
        foreach (string column in table.Header[FirstMeasure..])
        {
            var model = MorikawaFujiwara2013.For(MeasureOf(column));
            double Median(int row)
            {
                double depthKm = inputs[1][row];
                double log = model.LogMedian(type, inputs[0][row], inputs[2][row], inputs[3][row], inputs[4][row]);
                if (plate is { } known)
                    log += model.Anomaly(known, depthKm, inputs[5][row]) + model.PlateTerm(known, type, depthKm);
                return Math.Pow(10, log) / GalPerG;
            }

            Near.Relative(table[column], Enumerable.Range(0, table.Rows.Length).Select(Median), 0.003);
        }
    }

    /// <summary>An upright fault lies under the site, and the front over 75 km to its west, as in every row.</summary>
    [TheoryWith(Need.SharedData)]
    [MemberData(nameof(Tables))]
    public void TheCommand_MatchesOpenQuakesTables(string name, FaultType type, Plate? plate)
    {
        var table = Verification($"mean_{name}");
        string[] columns = ["pga", "pgv", "0.30", "1.00", "10.00"];
        var (lon, lat) = plate == Plate.PhilippineSea ? (132, 32) : (142, 39);
        string front = Write("front.geojson", FaultFiles.Lines($"{lon - 1} {lat - 3},{lon - 1} {lat + 3}"));
        string site = WriteCsv("site.csv", "lon,lat", $"{lon},{lat}");

        foreach (int row in new[] { 120, 444 })
        {
            Run(
                $"""
                ground-motion --model morikawa-fujiwara --type {type.ToString().ToLowerInvariant()}
                --mw {table["rup_mag"][row]} --depth-km {table["rup_hypo_depth"][row]} --top-km {table["dist_rrup"][
                    row
                ]}
                --fault-start {$"{lon},{lat}"} --strike 0 --dip 90 --length-km 9 --width-km 9 --volcanic-front {front}
                --avs30 {table["site_vs30"][row]} --d1400 {table["site_z1pt4"][row]} --at {site}
                --measure {string.Join(',', columns.Select(MeasureOf))}
                """
            );

            var points = Table("points");
            var mapped = columns.Select(column => points[$"{MeasureOf(column)}"][0] / GalPerG);
            Near.Relative(columns.Select(column => table[column][row]), mapped, 0.003);
        }
    }

    [FactWith(Need.SharedData)]
    public void Sigma_MatchesOpenQuakesTable()
    {
        var table = Verification("total_std_crustal");
        string[] columns = table.Header[FirstMeasure..];

        Scenario($"--measure {string.Join(',', columns.Select(MeasureOf))}");

        var mapped = columns.Select(column => Table("points")[$"{MeasureOf(column)}_sd"][0] * Math.Log(10));
        Near.Relative(columns.Select(column => table[column][0]), mapped, 0.003);
    }

    [Fact]
    public void TheMotion_SaturatesWithMagnitude_AndWithTheSoil()
    {
        var model = MorikawaFujiwara2013.For(Measure.Pgv);
        double atCaps = model.LogMedian(FaultType.Interplate, mw: 8.2, 50, avs30: 850, d1400: 105);
        Assert.Equal(atCaps, model.LogMedian(FaultType.Interplate, mw: 9, 50, avs30: 2000, d1400: 0));
    }

    [Fact]
    public void SoilFromColumns_GivesSpectraAtTheSurface()
    {
        Scenario("--measure sa_0.3,sa_1");
        double[] onRock = Table("points")["sa_1.0"];

        var outcome = Scenario("--measure sa_0.3,sa_1 --avs30 vs --d1400 depth");

        double[] factors =
        [
            Math.Pow(180 / 400.0, -0.778652) * Math.Pow(900 / 300.0, 0.128832),
            Math.Pow(600 / 400.0, -0.778652) * Math.Pow(15 / 300.0, 0.128832),
        ];
        Near.Relative(onRock.Zip(factors, (motion, factor) => motion * factor), Table("points")["sa_1.0"], 1e-9);
        Assert.Equal(4, Table("spectra").Rows.Length);
        Assert.DoesNotContain("warning", outcome.Errors);

        string points = Write("surface.csv", File.ReadAllText(Path.Combine(Out, "points.csv")));
        Refused($"amplitude-dependent --preset ngasub-japan --soil vs --motion sa_1.0 --at {points}", "twice");
    }

    [Fact]
    public void AKrigedSoilsDeviation_WidensTheMotions()
    {
        WriteCsv("logs.csv", "lon,lat,avs30", "135,35,200", "135.1,35,300", "135,35.1,250", "135.1,35.1,400");
        string project = Write(
            "study.toml",
            $"""
            version = 1
            at = "{Path.GetFileName(Sites)}"
            max-distance = "90km"
            [[step]]
            id = "soil"
            estimator = "kriging"
            stations = "logs.csv"
            value = "avs30"
            transform = "log10"
            variogram = "exponential"
            partial-sill = 0.04
            range = "9km"
            [[step]]
            id = "quake"
            estimator = "ground-motion"
            model = "morikawa-fujiwara"
            type = "crustal"
            mw = 6
            epicentre = [135, 35]
            depth-km = 9
            avs30 = "@soil.avs30"
            """
        );

        Run($"run {project}");

        var points = Table("points");
        var expected = points["soil_avs30_sd"].Select(error => double.Hypot(0.3399, 0.693402 * error));
        Near.Relative(expected, points["quake_pgv_sd"], 1e-6);
    }

    [Fact]
    public void OnlyTheMotionOnReferenceGround_CanBeAmplified()
    {
        const string Area = "--extent 135,35,135.1,35.1 --cell 5km";
        string[] amplify = Arguments("amplitude-dependent --preset fujimoto-midorikawa --soil 200 --motion");
        RunInto("rock", $"ground-motion {Arguments($"{Quake} {Area} --d1400 500")}");
        RunInto("soil", $"ground-motion {Arguments($"{Quake} {Area} --avs30 200")}");

        Run($"{amplify} {In("rock/pgv.tif")}");
        Refused($"{amplify} {In("soil/pgv.tif")}", "reference ground 'surface'");
    }

    /// <summary>Fujimoto and Midorikawa's relation is independent, and confirms the row's factor of 2.</summary>
    [Fact]
    public void TheIntensity_AgreesWithThatOfThePgv()
    {
        Scenario("--measure pgv,intensity");

        var points = Table("points");
        Near.Absolute(points["pgv"].Select(pgv => JmaScale.FromPgv(pgv).Intensity), points["intensity"], 0.2);
        Assert.Equal(2 * 0.3493, points["intensity_sd"][0]);
    }

    [Theory]
    [InlineData("--avs30 0.3", "outside 30 to 5,000 m/s")]
    [InlineData("--avs30 300 --reference-vs 600", "--reference-vs has no effect")]
    public void ADoubtfulSoil_IsNamed(string options, string warning) => Says(Scenario(options).Errors, warning);

    [Theory]
    [InlineData("--model morikawa-fujiwara", "Give type")]
    [InlineData("--model morikawa-fujiwara --type crustal --measure sa_0.33", "Its periods are 0.05")]
    [InlineData("--measure intensity", "Only the model morikawa-fujiwara")]
    [InlineData("--model si-midorikawa --type crustal --avs30 300", "no term for AVS30")]
    public void WhatAModelLacks_IsRefused(string options, string cure) =>
        Refused($"ground-motion --mw 6 --epicentre 135,35 --depth-km 9 {Arguments(options)} --at {Sites}", cure);

    private static Csv Verification(string name) => Csv.Read(Repository.Shared($"gmpe/verification/mf2013_{name}.csv"));

    private static Measure MeasureOf(string column) => Measure.Parse(column.StartsWith('p') ? column : $"sa_{column}");

    private Outcome Scenario(string options) => Run($"ground-motion {Arguments($"{Quake} {options}")} --at {Sites}");
}
