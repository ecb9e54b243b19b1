namespace SiteAmpGeo.Tests;

/// <summary>Arrivals in made-up records, whose true times are those that they were made with.</summary>
public class ArrivalTests : Sandbox
{
    private const int Rate = 100;
    private const double Noise = 0.01;
    private const string Quake = "203001020300";

    /// <summary>46.6 km from the hypocentre, where P takes 7.8 s and S 13.3 s.</summary>
    private const string Station = "SYN001";

    private string[] Cut => ["window-spectra", "--records", In("r"), "--frequencies", "2"];

    [Fact]
    public void AForeshockBeforeTheOriginTime_IsPassedOver_EvenIfStronger()
    {
        // The record starts at 03:00:10, and its header is made to say 03:01.
        WriteRecord(Station, 90, [P(10, 30), S(15.5, 100), P(65), S(70.5)]);
        foreach (string file in Directory.GetFiles(In("r")))
            File.WriteAllText(file, File.ReadAllText(file).Replace("03:00:00", "03:01:00"));

        Run($"{Cut} --min-snr 0");

        HasArrivals(65, 70.5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.02)]
    public void AQuietStart_IsNotTakenForP(double gain)
    {
        WriteRecord(Station, 40, [P(9), S(14.5)], time => time < 3 ? gain : 1);

        Assert.DoesNotContain("warning", Run($"{Cut}").Errors);

        HasArrivals(9, 14.5);
    }

    [Fact]
    public void APWaveStrongerThanS_DoesNotDrawTheWindow()
    {
        WriteRecord(Station, 40, [new Burst(10, Horizontal: 30, Vertical: 90, Decay: 0.6), S(17)]);

        Run($"{Cut}");

        HasArrivals(10, 17);
    }

    [Fact]
    public void ARecordThatStartsAfterP_NeedsAnExactOriginTime()
    {
        WriteRecord(Station, 40, [P(-1), S(4.5)]);

        Refused($"{Cut}", "S at 4.5 s", "no clear P onset", "accept-doubtful");
        var outcome = Run($"{Cut} --events {Catalogue(originSecond: 1.2)}");

        HasArrivals(0, 4.5);
        Says(outcome.Errors, "not screened by noise");
    }

    [Fact]
    public void AClockThatIsOff_IsNamed()
    {
        WriteRecord(Station, 60, [P(30), S(35.5)]);

        Run($"{Cut} --events {Catalogue(originSecond: 32.2)}");
        Refused($"{Cut} --events {Catalogue(originSecond: 12.2)}", "S at 35.5 s", "the clock or the earthquake");
    }

    [Fact]
    public void ADoubtfulWindow_IsLeftOutAndDrawn_UntilItIsAcceptedOrPicked()
    {
        WriteRecord(Station, 60, [P(10), S(15.5)]);
        WriteRecord("SYN002", 60, [P(10), S(15.5), new Burst(40, Horizontal: 100, Vertical: 0, Decay: 2)]);

        Says(Run($"{Cut}").Errors, "1 record left out for a doubtful S window: SYN002", "over twice as strong");
        Assert.Equal([Station], Table("s_horizontal").Texts("station"));
        Assert.True(File.Exists(Path.Combine(Out, "figures", $"window_SYN002_{Quake}.svg")));
        string kept = Write("kept.csv", File.ReadAllText(Path.Combine(Out, "windows.csv")));
        string leftOut = Write("left.csv", File.ReadAllText(Path.Combine(Out, "left_out.csv")));

        Assert.Equal(1, Run($"{Cut} --picks {kept}")["records_left_out"]);
        Assert.DoesNotContain("warning", Run($"{Cut} --picks {leftOut}").Errors);
        Assert.Equal(["no", "yes"], Table("windows").Texts("picked"));

        Says(Run($"{Cut} --accept-doubtful").Errors, "1 record used with a doubtful S window");
        Says(Table("windows").Texts("doubt")[1], "over twice as strong");
    }

    [Fact]
    public void NoiseAlone_ADeadSensor_AndAPWaveAlone_GiveNoWindow()
    {
        WriteRecord("NOISE", 30, []);
        WriteRecord("DEAD", 30, [], _ => 0);
        WriteRecord("PONLY", 30, [P(9)], time => time < 3 ? 0.1 : 1);

        Refused($"{Cut}", "3 S windows in doubt");
    }

