using System.Text;

namespace SiteAmpGeo.Tests;

public class PeerAndSafTests : RecordSandbox
{
    private const string At2 = """
        PEER NGA STRONG MOTION DATABASE RECORD (SYNTHETIC)
        Nowhere, Japan, 1/2/2030, Quay, North, 090
        ACCELERATION TIME SERIES IN UNITS OF G
        NPTS=      4, DT=   .0050 SEC,
          .1000000E-01 -.2000000E-01-.3000000E-01
          .4000000E-01  .0000000E+00
        """;

    private const string Saf = """
        SESAME ASCII data format (saf) v. 1
        ####  #  ##
        SAMP_FREQ = 50
        START_TIME = 20May2019_131046
        NORTH_ROT = 300
        UNITS = Counts
        CH0_ID = V
        CH1_ID = N
        CH2_ID = E
        ####----
        1 2 3
        4 5 6
        """;

    [Fact]
    public void At2_GivesItsNamesUnitAndStep()
    {
        var wave = Read(Write("a.AT2", At2)).Single();

        Assert.Equal([0.01, -0.02, -0.03, 0.04], wave.Samples.ToArray());
        Assert.Equal(("Quay North", "Nowhere-Japan-1-2-2030"), (wave.Station, wave.Event?.Id));
        Assert.Equal(("g", 0.005), (wave.Unit, wave.Interval));
    }

    [Theory]
    [InlineData("090 (CUE)", "EW", 90.0)]
    [InlineData("360", "NS", 0.0)]
    [InlineData("180", "NS", 180.0)]
    [InlineData("140", "H2", 140.0)]
    [InlineData("230", "H1", 230.0)]
    [InlineData("N76W", "H2", 284.0)]
    [InlineData("S14W", "H1", 194.0)]
    [InlineData("UP", "UD", null)]
    [InlineData("BH200", "H2", null)]
    public void At2_GivesItsDirection(string code, string component, double? azimuth)
    {
        var wave = Read(Write("a.AT2", At2.Replace("090", code))).Single();

        Assert.Equal((component, azimuth), (wave.Component, wave.Azimuth));
    }

    [Fact]
    public void Peer_IsHeldToItsOwnUnitAndCount()
    {
        Waveform With(string old, string other) => Read(Write("a.txt", At2.Replace(old, other))).Single();

        Assert.Equal("cm/s", With("OF G", "OF CM/SEC").Unit);
        Assert.Equal("cm", With("OF G", "OF CM").Unit);
        Assert.Equal(3, With("NPTS=      4, DT=   .0050 SEC,", "8 0.0050 NPTS, DT").MissingSamples);
        Says(Refusal(Write("b.AT2", At2.Replace("  4,", "3,"))), "5 samples", "is 3");
    }

    [Fact]
    public void Saf_MayHaveABannerAndAnotherFormOfDate()
    {
        var waves = Read(Write("a.saf", Saf));

        Assert.Equal([3, 6], waves[2].Samples.ToArray());
        Assert.Equal(DateTimeOffset.Parse("2019-05-20T13:10:46Z"), waves[0].Start);
        Assert.Null(waves[0].Unit);
        Assert.Empty(Warnings);

        Assert.Null(Read(Write("b.saf", Saf.Replace("20May2019_131046", "noon")))[0].Start);
        Says(Warnings.Single(), "'noon'");
    }

    [Theory]
    [InlineData("N", "E")]
    [InlineData("X", "Y")]
    [InlineData("H1", "H2")]
    public void ATurnedSaf_KeepsItsHorizontalsApart(string first, string second)
    {
        string text = Saf.Replace("ID = N", $"ID = {first}").Replace("ID = E", $"ID = {second}");

        var waves = Read(Write("a.saf", text));

        Assert.Equal([("UD", null), ("H1", 300), ("H2", 30)], waves.Select(wave => (wave.Component, wave.Azimuth)));
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused() =>
        SurviveDamage(
            new() { ["AT2"] = Encoding.UTF8.GetBytes(At2), ["SAF"] = Encoding.UTF8.GetBytes(Saf) },
            trials: 600
        );

    [FactWith(Need.SharedData)]
    public void RealAt2_MakesOneRecording()
    {
        string[] files = Directory.GetFiles(Repository.Shared("records/other-formats"), "*.AT2");

        var waves = files.Order().SelectMany(file => Read(file)).ToList();

        Assert.Equal(["H1", "H2", "UD"], waves.Select(wave => wave.Component));
        Assert.Single(waves.DistinctBy(wave => (wave.Station, wave.Event)));
        Assert.All(waves, wave => Assert.Equal(15306, wave.Samples.Length));
    }
}
