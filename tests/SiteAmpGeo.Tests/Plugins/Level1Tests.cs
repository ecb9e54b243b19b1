using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class Level1Tests : Sandbox
{
    private const string Column = "acceleration (cm/s2)";
    private static readonly string Old = Repository.Sample("port/old-spectrum.csv"),
        Logs = Repository.Sample("port/logs.csv");

    [Theory]
    [InlineData(2048)]
    [InlineData(1501)]
    public void AnUnchangedSpectrum_ReturnsTheMotion(int count)
    {
        string motion = Write(
            "m.csv",
            string.Join('\n', File.ReadLines(Repository.Sample("port/level-1.csv")).Take(count + 1))
        );
        double[] given = Csv.Read(motion)["acceleration (gal)"];
        var outcome = Run($"level-1 --motion {motion} --old-spectrum {Old} --new-spectrum {Old}");
        Near.Absolute(given, Table("motion")[Column], 1e-9);
        Assert.Equal(outcome["psi_before"], outcome["psi_after"], 1e-9);

        // The same by way of the surface, from the bare columns that were just written.
        File.Copy($"{Out}/motion.txt", In("again.txt"));
        Succeeded(Siteamp($"convert-spectrum --spectra {Old} --profiles {Logs} --to surface --out {In("up")}"));
        Run(
            $"level-1 --motion {In("again.txt")} --record-unit gal --old-spectrum {Old} --new-spectrum {In("up/spectra.csv")} --profiles {Logs}"
        );
        Near.Absolute(given, Table("motion")[Column], 1e-9);
    }

    [Fact]
    public void EachFrequency_IsScaledByTheRatio_WhichIsHeldBeyondTheSpectra()
    {
        string motion = Write(
            "m.csv",
            Waves.Columns("a (gal)", 0.01, 2000, t =>
                [double.SinPi(0.2 * t) + double.SinPi(2 * t) + double.CosPi(40 * t)]
            )
        );
        Run(
            $"level-1 --motion {motion} --old-spectrum {Write("o.csv", "f,amp\n0.5,2\n2,2")} --new-spectrum {Write("n.csv", "f,amp\n0.5,2\n2,18")}"
        );
        Near.Absolute(
            Table("motion")["time_s"]
                .Select(t => double.SinPi(0.2 * t) + 3 * double.SinPi(2 * t) + 9 * double.CosPi(40 * t)),
            Table("motion")[Column],
            1e-9
        );
    }

    [Fact]
    public void ANewPhase_IsTakenDownThroughItsGround()
    {
        // The phase wave comes 12 s after the motion's pulse. Its ground only delays, by a quarter of a second.
        double[] pulse = Waves.Pulse(8),
            late = Waves.Pulse(20);
        int i = 0,
            j = 0;
        string motion = Write("m.csv", Waves.Columns("a (gal)", 0.01, 4000, _ => [pulse[i++]])),
            wave = Write("w.csv", Waves.Columns("ns", 0.01, 4000, _ => [0.01 * late[j++]]));
        string flat = Write("g.csv", "f,amp\n0.1,1\n10,1"),
            ground = Write("p.csv", "thickness,vs,density,damping\n100,400,2,0\n0,400,2,0");

        Run(
            $"level-1 --motion {motion} --old-spectrum {flat} --new-spectrum {flat} --phase-wave {wave} --phase-profiles {ground}"
        );
        Near.Absolute(Waves.Pulse(19.75), Table("motion")[Column], 1e-6);
    }

    [Fact]
    public void TheGroupDelayOfADelayedPulse_IsItsDelay() =>
        Near.Absolute(Enumerable.Repeat(13.37, 73), Fourier.GroupDelay(Waves.Pulse(13.37), 0.01, 4000)[8..81], 1e-9);

    [Fact]
    public void ThePhaseWave_IsTheClosestToTheMean_AmongMiddlingEarthquakes()
    {
        foreach (
            var (minute, delay, magnitude) in new[]
            {
                (0, 8, 5.0),
                (10, 14, 5.5),
                (20, 17, 6.0),
                (30, 13, 6.8),
                (40, 13, 4.1),
            }
        )
        {
            Write($"r/{minute}.NS", Waves.Knet(Waves.Pulse(delay), magnitude: magnitude, minute: minute));
        }

        Assert.Equal("203001020310", $"{Run($"phase-wave --records {In("r")}").Json["event"]}");
        Near.Absolute([5, 1, 4], Table("candidates")["rms_departure_seconds"], 0.01);
    }
}
