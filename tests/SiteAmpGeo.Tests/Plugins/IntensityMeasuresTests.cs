using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class IntensityMeasuresTests : MethodSandbox
{
    private const double Damping = 0.05;

    [Fact]
    public void ASteadySine_FollowsTheClosedForms()
    {
        // 100 gal at 2 Hz towards the north-east, fading in and out over 200 s.
        static double Sine(double t) => double.SinPi(4 * t) * Math.Pow(double.SinPi(t / 200), 2);
        string record = Waves.Columns("ns (m/s2),ew (m/s2)", 0.01, 20_000, t => [0.6 * Sine(t), 0.8 * Sine(t)]);
        string file = Write("A.csv", record);
        double pgv = 100 / (4 * Math.PI);
        double meanSquare = 3 / 16.0;

        var outcome = Run($"intensity-measures --records {file} --periods 0.1,0.5");

        Near.Relative(100, outcome["pga"], 3e-3);
        Near.Relative(pgv, outcome["pgv"], 3e-3);
        Near.Relative(100 * Transmissibility(frequencyRatio: 0.2), outcome["sa_0.1"], 3e-3);
        Near.Relative(100 * Transmissibility(frequencyRatio: 1), outcome["sa_0.5"], 3e-3);
        Near.Relative(pgv * Math.Sqrt(200 * meanSquare), outcome["psi"], 3e-3);
    }

    [Fact]
    public void TheResponseToAPulse_IsThatOfStepByStepIntegration()
    {
        double[] ground = [.. Enumerable.Range(0, 4000).Select(i => RickerOf2Hz(i * 0.01))];
        double[] periods = [0.1, 0.3, 1];

        foreach (double period in periods)
        {
            var response = new Accelerogram(ground, 0.01, period).Response(period);

            Near.Relative(PeakResponseStepByStep(RickerOf2Hz, period), Accelerogram.PeakOf(response), 3e-3);
        }
    }

    [Fact]
    public void ComponentsOfOtherRatesAndStarts_AreBroughtTogether()
    {
        var records = new Records([
            SineInG("NS", interval: 0.005, start: 0),
            SineInG("EW", interval: 0.01, start: 0.5),
        ]);
        var expectedGal = Enumerable.Range(0, 1950).Select(i => 980.665 * double.SinPi(0.5 + 0.01 * i));

        var recording = Assert.Single(RecordSet.Group(records, new RunContext()));
        var aligned = recording.Align(recording.Horizontals, "cm/s2", new RunContext());

        Assert.Equal(1950, aligned.Length);
        Assert.All(aligned.Series, series => Near.Absolute(expectedGal, series, 1e-6));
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
        string record = Write("a.NS", Waves.Knet(Waves.Pulse(10)));
        double[] frequencies = [0.5, 1, 2];
        var expected = frequencies.Select(f => 200 / Math.Sqrt(Math.PI) * f * f * Math.Exp(-f * f));

        Run($"fourier-spectra --records {record} --frequencies 0.5,1,2");

        Near.Relative(expected, Table("spectra")["amplitude"], 0.01);
    }

    [FactWith(Need.SharedData)]
    public void JmasRecords_GiveTheirIntensities()
    {
        string folder = Repository.Shared("records/jma-csv");
        var expected = Csv.Read($"{folder}/expected.csv");

        Outcome[] outcomes =
        [
            .. expected.Texts("file").Select(file => Run($"intensity-measures --records {folder}/{file}")),
        ];

        double[] unrounded = [.. outcomes.Select(outcome => outcome["jma_unrounded"])];
        Near.Absolute(expected["recomputed_unrounded_I"], unrounded, 1e-4);

        // The third is not what JMA quotes, as docs/validation.md says.
        Assert.Equal([5.1, 5.7, 5.0, 4.6], expected["quoted_intensity"]);
        Assert.Equal([5.1, 5.7, 4.9, 4.6], outcomes.Select(outcome => outcome["jma_intensity"]));
        Assert.Equal(4.99, unrounded[2], precision: 2);
    }

    [FactWith(Need.SharedData)]
    public void AFlatfileOfRealRecords_GoesToRegionSector()
    {
        string[] records =
        [
            Repository.Shared("records/knet-aomori-2018"),
            Repository.Shared("records/kiknet-nagano-2011"),
            Repository.Shared("records/knet-misc/AOM017*"),
        ];
        string aomori = "Aomori,2018-01-24T10:51:19Z,6.3,142.4323,41.1034,31";
        string catalogue = WriteCsv("events.csv", "event,time,mw,lon,lat,depth_km", aomori);
        string flatfilePath = In("m/flatfile.csv");

        RunInto("m", $"intensity-measures --records {records} --events {catalogue}");

        var flatfile = Csv.Read(flatfilePath);
        Assert.Equal(Enumerable.Repeat(6.3, 9), flatfile.Where("event", "Aomori")["mw"]);
        Assert.Equal(2, Csv.Read(In("m/borehole.csv")).Rows.Length);

        var madeUpSoil = flatfile.Texts("station").Select((station, i) => $"{station},{320 + 15 * i}");
        string soil = WriteCsv("soil.csv", "station,avs30", madeUpSoil);

        var outcome = Run($"region-sector --flatfile {flatfilePath} --soil {soil} --measure pga");

        Assert.Equal(12, outcome["records"]);
    }

    [FactWith(Need.SharedData)]
    public void MiniSeed_NeedsItsUnit()
    {
        string records = Repository.Shared("records/kiknet-FKSH11/large_strain");

        Refused($"intensity-measures --records {records}", ".MSEED does not say what unit", "--record-unit");
    }

    /// <summary>An oscillator's steady absolute acceleration over the ground's.</summary>
    private static double Transmissibility(double frequencyRatio)
    {
        double damping = 2 * Damping * frequencyRatio;
        return double.Hypot(1, damping) / double.Hypot(1 - frequencyRatio * frequencyRatio, damping);
    }

    private static double RickerOf2Hz(double t)
    {
        double square = Math.Pow(Math.PI * 2 * (t - 10), 2);
        return (1 - 2 * square) * Math.Exp(-square);
    }

    private static double PeakResponseStepByStep(Func<double, double> ground, double period)
    {
        const double Step = 2e-5;
        double omega = 2 * Math.PI / period;
        double displacement = 0;
        double velocity = 0;
        double peak = 0;
        for (double t = 0; t < 40; t += Step)
        {
            double absolute = -2 * Damping * omega * velocity - omega * omega * displacement;
            peak = Math.Max(peak, Math.Abs(absolute));
            velocity += Step * (absolute - ground(t));
            displacement += Step * velocity;
        }

        return peak;
    }

    /// <summary>Twenty seconds of one and the same sine, from a start in seconds.</summary>
    private static Waveform SineInG(string component, double interval, double start)
    {
        var samples = Enumerable.Range(0, (int)(20 / interval)).Select(i => double.SinPi(start + i * interval));
        return new Waveform("A", component, interval, samples)
        {
            Start = DateTimeOffset.UnixEpoch.AddSeconds(start),
            Unit = "g",
        };
    }
}
