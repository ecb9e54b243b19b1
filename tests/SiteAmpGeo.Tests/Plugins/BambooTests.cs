namespace SiteAmpGeo.Tests;

/// <summary>The equations are those of Nishikiori et al.</summary>
public class BambooTests : PortSandbox
{
    private static readonly OneLayer ReferenceGround = new(Thickness: 20, Vs: 160, Damping: 0.01, ImpedanceRatio: 0.1);

    /// <summary>From 0.1 to 20 Hz. A slide by 35/20 is a whole number of steps, and needs no interpolation.</summary>
    private static readonly double[] FineGrid =
    [
        .. Enumerable.Range(0, 3788).Select(step => 0.1 * Math.Pow(35 / 20.0, step / 400.0)),
    ];

    [Fact]
    public void Bamboo_FindsThePeaksShiftAndHeightRatio_OfTwoLayers()
    {
        // The reference's amplification is higher than its H/V, so that the one cannot pass for the other.
        var amplification = ReferenceGround with { ImpedanceRatio = 0.07 };
        var target = ReferenceGround with { Thickness = 35, ImpedanceRatio = 0.05 };
        string[] curves = CurveOptions(
            CurveOf("g", amplification),
            CurveOf("r", ReferenceGround),
            CurveOf("t", target)
        );

        var outcome = Run($"bamboo --variant 1 {curves}");

        Assert.Equal(ReferenceGround.QuarterWaveHz, outcome["reference_peak_hz"], 0.005);
        Assert.Equal(target.QuarterWaveHz, outcome["target_peak_hz"], 0.005);
        Near.Relative(20 / 35.0, outcome["shift"], 2e-3);
        Near.Relative(target.PeakHeight / ReferenceGround.PeakHeight, outcome["height_ratio"], 9e-4);
    }

    [Fact]
    public void Bamboo1_OfALayerThatIsOnlyThicker_GivesThatLayersOwnCurve()
    {
        var target = ReferenceGround with { Thickness = 35 };
        string reference = CurveOf("r", ReferenceGround);
        string[] curves = CurveOptions(reference, reference, CurveOf("t", target));

        // Above this the reference has nothing to slide down, and its last value is held.
        double highestHz = FineGrid[^1] * 20 / 35;
        var expected = FineGrid.Select(f => target.Amplitude(Math.Min(f, highestHz)));

        Run($"bamboo --variant 1 {curves}");

        Near.Relative(expected, Table("spectra")["amplitude"], 1e-9);
    }

    [Fact]
    public void Bamboo1And2_FollowEquations12And15()
    {
        string[] curves = Shimonoseki();
        double hvRatioBelowPeak = Bump(1.13, 2.26, 31.06) / Bump(1.13, 2.26, 5.93);
        double hvRatioAtPeak = 31.06 / 5.93;

        Run($"bamboo --variant 1 {curves}");
        var slid = WrittenSpectrum();
        Run($"bamboo --variant 2 {curves}");
        var scaled = WrittenSpectrum();

        Assert.Equal(Grid, slid.Frequencies);
        Near.Relative(Grid[10..].Select(f => Bump(f, 2.26, 12)), slid.Amplitudes[10..], 2e-3);
        Near.Relative(hvRatioBelowPeak, scaled.At(1.13) / slid.At(1.13), 1e-3);
        Near.Relative(hvRatioAtPeak, scaled.At(2.26) / slid.At(2.26), 1e-3);
        Near.Relative(hvRatioAtPeak, scaled.At(10) / slid.At(10), 1e-3);
    }

    [Theory]
    [InlineData("continuous")]
    [InlineData("printed")]
    public void Bamboo3_SetsThePeakByTheCapFunction(string cap)
    {
        // Equations 19 and 18, at 0.5, 1, 1.5 and 2 times the peak frequency, and far above it.
        const double P1 = 12;
        double p2 = 26.1 * Math.Pow(31.06, 0.21);
        double halfway = 1 / Math.Sqrt((1 + Math.Pow(P1 / p2, 2)) / 2);
        double[] frequencies = [1.13, 2.26, 3.39, 4.52, 8];
        double[] expected = [halfway, p2 / P1, cap == "printed" ? 1 : halfway, 1, 1];
        string[] curves = Shimonoseki();

        var outcome = Run($"bamboo --variant 3 --cap {cap} {curves}");

        var capped = WrittenSpectrum();
        Assert.Equal(cap, $"{outcome.Json["cap"]}");
        Near.Relative(expected, frequencies.Select(f => capped.At(f) / Bump(f, 2.26, P1)), 3e-3);
    }

    [Theory]
    [InlineData(2.26, 2.26)]
    [InlineData(2, 2.22)]
    public void TheReferencesPeak_IsItsHvsOnlyWhenTheTwoAgree(double hvPeak, double used)
    {
        string[] curves = CurveOptions(Curve("g", 2.22, 12), Curve("r", hvPeak, 6), Curve("t", 1.13, 6));

        var outcome = Run($"bamboo --variant 1 {curves}");

        Assert.Equal(used, outcome["reference_peak_hz"]);
    }

    [Fact]
    public void WithoutAClearPeak_BambooDoesNotApply_UnlessOneIsNamed()
    {
        string[] curves = CurveOptions(Curve("g", 2.22, 12), Curve("r", 2.22, 6), Curve("Flat", 1.13, 1.5));

        Refused($"bamboo --variant 1 {curves}", "Flat has no clear peak", "Bamboo does not apply");
        var outcome = Run($"bamboo --variant 1 {curves} --target-peak 1.13");

        Assert.Equal(1.13 / 2.22, outcome["shift"], 1e-12);
    }

    private string CurveOf(string name, OneLayer ground) =>
        WriteLines($"{name}.txt", FineGrid.Select(f => $"{f} {ground.Amplitude(f)}"));

    /// <summary>Made-up curves with the peaks of the report's example.</summary>
    private string[] Shimonoseki() =>
        CurveOptions(Curve("g", 2.22, 12), Curve("r", 2.22, 5.93), Curve("t", 2.26, 31.06));
}
