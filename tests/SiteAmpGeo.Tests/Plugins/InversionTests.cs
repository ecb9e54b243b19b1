using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class InversionTests : MethodSandbox
{
    private const int Stations = 60;
    private const int Events = 40;

    private static readonly double[] Hertz = [.. Frequencies.LogSpaced(0.3, 12, 20).Values];

    /// <summary>The log10 of a term of a station or an event, by its number.</summary>
    private delegate double LogTerm(int number, double frequency);

    [Fact]
    public void NoisyRecords_GiveTheTruthWithinTheStatedErrors()
    {
        string spectra = Simulate("s", noise: 0.2, Site);

        var outcome = Run($"inversion --s-horizontal {spectra} --reference S00");

        double[] inverseQ = Table("path")["inverse_q"];
        double[] inverseQError = Table("path")["inverse_q_se"];
        double[] pathScores = [.. Hertz.Select((f, row) => (inverseQ[row] - 1 / Q(f)) / inverseQError[row])];
        AreAboutStandardNormal(Scores(Table("s_hsaf"), Site));
        AreAboutStandardNormal(Scores(Table("sources"), Source));
        AreAboutStandardNormal(pathScores);
        Near.Relative([0.2, 100, 0.7], [outcome["sigma"], outcome["q0"], outcome["q_exponent"]], 0.06);
    }

    [Fact]
    public void ExactRecords_GiveEveryFactorOfThePaper()
    {
        // The vertical factor is 2 or 8 at alternate stations.
        // The whole duration multiplies the horizontal by 3, and the vertical by 1.5.
        static double Vertical(int station, double f) => Math.Log10(station % 2 == 0 ? 2 : 8);
        string sHorizontal = Simulate("s", noise: 0, Site);
        string sVertical = Simulate("sv", noise: 0, Vertical);
        string wholeHorizontal = Simulate("w", noise: 0, (station, f) => Site(station, f) + Math.Log10(3));
        string wholeVertical = Simulate("wv", noise: 0, (station, f) => Vertical(station, f) + Math.Log10(1.5));
        string reference = WriteLines("ref.txt", Hertz.Select(f => $"{f} {Math.Pow(10, Site(7, f))}"));

        var outcome = Run(
            $"""
            inversion --s-horizontal {sHorizontal} --s-vertical {sVertical}
            --whole-horizontal {wholeHorizontal} --whole-vertical {wholeVertical}
            --reference S07 --reference-spectrum {reference}
            """
        );

        double site = Math.Pow(10, Site(5, Hertz[0]));
        double AtS05(string factor) => Table(factor).Where("site", "S05")["amplitude"][0];
        Near.Relative([site, 8], [AtS05("s_hsaf"), AtS05("s_vsaf")], 1e-7);
        Near.Relative([3 * site, 12], [AtS05("w_hsaf"), AtS05("w_vsaf")], 1e-7);
        Near.Relative([site / 8, site / 4], [AtS05("s_ehvr"), AtS05("w_ehvr")], 1e-7);
        Near.Relative([3, 1.5], [AtS05("wsr_h"), AtS05("wsr_v")], 1e-7);
        Near.Relative([4, 6], [Table("s_vacf")["amplitude"][0], Table("w_vacf")["amplitude"][0]], 1e-7);

        // Leaving a station out moves the others' mean away from it.
        double pseudoMiss = Math.Log10(2) * Stations / (Stations - 1);
        Near.Relative(pseudoMiss, outcome["rms_s_pseudo"], 1e-6);
        Near.Relative(pseudoMiss, outcome["rms_w_pseudo"], 1e-6);
    }

    [Fact]
    public void TheLeastAmplifiedStation_IsOneAtEachFrequency()
    {
        // S03 dips under S00 from 2 Hz up.
        static double S03(double f) => f > 2 ? -0.2 : 0.1;
        string spectra = Simulate("s", noise: 0, (station, f) => station == 3 ? S03(f) : Site(station, f));
        var expectedAtS05 = Hertz.Select(f => Site(5, f) + (f > 2 ? 0.2 : 0));

        Run($"inversion --s-horizontal {spectra} --least-amplified");

        Assert.Equal(Hertz.Select(f => f > 2 ? "S03" : "S00"), Table("path").Texts("reference"));
        Near.Absolute(expectedAtS05, Table("s_hsaf").Where("site", "S05")["amplitude"].Select(Math.Log10), 1e-7);
    }

    [Fact]
    public void StationsWithNoLinkToTheReference_AreNamedAndLeftOut()
    {
        string spectra = Simulate("s", noise: 0.1, Site);
        string ones = string.Join(',', Hertz.Select(_ => 1));
        File.AppendAllText(spectra, $"Island,Far1,30,{ones}\nIsland,Far2,50,{ones}\n");

        var outcome = Run($"inversion --s-horizontal {spectra} --reference S00");

        Says(outcome.Errors, "links a station to the reference", "Far1, Far2");
        Assert.Equal(Stations, outcome["stations"]);
        Assert.Equal(Events, outcome["events"]);
    }

    [Fact]
    public void OneEvent_CannotGiveQ_ButServesWhenQIsHeld()
    {
        string spectra = WriteCsv("s.csv", "event,station,distance_km,1Hz", "E,A,10,10", "E,B,20,10");

        Refused($"inversion --s-horizontal {spectra} --reference A", "hold Q with q0");
        Run($"inversion --s-horizontal {spectra} --reference A --q0 100");

        Near.Relative([1, 2 * Math.Exp(Math.PI * 10 / 350)], Table("s_hsaf")["amplitude"], 1e-12);
    }

    [Fact]
    public void TheSamplesRecords_GiveBackItsArrivalsQAndSites()
    {
        // The sample's P waves come 5 s into each record, at 6 km/s, and its S waves travel at 3.5 km/s.
        static double SArrival(double km) => 5 + km / 3.5 - km / 6;
        var truth = Csv.Read(Repository.Sample("chugoku-shikoku/spectra.csv"));

        RunSample("records-to-map.toml");

        double[] distances = Table("cut_s_horizontal")["distance_km"];
        var arrivalMisses = Table("cut_windows")["s_seconds"].Zip(distances, (s, km) => s - SArrival(km));
        Assert.InRange(arrivalMisses.Select(Math.Abs).Median(), 0, 0.15);

        // Its path and sites are filters of zero phase, so distant S waves begin a little before their time.
        Assert.All(arrivalMisses, seconds => Assert.InRange(seconds, -1.1, 0.3));

        var path = Table("factors_path");
        var q0 = path["q"].Zip(path["frequency_hz"], (q, f) => q / Math.Pow(f, 0.7));
        Near.Relative(110, q0.Median(), 0.15);

        var factors = Table("factors_s_hsaf");
        var siteMisses = factors.Texts("site").Distinct().SelectMany(site => LogMisses(factors, truth, site));
        Assert.InRange(siteMisses.RootMeanSquare(), 0, 0.1);
    }

    [Fact]
    public void Picks_PlaceTheWindow_AndNoiseEmptiesFrequencies()
    {
        string records = WriteNoisyPulse();
        string pick = "203001020300,SYN001,15,2030-01-02 03:00:29.5 JST";
        string picks = WriteCsv("picks.csv", "event,station,p_seconds,s_time", pick);
        string vacf = Write("vacf.txt", "0.1 2\n10 2");
        string vacfOfSWaves = Write("s_vacf.txt", "0.1 2\n10 2");

        Run($"window-spectra --records {records} --picks {picks} --frequencies 1,8 --min-snr 3");

        var windows = Table("windows");
        Assert.Equal([15, 19.5, 5], [windows["p_seconds"][0], windows["s_seconds"][0], windows["s_length"][0]]);
        Near.Relative(200 / Math.Sqrt(Math.PI) / Math.E, Table("s_horizontal")["1Hz"][0], 0.02);
        Assert.Equal([double.NaN], Table("s_horizontal")["8Hz"]);

        Run($"earthquake-hv --records {records} --picks {picks} --frequencies 0.7,1 --s-vacf {vacf}");

        Near.Relative([6, 6], Table("s_hsaf")["amplitude"], 0.01);
        Refused($"earthquake-hv --records {records} --picks {picks} --w-vacf {vacfOfSWaves}", "not one wVACF curve");
    }

    [FactWith(Need.SharedData)]
    public void EarthquakeHv_RunsOnRealRecords()
    {
        string aomori = Repository.Shared("records/knet-aomori-2018");
        var origin = DateTimeOffset.Parse("2018-01-24T10:51:19.09Z");

        var outcome = Run($"earthquake-hv --records {aomori}");
        RunInto("w", $"window-spectra --records {aomori}");
        RunInto("l", $"list-records --records {aomori}/*.NS");

        var starts = Csv.Read(In("l/waveforms.csv")).Texts("start").Select(start => DateTimeOffset.Parse(start));
        var travelSeconds = starts.Zip(Table("windows")["s_seconds"], (start, s) => (start - origin).TotalSeconds + s);
        double[] distances = Csv.Read(In("w/s_horizontal.csv"))["distance_km"];
        double[] speeds = [.. distances.Zip(travelSeconds, (km, seconds) => km / seconds)];
        Assert.Equal(9, outcome["sites"]);
        Assert.Equal(9, speeds.Length);

        // S waves should have come at the speed of the crust or the uppermost mantle.
        Assert.All(speeds, speed => Assert.InRange(speed, 3.4, 4.3));
    }

    [FactWith(Need.SharedData)]
    public void EarthquakeHv_OfFksh11_ShowsTheSitesFirstPeak()
    {
        string records = Repository.Shared("records/kiknet-FKSH11/small_strain");

        Run($"earthquake-hv --records {records}");

        var curve = Table("s_ehvr").Where("site", "FKSH11");
        var points = curve["frequency_hz"].Zip(curve["amplitude"], (f, height) => (Frequency: f, Height: height));
        var peak = points.Where(point => point.Frequency is > 0.7 and < 4).MaxBy(point => point.Height);

        // That is where the first peak over its borehole lies.
        Assert.InRange(peak.Frequency, 1.2, 1.6);
    }

    private static double Site(int station, double f) => station == 0 ? 0 : 0.5 + 0.3 * Math.Sin(station + Math.Log(f));

    private static double Source(int quake, double f) => 2 + 0.03 * quake + Math.Log10(f * f / (1 + f * f));

    private static double Q(double f) => 100 * Math.Pow(f, 0.7);

    /// <summary>Each term's miss, in its own standard errors.</summary>
    private static double[] Scores(Csv terms, LogTerm truth)
    {
        int[] numbers = [.. terms.Texts("site").Select(name => int.Parse(name[1..]))];
        double[] frequencies = terms["frequency_hz"];
        double[] amplitudes = terms["amplitude"];

        var misses = numbers.Select((number, row) => Math.Log10(amplitudes[row]) - truth(number, frequencies[row]));
        return [.. misses.Zip(terms["sd_log10"], (miss, error) => miss / error).Where(double.IsFinite)];
    }

    /// <summary>Errors at one frequency share the reference's, so twenty pin their size only roughly.</summary>
    private static void AreAboutStandardNormal(double[] scores)
    {
        double coverage95 = scores.Count(score => Math.Abs(score) < 1.96) / (double)scores.Length;

        Assert.InRange(scores.RootMeanSquare(), 0.7, 1.3);
        Assert.InRange(coverage95, 0.88, 1);
    }

    /// <summary>The factors have a row for each frequency, and the truth a column.</summary>
    private static IEnumerable<double> LogMisses(Csv factors, Csv truth, string site)
    {
        string[] columns = [.. truth.Header.Where(name => name.EndsWith("Hz", StringComparison.Ordinal))];
        var frequencies = columns.Select(column => double.Parse(column[..^2]));
        var amplitudes = columns.Select(column => truth.Where("site", site)[column][0]);
        var trueSpectrum = new Spectrum(site, frequencies, amplitudes);

        var found = factors.Where("site", site);
        return found["frequency_hz"].Zip(found["amplitude"], (f, factor) => Math.Log10(factor / trueSpectrum.At(f)));
    }

    /// <summary>One cell of a table of spectra. One in twenty is empty.</summary>
    private static string Observe(Random random, double logSourceAndSite, double noise, double f, double km)
    {
        if (random.NextDouble() < 0.05)
            return "";

        double withoutPath = Math.Pow(10, logSourceAndSite + noise * random.Normal());
        double attenuation = Math.Exp(-Math.PI * f * km / (Q(f) * 3.5));
        return $"{withoutPath * attenuation / km}";
    }

    /// <summary>The same stations, events and gaps for every name. A station records about half the events.</summary>
    private string Simulate(string name, double noise, LogTerm site)
    {
        const double DepthKm = 15;
        var random = new Random(11);
        (double X, double Y)[] Places(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => (random.Between(0, 200), random.Between(0, 200)))];
        var stations = Places(Stations);
        var epicentres = Places(Events);

        List<string> rows = [];
        for (int i = 0; i < Events; i++)
        {
            for (int j = 0; j < Stations; j++)
            {
                if (random.NextDouble() >= 0.5)
                    continue;

                double epicentralKm = double.Hypot(stations[j].X - epicentres[i].X, stations[j].Y - epicentres[i].Y);
                double km = double.Hypot(DepthKm, epicentralKm);
                var cells = Hertz.Select(f => Observe(random, Source(i, f) + site(j, f), noise, f, km));
                rows.Add($"E{i:00},S{j:00},{km},{string.Join(',', cells)}");
            }
        }

        string frequencies = string.Join(',', Hertz.Select(f => $"{f}Hz"));
        return WriteCsv($"{name}.csv", $"event,station,distance_km,{frequencies}", rows);
    }

    /// <summary>A pulse with nothing at 8 Hz, in noise. Its H/V is 3.</summary>
    private string WriteNoisyPulse()
    {
        var random = new Random(2);
        foreach (var (direction, scale) in new[] { ("N-S", 1.0), ("E-W", 1), ("U-D", 1 / 3.0) })
        {
            double[] gal = [.. Waves.Pulse(22, scale).Select(value => value + 0.05 * random.Normal())];
            Write($"r/a.{direction}", Waves.Knet(gal, direction));
        }

        return In("r");
    }
}
