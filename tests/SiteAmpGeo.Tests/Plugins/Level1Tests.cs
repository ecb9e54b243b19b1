using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class Level1Tests : MethodSandbox
{
    private const string Acceleration = "acceleration (cm/s2)";
    private const double Interval = 0.01;

    private static readonly string Old = Repository.Sample("port/old-spectrum.csv");
    private static readonly string Logs = Repository.Sample("port/logs.csv");

    [Theory]
    [InlineData(2048)]
    [InlineData(1501)]
    public void AnUnchangedSpectrum_ReturnsTheMotion(int count)
    {
        string motion = WriteLines("m.csv", File.ReadLines(Repository.Sample("port/level-1.csv")).Take(count + 1));
        double[] given = Csv.Read(motion)["acceleration (gal)"];

        var outcome = Run($"level-1 --motion {motion} --old-spectrum {Old} --new-spectrum {Old}");

        Near.Absolute(given, Table("motion")[Acceleration], 1e-9);
        Assert.Equal(outcome["psi_before"], outcome["psi_after"], 1e-9);

        // The same by way of the surface, from the bare columns that were just written.
        string bareColumns = In("again.txt");
        File.Copy($"{Out}/motion.txt", bareColumns);
        RunInto("up", $"convert-spectrum --spectra {Old} --profiles {Logs} --to surface");
        string toSurface = In("up/spectra.csv");

        Run(
            $"""
            level-1 --motion {bareColumns} --record-unit gal
            --old-spectrum {Old} --new-spectrum {toSurface} --profiles {Logs}
            """
        );

        Near.Absolute(given, Table("motion")[Acceleration], 1e-9);
    }

    [Fact]
    public void EachFrequency_IsScaledByTheRatio_WhichIsHeldBeyondTheSpectra()
    {
        static double Tones(double t, double at1Hz, double at20Hz) =>
            double.SinPi(0.2 * t) + at1Hz * double.SinPi(2 * t) + at20Hz * double.CosPi(40 * t);
        string motion = Write("m.csv", Waves.Columns("a (gal)", Interval, 2000, t => [Tones(t, 1, 1)]));
        string oldSpectrum = WriteCsv("o.csv", "f,amp", "0.5,2", "2,2");
        string newSpectrum = WriteCsv("n.csv", "f,amp", "0.5,2", "2,18");

        Run($"level-1 --motion {motion} --old-spectrum {oldSpectrum} --new-spectrum {newSpectrum}");

        var corrected = Table("motion");
        Near.Absolute(corrected["time_s"].Select(t => Tones(t, at1Hz: 3, at20Hz: 9)), corrected[Acceleration], 1e-9);
    }

    [Fact]
    public void ANewPhase_IsTakenDownThroughItsGround()
    {
        // The phase wave comes 12 s after the motion's pulse. Its ground only delays, by a quarter of a second.
        string motion = WriteSeries("m.csv", "a (gal)", Waves.Pulse(8));
        string wave = WriteSeries("w.csv", "ns", [.. Waves.Pulse(20).Select(value => 0.01 * value)]);
        string flat = WriteCsv("g.csv", "f,amp", "0.1,1", "10,1");
        string ground = WriteCsv("p.csv", "thickness,vs,density,damping", "62.5,250,2.4,0", "0,400,1.5,0");

        Run(
            $"""
            level-1 --motion {motion} --old-spectrum {flat} --new-spectrum {flat}
            --phase-wave {wave} --phase-profiles {ground}
            """
        );

        Near.Absolute(Waves.Pulse(19.75), Table("motion")[Acceleration], 1e-6);
    }

    [Fact]
    public void TheGroupDelayOfADelayedPulse_IsItsDelay()
    {
        double[] delays = Fourier.GroupDelay(Waves.Pulse(13.37), Interval, 4000);

        // These are the frequencies from 0.2 to 2 Hz.
        Near.Absolute(Enumerable.Repeat(13.37, 73), delays[8..81], 1e-9);
    }

    [Fact]
    public void ThePhaseWave_IsTheClosestToTheMean_AmongMiddlingEarthquakes()
    {
        WritePulse(minute: 0, delay: 8, magnitude: 5.0);
        WritePulse(minute: 10, delay: 14, magnitude: 5.5);
        WritePulse(minute: 20, delay: 17, magnitude: 6.0);
        WritePulse(minute: 30, delay: 13, magnitude: 6.8);
        WritePulse(minute: 40, delay: 13, magnitude: 4.1);

        var outcome = Run($"phase-wave --records {In("r")}");

        Assert.Equal("203001020310", $"{outcome.Json["event"]}");
        Near.Absolute([5, 1, 4], Table("candidates")["rms_departure_seconds"], 0.01);
    }

    private string WriteSeries(string name, string header, double[] samples)
    {
        double[] At(double t) => [samples[(int)Math.Round(t / Interval)]];

        return Write(name, Waves.Columns(header, Interval, samples.Length, At));
    }

    private void WritePulse(int minute, double delay, double magnitude) =>
        Write($"r/{minute}.NS", Waves.Knet(Waves.Pulse(delay), magnitude: magnitude, minute: minute));
}
