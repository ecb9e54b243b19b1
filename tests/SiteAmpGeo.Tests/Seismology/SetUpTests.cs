namespace SiteAmpGeo.Tests;

public class SetUpTests : FieldSandbox
{
    private static readonly double[] Minute = Field.Noise(60);

    private static readonly Waveform[] TwoPoints =
    [
        Field.Wave("HHZ", Minute, start: 0, "survey/P01.mseed"),
        Field.Wave("HHZ", Minute, start: 3600, "survey/P02.mseed"),
    ];

    [Fact]
    public void OneInstrument_AtTwoTimes_IsTwoSitesNamedByTheirFiles()
    {
        var recordings = Survey(null, TwoPoints);

        Assert.Equal(["P01", "P02"], recordings.Select(recording => recording.Site));
        Says(Warnings, "STA was recorded at 2 separate times", "P01, P02");
    }

    [Theory]
    [InlineData("P01 P02", "site", "P01", "P02")]
    [InlineData("A B", "site,file", "A,P01.mseed", "B,survey\\p02")]
    [InlineData("A A", "site,file", "A,P0?.mseed")]
    public void ATable_NamesEachFilesSite(string expected, string header, params string[] rows)
    {
        var recordings = Survey(Field.Table(header, rows), TwoPoints);

        Assert.Equal(expected.Split(' '), recordings.Select(recording => recording.Site));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void AListedStation_IsPooledWithAWarning()
    {
        var recordings = Survey(Field.Table("site", "STA"), TwoPoints);

        Assert.All(recordings, recording => Assert.Equal("STA", recording.Site));
        Says(Warnings, "which are pooled");
    }

    [Fact]
    public void ATable_CorrectsAClock_AndNamesFilesThatAreNotThere()
    {
        var sites = Field.Table("site,file,start", "A,survey,2030-05-05 10:00 JST", "B,P03.mseed,");

        var starts = Survey(sites, TwoPoints)
            .Select(recording => recording.Components[0].Start!.Value.UtcDateTime.Hour);

        Assert.Equal([1, 2], starts);
        Says(Warnings, "not among the records: P03.mseed");
    }

    [Fact]
    public void TwoInstruments_UnderOneCode_AreTwoSites()
    {
        var recordings = Survey(null, Field.Wave("HHZ", Minute), Field.Wave("HNZ", Minute));

        Assert.Equal(["STA-HH", "STA-HN"], recordings.Select(recording => recording.Site));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(250)]
    public void FilesThatFollowOn_AreJoined(int repeatedSamples)
    {
        double[] whole = Field.Noise(180);
        Waveform File(int minute) =>
            Field.Wave("HHZ", whole.Skip(6000 * minute).Take(6000 + repeatedSamples), 60 * minute, $"{minute}.mseed");

        var recording = Assert.Single(Survey(null, File(2), File(0), File(1)));

        Assert.Equal(whole, recording.Components[0].Samples);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void FilesOfOneResponse_AreJoined()
    {
        var responses = Field.Table("station,gain,unit,flat_from_hz,flat_to_hz", "STA,400,m/s,0.01,50");
        Waveform[] files = [Field.Wave("HHZ", Minute), Field.Wave("HHZ", Minute, start: 60, "b.mseed")];

        var recording = Assert.Single(Group(new() { Responses = [responses] }, files));

        Assert.Equal("a.mseed to b.mseed", recording.Components[0].Source);
    }

    [Fact]
    public void FilesThatOverlapAndDiffer_AreRefused() =>
        Refuses(() => Survey(null, Field.Wave("HHZ", Minute), Field.Wave("HHZ", Minute, 30, "b.mseed")), "both hold");

    [Fact]
    public void NoRecords_AreNoRecordings() => Assert.Empty(Group(new()));

    [Fact]
    public void HvOfAFileWithNoStation_IsUnlabelled_AndItsBandIsStudents()
    {
        double[][] noise = [Field.Noise(30, seed: 1), Field.Noise(30, seed: 2), Field.Noise(30, seed: 3)];
        double[] At(double t) => [.. noise.Select(samples => samples[(int)Math.Round(t / Field.Interval)])];
        string file = Write("point.csv", Waves.Columns("ns,ew,ud", Field.Interval, 3000, At));

        Run($"hvsr --records {file} --window-length 10 --frequencies 1,2");

        Assert.All(Table("spectra").Texts("labelled"), text => Assert.Equal("no", text));
        Near.Relative([4.3027, 4.3027], Table("spectra")["coverage_factor"], 1e-4);
    }

    [FactWith(Need.SharedData)]
    public void FourRealPoints_OfOneInstrument_AreFourSites()
    {
        string files = Repository.Shared("records/survey-one-instrument") + "/*.MSEED";

        var outcome = Run($"hvsr --records {files} --frequencies 1:10:30");

        Assert.Equal(4, outcome["sites"]);
        Says(outcome.Text, "RAC84 was recorded at 4 separate times");
    }
}
