using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class InversionTests : Sandbox
{
    private const int Stations = 60,
        Events = 40;
    private static readonly double[] Hertz = [.. Frequencies.LogSpaced(0.3, 12, 20).Values];

    [Fact]
    public void NoisyRecords_GiveTheTruthWithinTheStatedErrors()
    {
        var outcome = Run($"inversion --s-horizontal {Simulate("s", 0.2, Site)} --reference S00");
        var (sites, sources, path) = (Table("s_hsaf"), Table("sources"), Table("path"));
        double[] Scores(Csv table, Func<int, double, double> truth) =>
            [
                .. table
                    .Texts("site")
                    .Zip(table["frequency_hz"], table["amplitude"])
                    .Zip(table["sd_log10"], (row, sd) =>
                        (Math.Log10(row.Third) - truth(int.Parse(row.First[1..]), row.Second)) / sd
                    )
                    .Where(double.IsFinite),
            ];

        // Errors at one frequency share the reference's, so twenty frequencies pin their size only roughly.
        Assert.All(
            new[]
            {
                Scores(sites, Site),
                Scores(sources, Source),
                [
                    .. Hertz
                        .Zip(path["inverse_q"], path["inverse_q_se"])
                        .Select(row => (row.Second - 1 / Q(row.First)) / row.Third),
                ],
            },
            scores =>
            {
                Assert.InRange(scores.RootMeanSquare(), 0.7, 1.3);
                Assert.InRange(scores.Count(score => Math.Abs(score) < 1.96) / (double)scores.Length, 0.88, 1);
            }
        );
        Near.Relative([0.2, 100, 0.7], [outcome["sigma"], outcome["q0"], outcome["q_exponent"]], 0.06);
    }

    [Fact]
    public void ExactRecords_GiveEveryFactorOfThePaper()
    {
        // The vertical factor is 2 or 8 at alternate stations. The whole duration adds 3 times horizontally and 1.5 times vertically.
        static double Vertical(int station, double f) => Math.Log10(station % 2 == 0 ? 2 : 8);
        string[] tables =
        [
            "--s-horizontal",
            Simulate("s", 0, Site),
            "--s-vertical",
            Simulate("sv", 0, Vertical),
            "--whole-horizontal",
            Simulate("w", 0, (j, f) => Site(j, f) + Math.Log10(3)),
            "--whole-vertical",
            Simulate("wv", 0, (j, f) => Vertical(j, f) + Math.Log10(1.5)),
        ];
        var outcome = Run(
            $"inversion {tables} --reference S07 --reference-spectrum {Write("ref.txt", string.Join('\n', Hertz.Select(f => $"{f} {Math.Pow(10, Site(7, f))}")))}"
        );
        double site = Math.Pow(10, Site(5, Hertz[0]));

        Near.Relative(
            [site, 8, 3 * site, 12, site / 8, site / 4, 3, 1.5],
            new[] { "s_hsaf", "s_vsaf", "w_hsaf", "w_vsaf", "s_ehvr", "w_ehvr", "wsr_h", "wsr_v" }.Select(name =>
                Table(name).Where("site", "S05")["amplitude"][0]
            ),
            1e-7
        );
        Near.Relative([4, 6], [Table("s_vacf")["amplitude"][0], Table("w_vacf")["amplitude"][0]], 1e-7);

        // Leaving a station out moves the others' mean away from it.
        Near.Relative(
            [Math.Log10(2) * 60 / 59, Math.Log10(2) * 60 / 59],
            [outcome["rms_s_pseudo"], outcome["rms_w_pseudo"]],
            1e-6
        );
    }

    [Fact]
    public void TheLeastAmplifiedStation_IsOneAtEachFrequency()
    {
        // S03 dips under S00 from 2 Hz up.
        static double Dipping(int station, double f) => station == 3 ? (f > 2 ? -0.2 : 0.1) : Site(station, f);
        Run($"inversion --s-horizontal {Simulate("s", 0, Dipping)} --least-amplified");

        Assert.Equal(Hertz.Select(f => f > 2 ? "S03" : "S00"), Table("path").Texts("reference"));
        Near.Absolute(
            Hertz.Select(f => Site(5, f) + (f > 2 ? 0.2 : 0)),
            Table("s_hsaf").Where("site", "S05")["amplitude"].Select(Math.Log10),
            1e-7
        );
    }

    [Fact]
    public void StationsWithNoLinkToTheReference_AreNamedAndLeftOut()
    {
        string table = Simulate("s", 0.1, Site),
            ones = string.Join(',', Hertz.Select(_ => 1));
        File.AppendAllText(table, $"Island,Far1,30,{ones}\nIsland,Far2,50,{ones}\n");
        var outcome = Run($"inversion --s-horizontal {table} --reference S00");

        Says(outcome.Errors, "links a station to the reference", "Far1, Far2");
        Assert.Equal([Stations, Events], [outcome["stations"], outcome["events"]]);
    }

    [Fact]
    public void OneEvent_CannotGiveQ_ButServesWhenQIsHeld()
    {
        string table = Write("s.csv", "event,station,distance_km,1Hz\nE,A,10,10\nE,B,20,10");
        Refused($"inversion --s-horizontal {table} --reference A", "hold Q with q0");
        Run($"inversion --s-horizontal {table} --reference A --q0 100");
        Near.Relative([1, 2 * Math.Exp(Math.PI * 10 / 350)], Table("s_hsaf")["amplitude"], 1e-12);
    }

    [Fact]
    public void TheSamplesRecords_GiveBackItsArrivalsQAndSites()
    {
        Run($"run {Repository.Sample("records-to-map.toml")}");
        var (windows, found, truth) = (
            Table("cut_windows"),
            Table("factors_s_hsaf"),
            Csv.Read(Repository.Sample("chugoku-shikoku/spectra.csv"))
        );
        Assert.InRange(
            windows["s_seconds"]
                .Zip(Table("cut_s_horizontal")["distance_km"], (s, km) => Math.Abs(s - (5 + km / 3.5 - km / 6)))
                .Quantile(0.95),
            0,
            0.5
        );
        Near.Relative(
            [110],
            [
                Table("factors_path")["q"]
                    .Zip(Table("factors_path")["frequency_hz"], (q, f) => q / Math.Pow(f, 0.7))
                    .Median(),
            ],
            0.15
        );

        string[] columns = [.. truth.Header.Where(name => name.EndsWith("Hz", StringComparison.Ordinal))];
        var spectra = found
            .Texts("site")
            .Distinct()
            .ToDictionary(
                site => site,
                site => new Spectrum(
                    site,
                    columns.Select(name => double.Parse(name[..^2])),
                    columns.Select(name => truth.Where("site", site)[name][0])
                )
            );
        Assert.InRange(
            found
                .Texts("site")
                .Zip(found["frequency_hz"], found["amplitude"])
                .Select(row => Math.Log10(row.Third / spectra[row.First].At(row.Second)))
                .RootMeanSquare(),
            0,
            0.1
        );
    }

    [Fact]
    public void Picks_PlaceTheWindow_AndNoiseEmptiesFrequencies()
    {
        // A pulse with nothing at 8 Hz, in noise. Its H/V is 3.
        var random = new Random(2);
        foreach (var (direction, scale) in new[] { ("N-S", 1.0), ("E-W", 1), ("U-D", 1 / 3.0) })
        {
            Write(
                $"r/a.{direction}",
                Waves.Knet([.. Waves.Pulse(22, scale).Select(value => value + 0.05 * random.Normal())], direction)
            );
        }

        string picks = Write(
            "picks.csv",
            "event,station,p_seconds,s_time\n203001020300,SYN001,15,2030-01-02 03:00:29.5 JST"
        );

        Run($"window-spectra --records {In("r")} --picks {picks} --frequencies 1,8 --min-snr 3");
        Assert.Equal(
            [15, 19.5, 5],
            new[] { "p_seconds", "s_seconds", "s_length" }.Select(column => Table("windows")[column][0])
        );
        Near.Relative(200 / Math.Sqrt(Math.PI) / Math.E, Table("s_horizontal")["1Hz"][0], 0.02);
        Assert.Equal([double.NaN], Table("s_horizontal")["8Hz"]);

        Run(
            $"earthquake-hv --records {In("r")} --picks {picks} --frequencies 0.7,1 --s-vacf {Write("vacf.txt", "0.1 2\n10 2")}"
        );
        Near.Relative([6, 6], Table("s_hsaf")["amplitude"], 0.01);
        Refused(
            $"earthquake-hv --records {In("r")} --picks {picks} --w-vacf {Write("s_vacf.txt", "0.1 2\n10 2")}",
            "not one wVACF curve"
        );
    }

    [FactWith(Need.SharedData)]
    public void EarthquakeHv_RunsOnRealRecords()
    {
        Assert.Equal(9, Run($"earthquake-hv --records {Repository.Shared("records/knet-aomori-2018")}")["sites"]);

        // The S waves of the catalogued origin, 19.09 s past the minute, should have come at the speed of the uppermost mantle or the crust.
        Succeeded(Siteamp($"window-spectra --records {Repository.Shared("records/knet-aomori-2018")} --out {In("w")}"));
        Succeeded(
            Siteamp($"list-records --records {Repository.Shared("records/knet-aomori-2018/*.NS")} --out {In("l")}")
        );
        var travel = Csv.Read(In("l/waveforms.csv"))
            .Texts("start")
            .Zip(Table("windows")["s_seconds"], (start, s) =>
                (DateTimeOffset.Parse(start) - DateTimeOffset.Parse("2018-01-24T10:51:19.09Z")).TotalSeconds + s
            );
        Assert.All(
            Csv.Read(In("w/s_horizontal.csv"))["distance_km"].Zip(travel, (km, seconds) => km / seconds),
            speed => Assert.InRange(speed, 3.4, 4.3)
        );

        // FKSH11's first peak over its borehole is at 1.2 to 1.6 Hz.
        Run($"earthquake-hv --records {Repository.Shared("records/kiknet-FKSH11/small_strain")}");
        var curve = Table("s_ehvr").Where("site", "FKSH11");
        Assert.InRange(
            curve["frequency_hz"]
                .Zip(curve["amplitude"])
                .Where(point => point.First is > 0.7 and < 4)
                .MaxBy(point => point.Second)
                .First,
            1.2,
            1.6
        );
    }

    private static double Site(int station, double f) => station == 0 ? 0 : 0.5 + 0.3 * Math.Sin(station + Math.Log(f));

    private static double Source(int quake, double f) => 2 + 0.03 * quake + Math.Log10(f * f / (1 + f * f));

    private static double Q(double f) => 100 * Math.Pow(f, 0.7);

    /// <summary>The same stations, events and gaps for every name.</summary>
    private string Simulate(string name, double noise, Func<int, double, double> site)
    {
        var random = new Random(11);
        var places = Enumerable
            .Range(0, Stations + Events)
            .Select(_ => (X: random.Between(0, 200), Y: random.Between(0, 200)))
            .ToList();
        var rows =
            from i in Enumerable.Range(0, Events)
            from j in Enumerable.Range(0, Stations)
            where random.NextDouble() < 0.5
            let km = double.Hypot(
                15,
                double.Hypot(places[j].X - places[Stations + i].X, places[j].Y - places[Stations + i].Y)
            )
            let cells = Hertz.Select(f =>
                random.NextDouble() < 0.05
                    ? ""
                    : $"{Math.Pow(10, Source(i, f) + site(j, f) + noise * random.Normal()) * Math.Exp(-Math.PI * f * km / (Q(f) * 3.5)) / km}"
            )
            select $"E{i:00},S{j:00},{km},{string.Join(',', cells)}";
        return Write(
            $"{name}.csv",
            string.Join(
                '\n',
                rows.Prepend($"event,station,distance_km,{string.Join(',', Hertz.Select(f => $"{f}Hz"))}")
            )
        );
    }
}
