using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class EventMatchingTests : FieldSandbox
{
    private const string Catalogue = "event,time,mw,lon,lat,depth_km";
    private const string Pine = "pine --target TMP --reference REF001 --frequencies 0.5,1,2";

    private static readonly double[] Pulse = Waves.Pulse(20);

    [Fact]
    public void AHeader_IsMatchedByPlaceAndMagnitude_AndNotOnlyTime()
    {
        string events = WriteCsv(
            "events.csv",
            Catalogue,
            "foreshock,2030-01-02T03:00:09+09:00,4.5,135.46,35.01,10",
            "main,2030-01-02T03:00:22+09:00,5.4,135.5,35,10"
        );

        Run($"list-records --records {Reference()} --events {events}");

        Assert.Equal(["main", "main"], Table("waveforms").Texts("event"));
    }

    [Fact]
    public void ARowOfThatTime_ButFarAway_IsNamedAndNotUsed()
    {
        string events = WriteCsv("events.csv", Catalogue, "far,2030-01-02T03:00:05+09:00,5.5,131,32,10");

        var outcome = Run($"list-records --records {Reference()} --events {events}");

        Assert.DoesNotContain("far", Table("waveforms").Texts("event"));
        Says(outcome.Text, "far is of that time", "km away");
    }

    [Fact]
    public void ARecordWithNoEvent_IsOfTheLargerOfTwoThatOverlap()
    {
        var events = Field.Table("event,time,mw", $"small,{At(1)},4", $"large,{At(12)},6");

        var recording = Assert.Single(Group(new() { Events = events }, Field.Wave("HNN", Pulse)));

        Assert.Equal("large", recording.EventId);
        Says(Warnings, "in large, with small");
    }

    [Fact]
    public void ACatalogue_CutsItsEarthquakesFromAContinuousRecord()
    {
        var events = Field.Table("event,time", $"A,{At(100)}", $"unfelt,{At(400)}", $"B,{At(700)}");
        var wave = Field.Wave("HNN", Field.Pulses(1000, (120, 10), (300, 500), (720, 30)));

        var recordings = Group(new() { Events = events }, wave);

        Assert.Equal(["A", "B"], recordings.Select(recording => recording.EventId));
        Near.Relative([10, 30], recordings.Select(recording => recording.Components[0].Samples.Max()), 1e-3);
        Says(Warnings, "no shaking stands above the noise at that time: unfelt");
    }

    [Fact]
    public void ACut_KeepsTheCodaThatOutlastsTheTriggeredRecord()
    {
        var noise = Field.Pulses(900);
        double Ringing(double t) => t < 110 ? 0 : Math.Exp((110 - t) / 20) * double.SinPi(2 * t);
        double[] samples = [.. noise.Select((value, i) => value + 10 * Ringing(i * Field.Interval))];
        var triggered = Field.Wave("HNN", Field.Pulses(30, (10, 5)), start: 100) with { Station = "ROCK" };

        var cut = Group(new(), Field.Wave("HNN", samples), triggered).At("STA", "site")[0].Components[0];

        Assert.InRange(cut.Duration, 100, 300);
        Near.Relative(samples.Sum(value => value * value), cut.Samples.Sum(value => value * value), 1e-4);
    }

    [Fact]
    public void Pine_LeavesOutALaterEarthquake_InTheTargetsFile()
    {
        string target = Target(Field.Pulses(240, (50, 100), (150, 500)));
        string sites = WriteCsv("sites.csv", "site,start", $"TMP,{At(-30)}");

        Run($"{Arguments(Pine)} --records {Reference()} {target} --sites {sites}");

        Near.Relative([1, 1, 1], Table("spectra")["amplitude"], 0.01);
    }

    [Fact]
    public void Pine_PairsLoneRecords_ThoughOneHasNoTime()
    {
        var outcome = Run($"{Arguments(Pine)} --records {Reference()} {Target(Pulse)}");

        Near.Relative([1, 1, 1], Table("spectra")["amplitude"], 1e-3);
        Says(outcome.Text, "taken to be of one earthquake");
    }

    [Fact]
    public void Pine_PairsByTheEventThatATableGivesAFile()
    {
        string sites = WriteCsv("sites.csv", "site,file,event", "TMP,a.csv,Q", "TMP,b.csv,other", "REF001,ref,Q");
        string[] targets = [Target(Pulse, "a"), Target(Waves.Pulse(20, scale: 3), "b")];

        var outcome = Run($"{Arguments(Pine)} --records {Reference()} {targets} --sites {sites}");

        Near.Relative([1, 1, 1], Table("spectra")["amplitude"], 1e-3);
        Says(outcome.Text, "1 record of TMP left out");
    }

    [Fact]
    public void Pine_WithAClockInAnotherZone_SaysHowFarOffItIs()
    {
        string sites = WriteCsv("sites.csv", "site,start", $"TMP,{At(9 * 3600)}");

        Refused($"{Arguments(Pine)} --records {Reference()} {Target(Pulse)} --sites {sites}", "9 hours apart", "start");
    }

    private static string At(double seconds) => $"{Field.Epoch.AddSeconds(seconds):yyyy-MM-ddTHH:mm:sszzz}";

    private string[] Reference() =>
        [Write("ref.NS", Waves.Knet(Pulse, "N-S", "REF001")), Write("ref.EW", Waves.Knet(Pulse, "E-W", "REF001"))];

    private string Target(double[] gal, string name = "TMP")
    {
        double[] Both(double t) => [.. Enumerable.Repeat(gal[(int)Math.Round(t / Field.Interval)], 2)];
        return Write($"{name}.csv", Waves.Columns("ns (gal),ew (gal)", Field.Interval, gal.Length, Both));
    }
}
