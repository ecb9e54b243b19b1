using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>Pine's screen and its interval, on synthetic records whose true ratio is known.</summary>
public class PineNoiseTests : PortSandbox
{
    private const double Interval = 0.01;
    private const int Samples = 6000;

    private readonly Random random = new(1);

    [Theory]
    [InlineData(2, 12.706)]
    [InlineData(3, 4.303)]
    [InlineData(5, 2.776)]
    public void TheInterval_IsStudents_AndHoldsTheTruth95TimesIn100(int events, double t)
    {
        WriteEvents(events, () => (Shaking(cornerHz: 0), Shaking(cornerHz: 0)));
        string frequencies = string.Join(',', Enumerable.Range(2, 480).Select(i => i / 10.0));

        Run($"pine --records {In("r")} --target T --reference R --frequencies {frequencies}");

        var spectra = Table("spectra");
        var halfWidths = spectra["upper_95"].Zip(spectra["amplitude"], (upper, mean) => Math.Log10(upper / mean));
        Near.Relative(Table("frequencies")["standard_error_log10"].Select(error => t * error), halfWidths, 2e-4);
        var holds = spectra["lower_95"].Zip(spectra["upper_95"], (lower, upper) => lower <= 1 && upper >= 1);
        Assert.InRange(holds.Average(isHeld => isHeld ? 1.0 : 0.0), 0.93, 0.97);
    }

    [Fact]
    public void FrequenciesLostInNoise_AreLeftOut_AndTheRestAreRight()
    {
        WriteNoisyTarget(noiseGal: 0.3);

        Run($"pine --records {In("r")} --target T --reference R --min-snr 0");
        double unscreened = WrittenSpectrum().At(0.2);
        var outcome = Run($"pine --records {In("r")} --target T --reference R");

        var screened = WrittenSpectrum();
        Assert.True(unscreened > 3);
        Assert.True(screened.Frequencies[0] > 0.3);
        Assert.All(screened.Amplitudes, ratio => Assert.InRange(ratio, 0.7, 1.45));
        Says(outcome.Errors, "Pine leaves out 0.2");
    }

    [Fact]
    public void RecordsThatStartInTheShaking_AreUsedWhole_AndNamed()
    {
        WriteNoisyTarget(noiseGal: 0.3, skippedSamples: 2000);

        var outcome = Run($"pine --records {In("r")} --target T --reference R");

        Assert.Equal(0, outcome["frequencies_in_noise"]);
        Says(outcome.Errors, "not screened by noise", "T 203001020300");
    }

    [Fact]
    public void WithNothingAboveTheNoise_PineIsRefused()
    {
        WriteNoisyTarget(noiseGal: 0.3);

        Refused($"pine --records {In("r")} --target T --reference R --frequencies 0.2,0.25", "At no frequency");
    }

    [Fact]
    public void TheAdvice_RulesOutPine_WhereNoiseTakesTheBandOfQuays()
    {
        WriteNoisyTarget(noiseGal: 0.3);

        var outcome = Run($"port-advice {AdviceOptions()} --target-hv {Curve("T", 1.13, 6)}");

        Assert.Equal("bamboo 1", $"{outcome.Json["advised"]}");
        Says(outcome.Errors, "Ruled out: pine. The records rise above their noise over only");
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(5, true)]
    public void TheAdvice_WarnsWhenTheRecordsContradictIt(double trueRatio, bool warns)
    {
        WriteEvents(3, () =>
        {
            double[] motion = Shaking(cornerHz: 0);
            return ([.. motion.Select(value => trueRatio * value)], motion);
        });

        var outcome = Run($"port-advice {AdviceOptions()} --target-hv {Curve("T", 2.26, 6)}");

        Assert.Equal("reference as it is", $"{outcome.Json["advised"]}");
        Assert.Equal(warns, outcome.Errors.Contains("records of T contradict the advice"));
    }

    private string[] AdviceOptions()
    {
        string amplification = Curve("g/R", 2.22, 12);
        string hv = Curve("hv/R", 2.22, 6);
        return Split($"--records {In("r")} --reference-spectrum {amplification} --reference-hv {hv}");
    }

    /// <summary>The same ground motion at both sites, and a noisy sensor at the target.</summary>
    private void WriteNoisyTarget(double noiseGal, int skippedSamples = 0) => WriteEvents(3, () =>
        {
            double[] motion = Shaking(cornerHz: 2)[skippedSamples..];
            return ([.. motion.Select(value => value + noiseGal * random.Normal())], motion);
        });

    /// <summary>Random motion from 20 s on, which dies away. Under the corner its spectrum falls as f².</summary>
    private double[] Shaking(double cornerHz)
    {
        var seconds = Enumerable.Range(0, Samples).Select(i => i * Interval - 20);
        double[] burst = [.. seconds.Select(time => time < 0 ? 0 : 20 * Math.Exp(-time / 6) * random.Normal())];
        var transform = new Fourier(burst, Interval, Samples);
        return transform.Map((f, value) => f > 0 ? value * f * f / (f * f + cornerHz * cornerHz) : 0).Inverse();
    }

    private void WriteEvents(int count, Func<(double[] Target, double[] Reference)> component)
    {
        for (int minute = 0; minute < 10 * count; minute += 10)
        {
            foreach (string direction in new[] { "N-S", "E-W" })
            {
                var (target, reference) = component();
                Write($"r/T{minute}.{direction}", Waves.Knet(target, direction, "T", 134.9, minute: minute));
                Write($"r/R{minute}.{direction}", Waves.Knet(reference, direction, "R", 134.91, minute: minute));
            }
        }
    }
}
