using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class RegionSectorTests : MethodSandbox
{
    // A made-up site factor, log F = (B1 + B2 log Sr)(g - G400), which is 1 at AVS30 400 whatever the motion.
    private const double B1 = -1.3;
    private const double B2 = 0.45;
    private static readonly double G400 = Math.Log10(400);

    private static readonly string Sample = Repository.Sample("scenario/flatfile.csv");
    private static readonly string Ngasub = Repository.Shared("flatfiles/ngasub-japan.csv");

    [TheoryWith(Need.SharedData)]
    [InlineData(
        "pga",
        new[] { -0.031078, -0.751206, -0.026413, 0.029189, 0.123534, 0.195055 },
        new[] { 3.943722, -1.537402, -1.343707, 0.524692 }
    )]
    [InlineData(
        "pgv",
        new[] { -0.462124, -0.920414, -0.456408, 0.135536, 0.195978, 0.145109 },
        new[] { 2.600395, -1.002509, -0.832216, 0.320635 }
    )]
    public void RealRecords_GiveLme4sValues(string measure, double[] terms, double[] coefficients)
    {
        string[] termNames = ["alpha", "beta", "mu", "sigma_event", "sigma_sector", "sigma_residual"];

        var outcome = Run($"region-sector --flatfile {Ngasub} --measure {measure}");
        var fit = FitAmplitude();

        Assert.Equal([403, 246, 60], [outcome["records"], outcome["stage_1_records"], outcome["sectors"]]);
        Near.Absolute(terms, termNames.Select(name => outcome[name]), 1e-5);
        Near.Absolute(coefficients, [fit["a1"], fit["b1"], fit["a2"], fit["b2"]], 1e-5);
    }

    [FactWith(Need.SharedData)]
    public void AFitOnTheBoundary_Works()
    {
        var outcome = Run($"region-sector --flatfile {Ngasub}");

        Assert.Equal(402, outcome["sa_0.3_records"]);
        Assert.Equal(0, outcome["sa_0.3_sigma_event"]);
        Assert.Equal(6, Table("variances").Rows.Length);
    }

    [FactWith(Need.SharedData)]
    public void AFlatfileWithOtherNamesAndNoEpicentres_GivesStationTermsForKriging()
    {
        // These terms come from lme4, with another ground-motion model.
        var lme4 = Csv.Read(Repository.Shared("stations/pga-site-terms.csv"));
        string flatfile = Repository.Shared("flatfiles/knet-pga.dat");

        var outcome = Run(
            $"""
            region-sector --flatfile {flatfile} --columns event=event.num,mw=mag,station=stnm,pga=PGA1 --logarithms
            --east-column stlon --north-column stlat
            """
        );
        var kriged = RunInto(
            "k",
            $"kriging --stations {Out}/results.gpkg#stations --value term --error term_sd --json"
        );

        var stations = Table("stations");
        var theirTerms = stations.Texts("station").Select(name => lme4.Where("station", name)["term"][0]);
        Says(outcome.Errors, "each ring is one sector");
        Assert.InRange(Correlation.Pearson(stations["shrunk_term"], theirTerms), 0.85, 1);
        Assert.True(kriged["loo_rmse"] < 0.85 * kriged["mean_rmse"]);
    }

    [Theory]
    [InlineData("sequential")]
    [InlineData("joint")]
    public void KnownTerms_AreRecoveredAtThePapersSize(string fitting)
    {
        const double Beta = -0.6;
        var truth = new SimulatedFlatfile(stationDeviation: 0.15, residualDeviation: 0.17, (g, _) => Beta * (g - G400));
        string flatfile = WriteFlatfile(truth);

        var outcome = Run($"region-sector --flatfile {flatfile} --fit {fitting}");

        Assert.Equal(12_785, outcome["records"]);
        Assert.Equal(55, outcome["events"]);
        Assert.Equal(Beta, outcome["beta"], 0.15);
        Assert.Equal(truth.EventTerms.StandardDeviation(), outcome["sigma_event"], 0.025);
        Assert.Equal(SimulatedFlatfile.SectorDeviation, outcome["sigma_sector"], 0.015);
        Assert.Equal(double.Hypot(0.15, 0.17), outcome["sigma_residual"], 0.015);

        var sectors = Table("sectors");
        var trueSectorTerms = sectors.Rows.Select(row => truth.SectorTerms[SectorOf(row)]);
        Assert.InRange(Correlation.Pearson(truth.EventTerms, Table("events")["term"]), 0.95, 1);
        Assert.InRange(Correlation.Pearson(trueSectorTerms, sectors["term"]), 0.75, 1);

        // The station terms' stated errors are as large as their real ones.
        var stations = Table("stations");
        var trueTerms = truth.Stations.ToDictionary(
            station => station.Name,
            station => station.Term + Beta * Math.Log10(station.Avs30 / 400)
        );
        double[] misses = [.. stations.Texts("station").Zip(stations["term"], (name, term) => term - trueTerms[name])];
        var scores = misses.Zip(stations["term_sd"], (miss, sd) => (miss - misses.Average()) / sd);
        Assert.Equal(1, scores.RootMeanSquare(), 0.07);
    }

    [Theory]
    [InlineData("least-squares")]
    [InlineData("two-step")]
    public void KnownCoefficients_AreRecoveredAtThePapersSize(string method)
    {
        string flatfile = WriteFlatfile(AmplitudeDependentRecords());

        Run($"region-sector --flatfile {flatfile}");
        var fit = FitAmplitude($"--method {method} --resamples 100");

        IsWithinItsErrors(fit, "a1", -B1 * G400);
        IsWithinItsErrors(fit, "b1", B1);
        IsWithinItsErrors(fit, "a2", -B2 * G400);
        IsWithinItsErrors(fit, "b2", B2);
        Assert.InRange(fit["b2_sd"], 0.01, 0.05);
        Assert.True(fit["event_out_rmse"] < fit["event_out_rmse_linear"]);
    }

    [Fact]
    public void KnownCoefficientsOfSn_AreRecovered_ButForASmallBiasInA2()
    {
        string flatfile = WriteFlatfile(AmplitudeDependentRecords());
        string soil = WriteSnOf(flatfile);

        Run($"region-sector --flatfile {flatfile} --soil {soil}");
        var fit = FitAmplitude("--soil-index sn --resamples 100");

        IsWithinItsErrors(fit, "a1", 0);
        IsWithinItsErrors(fit, "b1", -B1);
        IsWithinItsErrors(fit, "b2", -B2);
        Assert.InRange(fit["b2_sd"], 0.01, 0.05);

        // The true a2 is 0, so this misses by more than its stated error, as docs/validation.md says.
        Assert.Equal(0.013, fit["a2"], precision: 3);
        Assert.Equal(0.003, fit["a2_sd"], precision: 3);
    }

    [Fact]
    public void SnFromATableOfStations_ServesAsTheSoilIndex()
    {
        string soil = WriteSnOf(Sample);

        Run($"region-sector --flatfile {Sample} --soil {soil}");
        var onAvs30 = FitAmplitude();
        var onSn = FitAmplitude("--soil-index sn");

        Assert.Equal(-onAvs30["b2"], onSn["b2"], 1e-9);
    }

    [Fact]
    public void SectorPolygons_HoldTheirRecords()
    {
        const string Sql = """
            select count(*) as n, sum(ST_Intersects(ST_Buffer(s.geom, 30), t.geom)) as held from records r
            join sectors s on s.event = r.event and s.ring = r.ring and s.sector = r.sector
            join stations t on t.station = r.station
            """;

        Run($"region-sector --flatfile {Sample}");

        var counts = Query(Sql);
        Assert.True(counts["n"][0] > 1000);
        Assert.Equal(counts["n"], counts["held"]);
    }

    [Theory]
    [InlineData("PGV (m/s)", "")]
    [InlineData("pgv_m_s", "")]
    [InlineData("peak", "--columns pgv=peak --velocity-unit m/s")]
    public void OtherNamesAndUnits_GiveTheSameFit(string header, string options)
    {
        string flatfile = WriteSampleWith("pgv", header, pgv => pgv / 100);

        var usual = Run($"region-sector --flatfile {Sample}");
        var inMetres = Run($"region-sector --flatfile {flatfile} {Arguments(options)}");

        Assert.Equal(usual["alpha"], inMetres["alpha"], 1e-6);
    }

    [Fact]
    public void AnUnstatedUnit_IsCaught()
    {
        string inMetres = WriteSampleWith("pgv", "pgv", pgv => pgv / 100);

        Refused($"region-sector --flatfile {inMetres}", "cannot be in cm/s", "velocity-unit");
    }

    [Fact]
    public void OneEvent_IsRefused()
    {
        string flatfile = WriteLines("f.csv", File.ReadLines(Sample).Take(80));

        Refused($"region-sector --flatfile {flatfile}", "one event alone, SYN-E01");
    }

    [Fact]
    public void NoRecordInStage1_IsRefused()
    {
        string allSoft = WriteSampleWith("avs30", "avs30", _ => 200);

        Refused($"region-sector --flatfile {allSoft}", "AVS30 from 300 to 550");
    }

    private static SimulatedFlatfile AmplitudeDependentRecords() =>
        new(stationDeviation: 0, residualDeviation: 0.2, (g, logMotion) => (B1 + B2 * logMotion) * (g - G400));

    private static SimulatedFlatfile.Sector SectorOf(string[] row) => new(row[0], int.Parse(row[1]), int.Parse(row[2]));

    private static void IsWithinItsErrors(Outcome fit, string coefficient, double truth) =>
        Assert.Equal(truth, fit[coefficient], 2.5 * fit[$"{coefficient}_sd"]);

    /// <summary>Fits the records that region-sector has just written.</summary>
    private Outcome FitAmplitude(string options = "") =>
        RunInto("fit", $"amplitude-fit --records {Out}/records.csv --json {Arguments(options)}");

    private string WriteFlatfile(SimulatedFlatfile records) =>
        WriteCsv("simulated.csv", SimulatedFlatfile.Header, records.Rows);

    /// <summary>Gives each station Sn = -log(AVS30 / 400), so that both indices describe the same model.</summary>
    private string WriteSnOf(string flatfile)
    {
        var records = Csv.Read(flatfile);
        var sn = records["avs30"].Select(avs30 => -Math.Log10(avs30 / 400));
        var rows = records.Texts("station").Zip(sn, (station, value) => $"{station},{value}");
        return WriteCsv("soil.csv", "site,sn", rows.Distinct());
    }

    /// <summary>The sample's flatfile, with another header and other values in one column.</summary>
    private string WriteSampleWith(string column, string header, Func<double, double> change)
    {
        var sample = Csv.Read(Sample);
        int index = Array.IndexOf(sample.Header, column);
        sample.Header[index] = header;
        foreach (string[] row in sample.Rows)
            row[index] = $"{change(double.Parse(row[index]))}";

        return WriteLines("f.csv", sample.Rows.Prepend(sample.Header).Select(cells => string.Join(',', cells)));
    }
}
