namespace SiteAmpGeo.Tests;

/// <summary>Which peaks bamboo and the advice compare: Nishikiori et al., sections 3.1 and 3.3.</summary>
public class PortPeakRuleTests : PortSandbox
{
    [Fact]
    public void TheReportsExample_GivesItsUpperTwin_AndItsRatioOfPeakHeights()
    {
        string[] curves = CurveOptions(Twins(13.5), Curve("r", 1.8, 5.93), Curve("t", 2.26, 31.06));

        var found = Run($"bamboo --variant 2 {curves}");
        double farAbove = Table("spectra")["amplitude"][^1];
        var named = Run($"bamboo --variant 2 {curves} --reference-peak 2.22");

        Says(found.Errors, "twin peaks");
        Assert.Equal(2.22, found["reference_peak_hz"]);
        Near.Absolute([5.24, 5.24, 5.24], [found["height_ratio"], farAbove, named["height_ratio"]], 0.005);
    }

    [Theory]
    [InlineData(9, 1.8)] // The upper peak is much the lower.
    [InlineData(13.5, 2.6)] // H/V peaks above both.
    public void OutsideTheRuleForTwins_TheHighestPeakCounts(double upperHeight, double hvPeak)
    {
        string[] curves = CurveOptions(Twins(upperHeight), Curve("r", hvPeak, 6), Curve("t", 1.13, 6));

        Assert.Equal(1.98, Run($"bamboo --variant 1 {curves}")["reference_peak_hz"], 0.02);
    }

    [Fact]
    public void TheAdvice_ComparesTheHeightsOfTheHvPeaks()
    {
        string[] curves = CurveOptions(Curve("g", 2.22, 10), Curve("r", 1.65, 6), Curve("t", 1.13, 6));

        var outcome = Run($"port-advice {curves}");

        Assert.Equal("bamboo 1", $"{outcome.Json["advised"]}");
        Near.Relative(10, Table("advised")["amplitude"].Max(), 1e-3);
    }

    [Fact]
    public void Bamboo1_ForAMuchHigherPeak_Warns()
    {
        string[] curves = CurveOptions(Curve("g", 2, 10), Curve("r", 2, 5), Curve("t", 2.26, 20));

        Says(Run($"bamboo --variant 1 {curves}").Errors, "variant 1 may be unsafe");
    }

    /// <summary>Narrow peaks at 1.98 and 2.22 Hz.</summary>
    private string Twins(double upperHeight)
    {
        static double Spike(double f, double peakHz, double height) =>
            1 + (height - 1) * Math.Exp(-Math.Pow(Math.Log(f / peakHz) / 0.05, 2));

        var rows = Grid.Select(f => $"{f} {Math.Max(Spike(f, 1.98, 14), Spike(f, 2.22, upperHeight))}");
        return WriteLines("g.txt", rows);
    }
}
