using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class GainAndDirectionTests : FieldSandbox
{
    private static readonly double[] Gal = Field.Pulses(20, (10, 100));
    private static readonly double[] Counts = [.. Gal.Select(gal => Math.Round(2000 * gal))];

    [Theory]
    [InlineData("station,gain,unit", "STA,200000,M/S**2")]
    [InlineData("station,gain,unit", "STA,0.0002,nm/s**2")]
    [InlineData("station,gain,unit", "STA,1961330,g")]
    [InlineData("station,gain (counts/gal)", "STA,2000")]
    [InlineData("station,gain (gal/count)", "STA,0.0005")]
    public void AGain_InEitherTable_TurnsCountsIntoGal(string header, string row)
    {
        var table = Field.Table(header, row);
        SitesAndEvents[] ways = [new() { Sites = table }, new() { Responses = [table] }];

        foreach (var tables in ways)
        {
            var wave = Group(tables, Field.Wave("HNN", Counts))[0].Components[0];

            Assert.Equal("cm/s2", wave.Unit);
            Near.Absolute(Gal, wave.Samples, 1e-3);
        }
        Assert.Empty(Warnings);
    }

    [Fact]
    public void CountsPassedOffAsGal_AreRefusedOrNamed_UnlessAGainIsGiven()
    {
        var strong = Field.Wave("HNN", Counts) with { Unit = "cm/s2" };
        var weak = Field.Wave("HNN", Gal.Select(gal => Math.Round(10 * gal))) with { Unit = "cm/s2" };

        Near.Absolute(Gal, Group(new() { Gain = 2000 }, strong)[0].Components[0].Samples, 1e-3);
        Assert.Empty(Warnings);
        Refuses(() => Group(new(), strong), "a.mseed HNN", "counts", "gain");
        Group(new(), weak);
        Says(Warnings, "whole number", "a.mseed HNN");
    }

    [Fact]
    public void TheEpochOfARecord_PicksItsGain()
    {
        const string Header = "station,channel,start_date,end_date,gain,unit";
        const string Old = "STA,HNN,2020-01-01T00:00Z,2029-01-01T00:00Z,500,gal";
        const string Current = "STA,HNN,2029-01-01T00:00Z,,2000,gal";
        IReadOnlyList<Recording> With(params string[] rows) =>
            Group(new() { Responses = [Field.Table(Header, rows)] }, Field.Wave("HNN", Counts));

        Near.Absolute(Gal, With(Old, Current)[0].Components[0].Samples, 1e-3);
        Refuses(() => With(Old), "outside every epoch");
        Refuses(() => With(Current, "STA,HNN,,,3000,gal"), "several rows");
    }

    [Fact]
    public void Responses_ThatFitNoRecord_AreNamed()
    {
        Group(new() { Responses = [Field.Table("station,gain", "OTHER,5")] }, Field.Wave("HNN", Counts));

        Says(Warnings, "no gain for a.mseed HNN", "No record is of a channel in");
    }

    /// <summary>As at BK.VALB; a sensor upside down and turned about; and a tilted triad.</summary>
    [Theory]
    [InlineData("0,-90 336,0 246,0")]
    [InlineData("180,0 270,0 0,90")]
    [InlineData("90,-35.26 330,-35.26 210,-35.26")]
    public void NumberedChannels_AreTurnedToNorthEastAndUp(string angles)
    {
        double[][] truth = [Field.Noise(2, seed: 1), Field.Noise(2, seed: 2), Field.Noise(2, seed: 3)];
        var directions = angles.Split(' ').Select(pair => Array.ConvertAll(pair.Split(','), double.Parse)).ToList();
        var waves = directions.Select((along, i) => Field.Wave($"HN{i + 1}", Projected(truth, along[0], along[1])));
        var table = Field.Table("channel,azimuth,dip", [.. directions.Select((d, i) => $"HN{i + 1},{d[0]},{d[1]}")]);

        var recording = Assert.Single(Group(new() { Responses = [table] }, waves));

        foreach (var (name, expected) in new[] { "NS", "EW", "UD" }.Zip(truth))
            Near.Absolute(expected, recording.Find(name)!.Samples, 1e-9);
        Refuses(() => Group(new(), waves)[0].Horizontals, "which is the vertical", "responses");
    }

    [Fact]
    public void DirectionsThatCannotBe_GiveWayToTheNames()
    {
        string[] channels = ["HNN", "HNE"];

        var recording = Group(new(), channels.Select(code => Field.Wave(code, Gal) with { Azimuth = 0, Dip = 0 }))[0];

        Assert.Equal(["NS", "EW"], recording.Horizontals.Select(wave => wave.Component));
        Says(Warnings, "not at right angles");
    }

    [Fact]
    public void Velocity_IsDifferentiated_EvenNearNyquist()
    {
        double[] times = [.. Enumerable.Range(0, 2000).Select(i => i * Field.Interval - 10)];
        var velocity = times.Select(t => 3 + t / 10 + Math.Exp(-t * t) * Math.Sin(250 * t));
        var expected = times.Select(t =>
            0.1 + Math.Exp(-t * t) * (250 * Math.Cos(250 * t) - 2 * t * Math.Sin(250 * t))
        );
        var recording = Group(new(), Field.Wave("HHN", velocity) with { Unit = "cm/s" })[0];

        Near.Absolute(expected, recording.Align(recording.Components, "cm/s2", Context).Series[0], 1e-6);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("cm/s2")]
    public void ASeismometerAndAnAccelerometer_AreNotAlikeByOneUnit(string? unit)
    {
        string[] channels = ["HNN", "HNE", "EHZ"];
        var recording = Survey(null, channels.Select(code => Field.Wave(code, Gal) with { Unit = unit }))[0];

        Refuses(() => recording.Align(recording.Components, null, Context), "the output of a seismometer");
    }

    [Fact]
    public void Pine_OfVelocityOverAcceleration_IsOne()
    {
        static double Bell(double t) => Math.Exp(-Math.Pow(4 * (t - 15), 2));
        static double Slope(double t) => -32 * (t - 15) * Bell(t);
        string target = Write("T.csv", Waves.Columns("ns (cm/s),ew (cm/s)", 0.01, 3000, t => [Bell(t), Bell(t)]));
        string reference = Write("R.csv", Waves.Columns("ns (gal),ew (gal)", 0.01, 3000, t => [Slope(t), Slope(t)]));

        Run($"pine --records {target} {reference} --target T --reference R --frequencies 0.5,1,2 --min-snr 0");

        Near.Relative([1, 1, 1], Table("spectra")["amplitude"], 1e-4);
    }

    [Fact]
    public void AShortPeriodSensor_GetsAWarning()
    {
        Group(new(), Field.Wave("EHN", Gal) with { Unit = "cm/s" });

        Says(Warnings, "short-period", "a.mseed EHN");
    }

    private static IEnumerable<double> Projected(double[][] motion, double azimuth, double dip)
    {
        var (east, north) = double.SinCosPi(azimuth / 180);
        var (down, level) = double.SinCosPi(dip / 180);
        return motion[0].Select((n, i) => level * (north * n + east * motion[1][i]) - down * motion[2][i]);
    }
}