    [Fact]
    public void APickedP_SaysWhichEarthquakeIsMeant()
    {
        WriteRecord(Station, 60, [P(10), S(15.5), P(40), S(45.5, 9)]);

        Run($"{Cut} --min-snr 0 --picks {Write("p.csv", $"event,station,p_seconds\n{Quake},{Station},40")}");

        HasArrivals(40, 45.5);
    }

    [Fact]
    public void PicksThatAreNotUsed_AreNamed()
    {
        WriteRecord(Station, 40, [P(10), S(15.5)]);
        WriteRecord("SYN002", 40, [P(10), S(15.5)]);
        const string Header = "event,station,s_seconds,s_length,s_time";
        string picks = Write("p.csv", $"{Header}\n{Quake},SYN01,15,,\n{Quake},SYN002,,,\n{Quake},{Station},15,8,");
        string twice = Write("t.csv", $"{Header}\n{Quake},{Station},15,,2030-01-02 03:00:27 JST");

        Says(
            Run($"{Cut} --picks {picks}").Errors,
            "1 row matched no record: SYN01",
            "1 row gave no arrival: SYN002",
            $"s_length that is not used: {Station}"
        );
        Refused($"{Cut} --picks {twice}", "s_seconds and s_time differ by 2 s");
    }

    [Fact]
    public void RecordsWithNoEventOrStart_AreCut_ButTakeNoTimedPick()
    {
        WriteColumns("long", 40);
        WriteColumns("short", 20);
        string picks = Write("p.csv", "event,station,p_seconds,s_time\nrecord,long,10,2030-01-02 03:00:27 JST");

        var outcome = Run($"{Cut} --record-unit gal");

        HasArrivals(10, 15.5);
        Says(outcome.Errors, "1 record given an S window of 10 s", "before the S window does: short");
        Refused($"{Cut} --record-unit gal --picks {picks}", "does not say when it starts", "Give s_seconds");
    }

    private static Burst P(double time, double size = 3) => new(time, size / 3, size, Decay: 3);

    private static Burst S(double time, double size = 10) => new(time, size, size / 3, Decay: 2);

    /// <summary>North, east and up: white noise under the bursts' envelopes.</summary>
    private static double[][] Motion(int seconds, Burst[] bursts, Func<double, double>? gain = null)
    {
        var random = new Random(5);
        double Sample(double time, bool isVertical) =>
            (gain?.Invoke(time) ?? 1) * random.Normal() * (Noise + bursts.Sum(burst => burst.At(time, isVertical)));
        double[] Component(bool isVertical) =>
            [.. Enumerable.Range(0, seconds * Rate).Select(i => Sample((double)i / Rate, isVertical))];

        return [Component(isVertical: false), Component(isVertical: false), Component(isVertical: true)];
    }

    private void WriteRecord(string station, int seconds, Burst[] bursts, Func<double, double>? gain = null)
    {
        foreach (var (gal, direction) in Motion(seconds, bursts, gain).Zip(["N-S", "E-W", "U-D"]))
            Write($"r/{station}.{direction}", Waves.Knet(gal, direction, station));
    }

    private void WriteColumns(string name, int seconds)
    {
        double[][] motion = Motion(seconds, [P(10), S(15.5)]);
        double[] At(double time) => Array.ConvertAll(motion, gal => gal[(int)Math.Round(time * Rate)]);
        Write($"r/{name}.csv", Waves.Columns("ns,ew,ud", 1.0 / Rate, seconds * Rate, At));
    }

    private string Catalogue(double originSecond) =>
        Write("e.csv", $"event,time,mw,lon,lat,depth_km\nE,2030-01-02T03:00:{originSecond:00.0}+09:00,5.5,135.5,35,10");

    private void HasArrivals(double p, double s) =>
        Near.Absolute([p, s], [Table("windows")["p_seconds"].Single(), Table("windows")["s_seconds"].Single()], 0.2);

    /// <summary>Shaking that starts at once, and dies away.</summary>
    private sealed record Burst(double Start, double Horizontal, double Vertical, double Decay)
    {
        public double At(double time, bool isVertical)
        {
            double size = isVertical ? Vertical : Horizontal;
            return time < Start ? 0 : size * Math.Exp((Start - time) / Decay);
        }
    }
}
