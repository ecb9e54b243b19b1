using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>The one test of a clear H/V peak, in every step that applies it.</summary>
public class ClearPeakTests : PortSandbox
{
    private const double Interval = 0.04;
    private const int WindowSamples = 4096;

    private static readonly double[] NoiseFrequencies =
    [
        .. Enumerable.Range(17, 2000).Select(k => k / (WindowSamples * Interval)),
    ];

    [Fact]
    public void WhiteNoise_IsNeverClear()
    {
        var random = new Random(1);
        double[] levels = [1, 1.5, 2, 2.5];

        var curves = Enumerable.Range(0, 400).Select(i => HvOfNoise(random, levels[i % levels.Length]));

        Assert.Equal(0, curves.Count(curve => PeakClarity.IsClear(curve, PeakClarity.UsualBand)));
    }

    [Fact]
    public void APeakOfFour_IsClearThroughThatNoise()
    {
        var random = new Random(2);
        var peaks = Frequencies.LogSpaced(0.4, 5, 50).Values;

        var curves = peaks.Select(peakHz => HvOfNoise(random, 1).Map((f, noise) => noise * Bump(f, peakHz, 4)));

        Assert.All(curves, curve => Assert.Null(PeakClarity.Fault(curve, PeakClarity.UsualBand)));
    }

    [Fact]
    public void ARippleOnAPlateau_IsNotClear()
    {
        var curve = new Spectrum("P", Grid, Grid.Select(f => 1 + 5 * Bump(f, 0.5, 1.2) / (1 + Math.Pow(f, 6))));

        Says(PeakClarity.Fault(curve, PeakClarity.UsualBand)!, "does not fall to half within two octaves below");
    }

    [Fact]
    public void EveryStep_TakesNoiseForNoPeak_WithOrWithoutItsScatter()
    {
        var random = new Random(3);
        string record = Write(
            "N.csv",
            Waves.Columns("ns,ew,ud", Interval, 16500, _ => [2 * random.Normal(), 2 * random.Normal(), random.Normal()])
        );

        var hvsr = Run($"hvsr --records {record}");
        var noise = WrittenSpectrum();
        string withScatter = Write("with.csv", File.ReadAllText(Path.Combine(Out, "spectra.csv")));
        string bare = WriteLines("bare.txt", noise.Frequencies.Zip(noise.Amplitudes, (f, hv) => $"{f} {hv}"));

        Assert.Equal(0, hvsr["clear_peaks"]);
        Assert.True(hvsr["peak"] > 2.5);
        foreach (string target in new[] { withScatter, bare })
        {
            string[] curves = CurveOptions(Curve("g", 1.13, 10), Curve("r", 1.13, 5), target);
            Refused($"bamboo --variant 1 {curves}", "has no clear peak");
            Assert.Equal("plum", $"{Run($"port-advice {curves}").Json["advised"]}");
        }

        var rows = noise.Frequencies.Zip(noise.Amplitudes, (f, hv) => $"N,{f},{hv},134.601,34.001");
        var peaked = Grid.Select(f => $"P,{f},{Bump(f, 7, 6)},134.605,34.005");
        string survey = WriteLines("survey.csv", ["site,frequency_hz,amplitude,lon,lat", .. rows, .. peaked]);
        Run($"port-zoning --hv {survey} --outline {Repository.Sample("port/outline.geojson")}");
        Assert.Equal(["no"], Table("zones").Where("representative", "N").Texts("clear"));
        Assert.Equal(["yes"], Table("zones").Where("representative", "P").Texts("clear"));
    }

    [Fact]
    public void ABareH_BesideTwoNumberedHorizontals_IsNotTakenForTheVertical()
    {
        string[] names = ["H1", "H2", "H", "UD"];
        var recording = new Recording("S", "E", [.. names.Select(name => new Waveform("S", name, 1, [0, 1]))]);

        Assert.Equal(["H1", "H2"], recording.Horizontals.Select(wave => wave.Component));
    }

    /// <summary>As the preset port computes it, from three windows.</summary>
    private static Spectrum HvOfNoise(Random random, double level)
    {
        var smoother = new SpectralSmoother(SmoothingWindow.Parzen, null, [.. NoiseFrequencies]);
        double[] Component()
        {
            double[] samples = Fourier.Tapered(random.Many(WindowSamples, -1, 1), 0.05 * WindowSamples);
            var transform = new Fourier(samples, Interval, WindowSamples);
            return smoother.Smooth(transform.Amplitudes(), transform.Step);
        }

        double[] Window()
        {
            var horizontal = Component().Zip(Component(), (north, east) => double.Hypot(north, east) / Math.Sqrt(2));
            return [.. horizontal.Zip(Component(), (h, v) => level * h / v)];
        }

        return Spans.GeometricMean("noise", NoiseFrequencies, [Window(), Window(), Window()])!;
    }
}
