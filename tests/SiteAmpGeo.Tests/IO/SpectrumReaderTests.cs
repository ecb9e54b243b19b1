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
    public void EachLayout_GivesTheSameSpectra(string text) =>
        Assert.Equal(
            ["A 0.5,2 3,5", "B 0.5,2 1,7"],
            Read(Write("s.csv", text))
                .Select(site => $"{site.Site} {string.Join(',', site.Frequencies)} {string.Join(',', site.Amplitudes)}")
        );

    [Fact]
    public void TwoBareColumns_AreNamedAfterTheFile()
    {
        var spectrum = Assert.Single(Read(Write("Pier.txt", "  0.5   3.0\n  2.0   5.0")));
        Assert.Equal(("Pier", 5), (spectrum.Site, spectrum.At(2)));
    }

    [Theory]
    [InlineData("A,1,-0.3", "logarithms")]
    [InlineData("A,0.5,4", "two amplitudes at 0.5 Hz")]
    [InlineData("A,,4", "frequency is empty")]
    public void ABadRow_IsNamed(string row, string cause) =>
        Says(
            Assert
                .Throws<BadInputException>(() => Read(Write("s.csv", $"site,frequency_hz,amplitude\nA,0.5,3\n{row}")))
                .Message,
            "s.csv, row 3 (A)",
            cause
        );

    [FactWith(Need.SharedData)]
    public void GeopsyAndWideFiles_AreReadAsTheyAre()
    {
        var geopsy = Assert.Single(Read(Repository.Shared("microtremor/UT_STN11_c050.hv")));
        Assert.Equal((2048, 1.44719), (geopsy.Frequencies.Length, geopsy.At(0.3)));
        Assert.Equal(Math.Log10(2.00152 / 1.44719), geopsy.Deviations!.Value[0], 1e-9);
        Assert.Equal(
            [("CHB002", 1.306), ("CHB003", 1.761), ("CHB004", 1.456)],
            Read(Repository.Shared("profiles/knet-ehvr.csv")).Select(site => (site.Site, site.At(0.1)))
        );
    }

    private static IReadOnlyList<Spectrum> Read(string path) =>
        SpectrumReader.Read(new FileSpec(path), new ReadOptions()).Sites;
}
