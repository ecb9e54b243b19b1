using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class SpectrumReaderTests : Sandbox
{
    [Theory]
    [InlineData("site,frequency_hz,amplitude\nA,2,5\nB,0.5,1\nA,0.5,3\nB,2,7")]
    [InlineData("観測点,周期(s),増幅率\nA,0.5,5\nA,2,3\nB,0.5,7\nB,2,1")]
    [InlineData("Frequency (Hz),A,B\n0,1,1\n0.5,3,1\n2,5,7")]
    [InlineData("station,mw,0.5Hz,2Hz\nA,6,3,5\nB,6,1,7")]
    [InlineData("station,0.5,2\nA,3,5\nB,1,7")]
    public void EachLayout_GivesTheSameSpectra(string text)
    {
        var spectra = Read(Write("s.csv", text));

        Assert.Equal(["A", "B"], spectra.Select(spectrum => spectrum.Site));
        Assert.All(spectra, spectrum => Assert.Equal([0.5, 2], spectrum.Frequencies.ToArray()));
        Assert.Equal([3, 5], spectra[0].Amplitudes.ToArray());
        Assert.Equal([1, 7], spectra[1].Amplitudes.ToArray());
    }

    [Fact]
    public void TwoBareColumns_AreNamedAfterTheFile()
    {
        string file = Write("Pier.txt", "  0.5   3.0\n  2.0   5.0");

        var spectrum = Assert.Single(Read(file));

        Assert.Equal("Pier", spectrum.Site);
        Assert.Equal(5, spectrum.At(2));
    }

    [Theory]
    [InlineData("A,1,-0.3", "logarithms")]
    [InlineData("A,0.5,4", "two amplitudes at 0.5 Hz")]
    [InlineData("A,,4", "frequency is empty")]
    public void ABadRow_IsNamed(string row, string cause)
    {
        string file = Write("s.csv", $"site,frequency_hz,amplitude\nA,0.5,3\n{row}");

        var refusal = Assert.Throws<BadInputException>(() => Read(file));

        Says(refusal.Message, "s.csv, row 3 (A)", cause);
    }

    [FactWith(Need.SharedData)]
    public void GeopsyAndWideFiles_AreReadAsTheyAre()
    {
        const double FirstAverage = 1.44719;
        const double FirstMaximum = 2.00152;

        var geopsy = Assert.Single(Read(Repository.Shared("microtremor/UT_STN11_c050.hv")));
        var wide = Read(Repository.Shared("profiles/knet-ehvr.csv"));

        Assert.Equal(2048, geopsy.Frequencies.Length);
        Assert.Equal(FirstAverage, geopsy.At(0.3));
        Assert.Equal(Math.Log10(FirstMaximum / FirstAverage), geopsy.Deviations!.Value[0], 1e-9);

        Assert.Equal(["CHB002", "CHB003", "CHB004"], wide.Select(spectrum => spectrum.Site));
        Assert.Equal([1.306, 1.761, 1.456], wide.Select(spectrum => spectrum.At(0.1)));
    }

    private static IReadOnlyList<Spectrum> Read(string path) =>
        SpectrumReader.Read(new FileSpec(path), new ReadOptions()).Sites;
}
