using SiteAmpGeo.Plugins.Kriging;

namespace SiteAmpGeo.Tests;

public class KrigedSpectraTests : MethodSandbox
{
    /// <summary>Far from two unrelated stations, the estimate is their mean and its variance 1.5 sills.</summary>
    private static readonly string[] Given = Arguments("--variogram spherical --partial-sill 0.06 --range 1km");

    private string Between => WriteCsv("p.csv", "site,lon,lat", "Quay,135.1,35");

    [Theory]
    [InlineData("site_0.3s", 0.3)]
    [InlineData("sa_1.0", 1.0)]
    [InlineData("SA(0.5)", 0.5)]
    [InlineData("T1.0", 1.0)]
    [InlineData("2Hz", 0.5)]
    [InlineData("amp_0p5_hz", 2.0)]
    [InlineData("log10_2s", 2.0)]
    [InlineData("vs30_amp_1s", 1.0)]
    [InlineData("増幅率０．２秒", 0.2)]
    [InlineData("avs30", null)]
    [InlineData("d1400_m", null)]
    [InlineData("T1", null)]
    [InlineData("psa03", null)]
    [InlineData("psa10", null)]
    [InlineData("site_0_3s", null)]
    [InlineData("amp_1-2hz", null)]
    [InlineData("amp_300ms", null)]
    public void ANameStatesItsPeriod_OnlyWhereThatIsPlain(string name, double? period) =>
        Assert.Equal(period, 1 / SpectralName.ReadAll([name])[0]?.Frequency);

    [Fact]
    public void NamesInTenthsOfASecond_AreNotReadAsSeconds() =>
        Assert.All(SpectralName.ReadAll(["sa_02", "sa_05", "sa_10", "sa_20"]), Assert.Null);

    [Theory]
    [InlineData("log10", 10)]
    [InlineData("ln", Math.E)]
    public void Logarithms_BecomeAmplitudesWithIntervals(string unit, double logBase)
    {
        Run($"{Krige("site_0.5s,site_2s", "0.1,-0.4", "0.3,0")} --unit {unit} --at {Between}");

        var spectra = Table("spectra");
        Assert.Equal([0.5, 2], spectra["frequency_hz"]);
        Near.Relative([Math.Pow(logBase, -0.2), Math.Pow(logBase, 0.2)], spectra["amplitude"], 1e-9);
        Near.Relative(Math.Pow(logBase, 0.2 + 1.959964 * 0.3), spectra["upper_95"][1], 1e-6);
        Assert.NotEmpty(Directory.GetFiles(Out, "spectra.svg", SearchOption.AllDirectories));
    }

    [Fact]
    public void ValuesThatMayBeLogarithms_GiveNoSpectrum()
    {
        var outcome = Run($"{Krige("site_0.5s,site_2s", "0.1,0.4", "0.3,0.2")} --at {Between}");

        Says(outcome.Errors, "amplitudes or logarithms", "Set unit");
        Assert.False(File.Exists(In("out/spectra.csv")));
    }

    [Fact]
    public void AResponseAmplification_DoesNotPassForAFourierOne()
    {
        string[] krige = Split($"{Krige("sa_0.5,sa_2", "1,2", "4,8")} --transform log10 --at {Between}");
        RunInto("kriged", $"{krige}");

        Refused($"composite-fit --spectra {In("kriged/spectra.csv")}", "a response spectrum");
        Refused($"{krige} --span seismic-bedrock-to-surface", "named as a response spectrum");
    }

    [Fact]
    public void GivenFrequenciesAndASpan_MakeAFourierAmplification()
    {
        string[] krige = Krige("a,b", "1,2", "4,8");

        Run($"{krige} --transform log10 --frequencies 3,1 --span seismic-bedrock-to-surface --at {Between}");

        Near.Relative([4.0, 2.0], Table("spectra")["amplitude"], 1e-9);
        Assert.Equal("seismic-bedrock-to-surface", Table("spectra").Texts("span")[0]);
    }

    [Fact]
    public void TwoCurvesInOneRun_StayApart()
    {
        Run($"{Krige("a_1hz,a_2hz,b_1hz,b_2hz", "1,2,3,4", "5,6,7,8")} --at {Between}");

        Near.Relative([3.0, 4.0], Table("spectra_a")["amplitude"], 1e-9);
        Near.Relative([5.0, 6.0], Table("spectra_b")["amplitude"], 1e-9);
    }

    [Fact]
    public void AFolder_ReadsBackAsItsCells_WithThePeriodsThatItWasGiven()
    {
        string[] krige = Split($"{Krige("a,b", "0.1,-0.4", "0.3,0")[..^1]} 30km");
        RunInto("map", $"{krige} --periods 0.3,1 --unit log10 --cell 2km");
        double Cell(string band) => double.Parse(Exec($"gdallocationinfo -valonly -wgs84 {In(band)} 135.043 35.004"));
        string point = WriteCsv("p.csv", "lon,lat", "135.043,35.004");

        Run($"spectrum-at --surfaces {In("map")} --at {point}");

        var spectra = Table("spectra");
        Assert.Equal([1, 0.3], spectra["period_s"]);
        Near.Absolute([Cell("map/b.tif"), Cell("map/a.tif")], spectra["amplitude"].Select(Math.Log10), 1e-9);
        Near.Absolute([Cell("map/b_sd.tif"), Cell("map/a_sd.tif")], spectra["sd_log10"], 1e-9);
        Refused($"spectrum-at --surfaces {In("map/a.tif")} --at {point}", "two or more periods");
        Refused($"spectrum-at --surfaces {In("map/a.tif")},{In("map/b.tif")}", "--at");
    }

    private string[] Krige(string columns, string west, string east)
    {
        string stations = WriteCsv("s.csv", $"lon,lat,{columns}", $"135,35,{west}", $"135.2,35,{east}");
        return Split($"kriging --stations {stations} --value {columns} {Given}");
    }
}
