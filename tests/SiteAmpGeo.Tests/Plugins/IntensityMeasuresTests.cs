using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class IntensityMeasuresTests : Sandbox
{
    [Fact]
    public void ASteadySine_FollowsTheClosedForms()
    {
        // 100 gal at 2 Hz towards the north-east, fading in and out over 200 s.
        string file = Write(
            "A.csv",
            Waves.Columns("ns (m/s2),ew (m/s2)", 0.01, 20_000, t =>
                [
                    .. new[] { 0.6, 0.8 }.Select(share =>
                        share * double.SinPi(4 * t) * Math.Pow(double.SinPi(t / 200), 2)
                    ),
                ]
            )
        );
        var outcome = Run($"intensity-measures --records {file} --periods 0.1,0.5");
        static double Gain(double ratio) =>
            Math.Sqrt((1 + Math.Pow(0.1 * ratio, 2)) / (Math.Pow(1 - ratio * ratio, 2) + Math.Pow(0.1 * ratio, 2)));

        Near.Relative(
            [100, 100 / (4 * Math.PI), 100 * Gain(0.2), 100 * Gain(1), 100 / (4 * Math.PI) * Math.Sqrt(200 * 3 / 16.0)],
            new[] { "pga", "pgv", "sa_0.1", "sa_0.5", "psi" }.Select(key => outcome[key]),
            3e-3
        );
    }

    [Fact]
    public void TheResponseToAPulse_IsThatOfStepByStepIntegration()
    {
        double[] ground = [.. Enumerable.Range(0, 4000).Select(i => Pulse(i * 0.01))];
        static double Pulse(double t) =>
            (1 - 2 * Math.Pow(Math.PI * 2 * (t - 10), 2)) * Math.Exp(-Math.Pow(Math.PI * 2 * (t - 10), 2));
        foreach (double period in new[] { 0.1, 0.3, 1 })
        {
            double omega = 2 * Math.PI / period,
                x = 0,
                v = 0,
                peak = 0;
            for (double t = 0; t < 40; t += 2e-5)
            {
                double absolute = -0.1 * omega * v - omega * omega * x;
                (v, peak) = (v + 2e-5 * (absolute - Pulse(t)), Math.Max(peak, Math.Abs(absolute)));
                x += 2e-5 * v;
            }

            Near.Relative(peak, Accelerogram.PeakOf(new Accelerogram(ground, 0.01, period).Response(period)), 3e-3);
        }
    }

    [Fact]
    public void ComponentsOfOtherRatesAndStarts_AreBroughtTogether()
    {
        var start = DateTimeOffset.UnixEpoch;
        Waveform Wave(string component, double interval, double late) =>
            new(
                "A",
                component,
                interval,
                Enumerable.Range(0, (int)(20 / interval)).Select(i => double.SinPi(late + i * interval))
            )
            {
                Start = start.AddSeconds(late),
                Unit = "g",
            };
        var recording = Assert.Single(
            RecordSet.Group(new Records([Wave("NS", 0.005, 0), Wave("EW", 0.01, 0.5)]), new RunContext())
        );

        var aligned = recording.Align(recording.Horizontals, "cm/s2", new RunContext());
        Assert.Equal(1950, aligned.Length);
        Assert.All(aligned.Series, series =>
            Near.Absolute(series.Select((_, i) => 980.665 * double.SinPi(0.5 + 0.01 * i)), series, 1e-6)
        );
    }

    [Theory]
    [InlineData(4.4949, 4.4)]
    [InlineData(4.4951, 4.5)]
    [InlineData(4.99, 4.9)]
    public void Intensity_IsRoundedAndThenCut(double exact, double reported) =>
        Assert.Equal(reported, Accelerogram.Reported(exact));

    [Fact]
    public void FourierAmplitude_OfAPulse_FollowsTheClosedForm()
    {
        Run($"fourier-spectra --records {Write("a.NS", Waves.Knet(Waves.Pulse(10)))} --frequencies 0.5,1,2");
        Near.Relative(
            new[] { 0.5, 1, 2 }.Select(f => 200 / Math.Sqrt(Math.PI) * f * f * Math.Exp(-f * f)),
            Table("spectra")["amplitude"],
            0.01
        );
    }

    [FactWith(Need.SharedData)]
    public void JmasRecords_GiveTheirIntensities()
    {
        var expected = Csv.Read(Repository.Shared("records/jma-csv/expected.csv"));
        var outcomes = expected
            .Texts("file")
            .Select(file => Run($"intensity-measures --records {Repository.Shared($"records/jma-csv/{file}")}"))
            .ToList();

        Near.Absolute(expected["recomputed_unrounded_I"], outcomes.Select(outcome => outcome["jma_unrounded"]), 1e-4);
        Assert.Equal(
            expected["quoted_intensity"].Select(quoted => quoted == 5 ? 4.9 : quoted),
            outcomes.Select(outcome => outcome["jma_intensity"])
        );
    }

    [FactWith(Need.SharedData)]
    public void AFlatfileOfRealRecords_GoesToRegionSector()
    {
        string catalogue = Write(
            "events.csv",
            "event,time,mw,lon,lat,depth_km\nAomori,2018-01-24T10:51:19Z,6.3,142.4323,41.1034,31"
        );
        Succeeded(
            Siteamp(
                $"intensity-measures --records {Repository.Shared("records/knet-aomori-2018")} {Repository.Shared("records/kiknet-nagano-2011")} {Repository.Shared("records/knet-misc/AOM017*")} --events {catalogue} --out {In("m")}"
            )
        );
        var flatfile = Csv.Read(In("m/flatfile.csv"));
        Assert.Equal(Enumerable.Repeat(6.3, 9), flatfile.Where("event", "Aomori")["mw"]);
        Assert.Equal(2, Csv.Read(In("m/borehole.csv")).Rows.Length);

        // The soil is made up.
        string soil = Write(
            "soil.csv",
            string.Join(
                '\n',
                flatfile.Texts("station").Select((station, i) => $"{station},{320 + 15 * i}").Prepend("station,avs30")
            )
        );
        Assert.Equal(
            12,
            Run($"region-sector --flatfile {In("m/flatfile.csv")} --soil {soil} --measure pga")["records"]
        );
    }

    [FactWith(Need.SharedData)]
    public void MiniSeed_NeedsItsUnit() =>
        Refused(
            $"intensity-measures --records {Repository.Shared("records/kiknet-FKSH11/large_strain")}",
            ".MSEED does not say what unit",
            "--record-unit"
        );
}
