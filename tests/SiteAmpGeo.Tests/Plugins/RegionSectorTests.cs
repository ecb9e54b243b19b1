using MathNet.Numerics.Statistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class RegionSectorTests : Sandbox
{
    private static readonly string[] Keys = ["alpha", "beta", "mu", "sigma_event", "sigma_sector", "sigma_residual"];
    private static readonly string Sample = Repository.Sample("scenario/flatfile.csv");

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
        var outcome = Run(
            $"region-sector --flatfile {Repository.Shared("flatfiles/ngasub-japan.csv")} --measure {measure}"
        );
        Assert.Equal([403, 246, 60], [outcome["records"], outcome["stage_1_records"], outcome["sectors"]]);
        Near.Absolute(terms, Keys.Select(key => outcome[key]), 1e-5);

        var fit = Fit();
        Near.Absolute(coefficients, [fit["a1"], fit["b1"], fit["a2"], fit["b2"]], 1e-5);
    }

    [FactWith(Need.SharedData)]
    public void AFitOnTheBoundary_Works()
    {
        var outcome = Run($"region-sector --flatfile {Repository.Shared("flatfiles/ngasub-japan.csv")}");
        Assert.Equal([402, 0], [outcome["sa_0.3_records"], outcome["sa_0.3_sigma_event"]]);
        Assert.Equal(6, Table("variances").Rows.Length);
    }

    [FactWith(Need.SharedData)]
    public void AFlatfileWithOtherNamesAndNoEpicentres_GivesStationTermsForKriging()
    {
        var outcome = Run(
            $"""
            region-sector --flatfile {Repository.Shared(
                "flatfiles/knet-pga.dat"
            )} --columns event=event.num,mw=mag,station=stnm,pga=PGA1 --logarithms --east-column stlon --north-column stlat
            """
        );
        Says(outcome.Errors, "each ring is one sector");

        // Those terms come from lme4, with another ground-motion model.
        var theirs = Csv.Read(Repository.Shared("stations/pga-site-terms.csv"));
        var ours = Table("stations");
        Assert.InRange(
            Correlation.Pearson(
                ours["shrunk_term"],
                ours.Texts("station").Select(name => theirs.Where("station", name)["term"][0])
            ),
            0.85,
            1
        );
        var kriged = Succeeded(
            Siteamp(
                $"kriging --stations {Out}/results.gpkg#stations --value term --error term_sd --out {In("k")} --json"
            )
        );
        Assert.True(kriged["loo_rmse"] < 0.85 * kriged["mean_rmse"]);
    }

    [Theory]
    [InlineData("sequential")]
    [InlineData("joint")]
    public void KnownTerms_AreRecoveredAtThePapersSize(string fitting)
    {
        // The deviations are the paper's for PGA.
        var truth = Simulate(0.177, 0.192, 0.15, 0.17, (g, _) => -0.6 * (g - Math.Log10(400)));
        var outcome = Run($"region-sector --flatfile {truth.File} --fit {fitting}");

        Assert.Equal([12_785, 55], [outcome["records"], outcome["events"]]);
        Assert.Equal(-0.6, outcome["beta"], 0.15);
        Assert.Equal(truth.Events.StandardDeviation(), outcome["sigma_event"], 0.025);
        Near.Absolute([0.192, double.Hypot(0.15, 0.17)], [outcome["sigma_sector"], outcome["sigma_residual"]], 0.015);
        Assert.InRange(Correlation.Pearson(truth.Events, Table("events")["term"]), 0.95, 1);
        Assert.InRange(
            Correlation.Pearson(
                Table("sectors").Rows.Select(row => truth.Sectors[$"{row[0]} {row[1]} {row[2]}"]),
                Table("sectors")["term"]
            ),
            0.75,
            1
        );

        var stations = Table("stations");
        double[] misses =
        [
            .. stations
                .Texts("station")
                .Zip(stations["avs30"], stations["term"])
                .Select(row =>
                    row.Third - truth.Stations[int.Parse(row.First[1..])] + 0.6 * Math.Log10(row.Second / 400)
                ),
        ];
        Assert.Equal(
            1,
            misses.Zip(stations["term_sd"], (miss, sd) => (miss - misses.Average()) / sd).RootMeanSquare(),
            0.07
        );
    }

    [Theory]
    [InlineData("least-squares")]
    [InlineData("two-step")]
    public void KnownCoefficients_AreRecoveredAtThePapersSize(string method)
    {
        // F is 1 at AVS30 400, whatever the motion.
        double b1 = -1.3,
            b2 = 0.45,
            g0 = Math.Log10(400);
        Run($"region-sector --flatfile {Simulate(0.177, 0.192, 0, 0.2, (g, x) => (b1 + b2 * x) * (g - g0)).File}");
        var fit = Fit("--method", method, "--resamples", "100");

        Assert.All(new[] { ("a1", -b1 * g0), ("b1", b1), ("a2", -b2 * g0), ("b2", b2) }, known =>
            Assert.Equal(known.Item2, fit[known.Item1], 2.5 * fit[$"{known.Item1}_sd"])
        );
        Assert.InRange(fit["b2_sd"], 0.01, 0.05);
        Assert.True(fit["event_out_rmse"] < fit["event_out_rmse_linear"]);
    }

    [Fact]
    public void SectorPolygons_HoldTheirRecords()
    {
        Run($"region-sector --flatfile {Sample}");
        var inside = Query(
            """
            select count(*) as n, sum(ST_Intersects(ST_Buffer(s.geom, 30), t.geom)) as held from records r
            join sectors s on s.event = r.event and s.ring = r.ring and s.sector = r.sector join stations t on t.station = r.station
            """
        );
        Assert.True(inside["n"][0] > 1000);
        Assert.Equal(inside["n"], inside["held"]);
    }

    [Theory]
    [InlineData("PGV (m/s)", "")]
    [InlineData("pgv_m_s", "")]
    [InlineData("peak", "--columns pgv=peak --velocity-unit m/s")]
    public void OtherNamesAndUnits_GiveTheSameFit(string header, string options)
    {
        double alpha = Run($"region-sector --flatfile {Sample}")["alpha"];
        string file = Changed(cells => cells[9] = cells[9] == "pgv" ? header : $"{double.Parse(cells[9]) / 100}");
        Assert.Equal(
            alpha,
            Run($"region-sector --flatfile {file} {options.Split(' ', StringSplitOptions.RemoveEmptyEntries)}")[
                "alpha"
            ],
            1e-6
        );
    }

    [Fact]
    public void AnUnstatedUnit_IsCaught() =>
        Refused(
            $"region-sector --flatfile {Changed(cells => cells[9] = cells[9] == "pgv" ? "pgv" : $"{double.Parse(cells[9]) / 100}")}",
            "cannot be in cm/s",
            "velocity-unit"
        );

    [Fact]
    public void OneEvent_IsRefused() =>
        Refused(
            $"region-sector --flatfile {Write("f.csv", string.Join('\n', File.ReadLines(Sample).Take(80)))}",
            "one event alone, SYN-E01"
        );

    [Fact]
    public void NoRecordInStage1_IsRefused() =>
        Refused(
            $"region-sector --flatfile {Changed(cells => cells[8] = cells[8] == "avs30" ? "avs30" : "200")}",
            "AVS30 from 300 to 550"
        );

    [Fact]
    public void SnFromATableOfStations_ServesAsTheSoilIndex()
    {
        // With Sn = -log(AVS30 / 400), both indices give the same model.
        var sample = Csv.Read(Sample);
        string soil = Write(
            "soil.csv",
            string.Join(
                '\n',
                sample
                    .Texts("station")
                    .Zip(sample["avs30"])
                    .Distinct()
                    .Select(s => $"{s.First},{-Math.Log10(s.Second / 400)}")
                    .Prepend("site,sn")
            )
        );
        Run($"region-sector --flatfile {Sample} --soil {soil}");
        Assert.Equal(-Fit()["b2"], Fit("--soil-index", "sn")["b2"], 1e-9);
    }

    private Outcome Fit(params string[] options) =>
        Succeeded(Siteamp($"amplitude-fit --records {Out}/records.csv --out {In("fit")} --json {options}"));

    private string Changed(Action<string[]> change) =>
        Write(
            "f.csv",
            string.Join(
                '\n',
                File.ReadLines(Sample)
                    .Select(line => line.Split(','))
                    .Select(cells =>
                    {
                        change(cells);
                        return string.Join(',', cells);
                    })
            )
        );

    /// <summary>55 events, 1,380 stations and 12,785 records, as in the paper. The site's log factor is a function of log AVS30 and log Sr.</summary>
    private (string File, double[] Events, Dictionary<string, double> Sectors, double[] Stations) Simulate(
        double byEvent,
        double bySector,
        double byStation,
        double residual,
        Func<double, double, double> site
    )
    {
        var random = new Random(7);
        GeoPoint Somewhere(double margin) =>
            new(random.Between(131 + margin, 143 - margin), random.Between(31 + margin, 40 - margin));
        var stations = Enumerable
            .Range(0, 1380)
            .Select(i =>
                (
                    Name: $"S{i}",
                    Place: Somewhere(0),
                    Avs30: Math.Round(120 * Math.Pow(5, Math.Sqrt(random.NextDouble()))),
                    Term: byStation * random.Normal()
                )
            )
            .ToList();
        double[] events = [.. Enumerable.Range(0, 55).Select(_ => byEvent * random.Normal())];
        Dictionary<string, double> sectors = [];
        List<string> rows = ["event,mw,event_lon,event_lat,depth_km,station,lon,lat,avs30,pga"];
        for (int e = 0; e < 55; e++)
        {
            var (centre, mw, depth) = (Somewhere(2.5), random.Between(5.5, 7.9), random.Between(5, 70));
            foreach (
                var (station, (km, azimuth)) in stations
                    .Select(station => (station, Path: Sphere.Between(centre, station.Place)))
                    .OrderBy(pair => pair.Path.Km)
                    .Take(e < 25 ? 233 : 232)
            )
            {
                int ring = (int)(km / 50) + 1;
                string key = $"E{e} {ring} {(int)(azimuth * ring / 90) + 1}";
                sectors.TryAdd(key, bySector * random.Normal());
                double x =
                    Math.Log10(Kanno2006.For(Measure.Pga).Median(mw, depth, double.Hypot(km, depth), 400))
                    + events[e]
                    + sectors[key];
                double pga = Math.Pow(
                    10,
                    x + site(Math.Log10(station.Avs30), x) + station.Term + residual * random.Normal()
                );
                rows.Add($"E{e},{mw},{centre},{depth},{station.Name},{station.Place},{station.Avs30},{pga}");
            }
        }

        return (
            Write("simulated.csv", string.Join('\n', rows)),
            events,
            sectors,
            [.. stations.Select(station => station.Term)]
        );
    }
}
