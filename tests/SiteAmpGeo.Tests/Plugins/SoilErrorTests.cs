using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class SoilErrorTests : MethodSandbox
{
    private const double Slope = 0.852;
    private const double Sigma = 0.1;

    private static readonly string[] Linear = Arguments(
        "amplitude-dependent --preset fujimoto-midorikawa --motion 10 --measure pgv --soil soil"
    );

    private static readonly string[] Usual = [.. Linear, .. Arguments("--reference-vs 400 --sigma 0.1")];

    [Fact]
    public void AProxy_IsDrawnTowardOne_FromExactToUseless()
    {
        string points = WriteCsv("p.csv", "lon,lat,soil,e", "133,34,100,0", "133,34,100,0.19", "133,34,100,10");

        var outcome = Run($"{Usual} --soil-error e --at {points}");

        var result = Table("points");
        Says(outcome.Errors, "lowers the median motion on soft ground", "almost no site term");
        Near.Absolute([1, 0.5, 0], result["strength"], 1e-3);
        Near.Absolute([Math.Pow(4, Slope), Math.Pow(2, Slope), 1], result["factor"], 1e-3);
        double[] soilDeviations = [0, 0.19 / Math.Sqrt(2), 0.19];
        Near.Absolute(soilDeviations.Select(soil => double.Hypot(Sigma, Slope * soil)), result["factor_sd"], 1e-4);
    }

    [Fact]
    public void OnSimulatedProxies_TheFactorIsUnbiased_AndItsDeviationIsTrue()
    {
        var normal = new Normal(0, 1, new Random(16));
        double[] truth = [.. normal.Samples().Take(3000).Select(z => Math.Log10(400) + 0.25 * z)];
        var rows = truth.Select(g => $"133,34,{Math.Pow(10, g + 0.2 * normal.Sample())}");
        string points = WriteCsv("p.csv", "lon,lat,soil", rows);

        Run($"{Linear} --reference-vs 400 --soil-error 0.2 --soil-spread 0.25 --at {points}");

        var result = Table("points");
        double[] mapped = [.. result["factor"].Select(Math.Log10)];
        double[] actual = [.. truth.Select(g => Slope * (Math.Log10(400) - g))];
        Assert.Equal(1, actual.Covariance(mapped) / mapped.Variance(), 0.04);
        Near.Relative(actual.Zip(mapped, (a, m) => a - m).RootMeanSquare(), result["factor_sd"][0], 0.04);
    }

    [Fact]
    public void AKrigedSoil_IsNotDrawnTwice()
    {
        string points = WriteCsv("p.csv", "lon,lat,soil,e (m/s)", "133,34,100,20");

        var outcome = Run($"{Usual} --soil-error e --soil-error-kind kriged --at {points}");

        Assert.DoesNotContain("weakened", outcome.Errors);
        Assert.Equal(Math.Pow(4, Slope), Table("points")["factor"][0], 1e-9);
        Assert.Equal(double.Hypot(Sigma, Slope * 0.2 / Math.Log(10)), Table("points")["factor_sd"][0], 1e-9);
    }

    [Fact]
    public void OverVs600_NoSiteTermIsTypicalGround_AndNotRock()
    {
        string points = WriteCsv("p.csv", "lon,lat,soil", "133,34,100");

        Run($"{Linear} --reference-vs 600 --sigma 0.1 --site-strength 0 --at {points}");

        Assert.Equal(1.41, Table("points")["factor"][0], 0.005);
        Assert.Equal(double.Hypot(Sigma, Slope * 0.19), Table("points")["factor_sd"][0], 1e-9);
    }

    [Fact]
    public void AnErrorInAnUnstatedUnit_IsRefused()
    {
        string points = WriteCsv("p.csv", "lon,lat,soil", "133,34,100");

        Refused($"{Usual} --soil-error 50 --at {points}", "deviation of log10 AVS30");
    }

    /// <summary>docs/scenario.md and the help quote these figures.</summary>
    [FactWith(Need.SharedData)]
    public void NiedsLogs_GiveTheQuotedSpread_AndTheMeshsError()
    {
        var logs = Csv.Read(Repository.Shared("site-terms/nied-logged-vs20.csv"));
        var sites = Csv.Read(Repository.Shared("site-terms/nied-amplification.csv"));
        string[] stations = sites.Texts("station");
        int[] rows = [.. logs.Texts("code").Select(code => Array.IndexOf(stations, code))];
        double[] AtLogs(double[] column) => [.. rows.Select(row => column[row])];
        double[] logged = [.. logs["vs30_estimated"].Select(Math.Log10)];
        double[] mesh = [.. AtLogs(sites["avs30_mesh"]).Select(Math.Log10)];
        double OnMesh(double[] values) => values.Covariance(mesh) / mesh.Variance();

        Assert.Equal(1504, logged.Length);
        Assert.Equal(382, Math.Pow(10, logged.Mean()), 0.5);
        Assert.Equal(360, sites["avs30_mesh"].GeometricMean(), 0.5);
        Assert.Equal(0.19, logged.StandardDeviation(), 0.005);
        Assert.Equal(0.18, logged.Zip(mesh, (a, b) => a - b).RootMeanSquare(), 0.005);
        Assert.Equal(0.56, OnMesh(logged), 0.005);
        Assert.Equal(0.16, logged.Zip(mesh, (a, b) => a - OnMesh(logged) * b).StandardDeviation(), 0.005);
        Assert.Equal(-0.58, OnMesh(AtLogs(sites["site_0.3s"])), 0.005);
        Assert.Equal(-0.95, OnMesh(AtLogs(sites["site_1s"])), 0.005);
    }
}
