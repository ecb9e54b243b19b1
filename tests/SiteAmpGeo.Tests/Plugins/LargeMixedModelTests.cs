using System.IO.Compression;
using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class LargeMixedModelTests : MethodSandbox
{
    /// <summary>The figures are those of lme4 1.1-31, from tests/benchmarks/lme4_fit.R.</summary>
    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void JmasReportsWithSectors_GiveLme4sFit()
    {
        var reports = ReadReports().Where(cells => int.Parse(cells[1]) <= 2007);
        string table = WriteCsv("t.csv", "y,mag,log_r,r,depth,event,station,sector", reports.Select(RowOf));

        var outcome = Run(
            $"""
            mixed-model --table {table} --response y --fixed mag,log_r,r,depth --groups event,station,event:sector
            """
        );

        Assert.Equal(141_909, outcome["rows"]);
        Assert.Equal(102022.40560, outcome["criterion"], 1e-4);
        Assert.Equal(0.259091, outcome["sigma_event"], 1e-5);
        Assert.Equal(0.342717, outcome["sigma_station"], 1e-5);
        Assert.Equal(0.291032, outcome["sigma_event:sector"], 1e-5);
        Assert.Equal(0.297248, outcome["sigma_residual"], 1e-5);
        Near.Relative(
            [1.71278, 1.04211, -2.8759, -0.000257022, 0.00476293],
            Table("coefficients")["coefficient"],
            1e-4
        );

        var terms = Table("terms");
        string[] levels = ["s19565", "2130433", "s19565:1-4"];
        Near.Absolute(
            [0.233648, 0.791437, 0.438889],
            levels.Select(level => terms.Where("level", level)["term"][0]),
            1e-5
        );
        Near.Absolute(
            [0.078624, 0.024851, 0.109786],
            levels.Select(level => terms.Where("level", level)["term_sd"][0]),
            1e-5
        );
    }

    [Fact]
    public void ThousandsOfBalancedNestedLevels_FollowTheAnalysisOfVariance()
    {
        // 11,000 events have two sectors each, and each sector two rows. Signs alternate at every level, so the mean
        // squares are 2 within sectors, 4 × 2² between an event's sectors, and 4 × 3² between events.
        static double Sign(int index) => index % 2 == 0 ? 1 : -1;
        var rows = Enumerable.Range(0, 44_000);
        var response = rows.Select(row => Sign(row) + 2 * Sign(row / 2) + 3 * Sign(row / 4));
        var events = rows.Select(row => $"{row / 4}");
        var sectors = rows.Select(row => $"{row / 2}");

        var fit = new MixedModel(response, fixedColumns: [], [events, sectors]).Fit(Likelihood.Ml);

        Assert.Equal(Math.Sqrt(2), fit.Sigma, 1e-6);
        Assert.Equal(Math.Sqrt((36 - 16) / 4.0), fit.Terms[0].Sigma, 1e-6);
        Assert.Equal(Math.Sqrt((16 - 2) / 2.0), fit.Terms[1].Sigma, 1e-6);
    }

    [Fact]
    public void AFactorTooLargeForMemory_IsRefusedBeforeItIsMade()
    {
        // A border is dense, so its size alone tells.
        var error = Assert.Throws<ArgumentException>(() =>
            new BlockLayout(order: 16_001, border: 16_000, entries: [], CancellationToken.None)
        );

        Says(error.Message, "over 1 GB");
    }

    [Fact]
    public void Progress_RisesToOne()
    {
        List<double> shares = [];

        CrossedModel().Fit(Likelihood.Reml, new Relay(shares.Add), CancellationToken.None);

        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares[0], 0, 0.05);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void AFitThatIsCancelled_StopsWithinItsFirstFactorisation_AndCanBeRunAgain()
    {
        var model = CrossedModel();
        using var stop = new CancellationTokenSource();
        int reports = 0;
        var progress = new Relay(_ =>
        {
            reports++;
            stop.Cancel();
        });

        Assert.Throws<OperationCanceledException>(() => model.Fit(Likelihood.Reml, progress, stop.Token));

        Assert.Equal(1, reports);
        Assert.Equal(CrossedModel().Fit(Likelihood.Reml).Criterion, model.Fit(Likelihood.Reml).Criterion);
    }

    /// <summary>Large enough for its blocks to be shared between threads.</summary>
    private static MixedModel CrossedModel()
    {
        var random = new Random(3);
        int[] events = [.. Enumerable.Range(0, 4000).Select(_ => random.Next(300))];
        int[] stations = [.. events.Select(_ => random.Next(400))];
        double[] response = [.. events.Zip(stations, (e, s) => Math.Sin(e) + Math.Cos(s) + random.Normal())];
        return new MixedModel(response, [], [events.Select(e => $"{e}"), stations.Select(s => $"{s}")]);
    }

    private static IEnumerable<string[]> ReadReports()
    {
        using var file = File.OpenRead(Repository.Shared("jma/intensity-2003-2017.csv.gz"));
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        return reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(line => line.Trim().Split(','));
    }

    /// <summary>As tests/benchmarks/intensity_cases.py writes it.</summary>
    private static string RowOf(string[] cells)
    {
        var epicentre = new GeoPoint(double.Parse(cells[3]), double.Parse(cells[4]));
        var station = new GeoPoint(double.Parse(cells[7]), double.Parse(cells[8]));
        var (km, azimuth) = Sphere.Between(epicentre, station);
        int ring = Math.Max(1, (int)Math.Ceiling(km / 50));
        int sector = 1 + (int)(azimuth / 360 * 4 * ring);
        double r = double.Hypot(km, double.Parse(cells[5]));
        return $"{cells[9]},{cells[2]},{Math.Log10(r):F6},{r:F3},{cells[5]},{cells[0]},{cells[6]},{ring}-{sector}";
    }

    private sealed class Relay(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
