using System.Text;

namespace SiteAmpGeo.Tests;

public class PlainColumnsTests : RecordSandbox
{
    private const int Count = 404;

    private static readonly double[] Motion =
    [
        .. Enumerable.Range(0, Count).Select(i => Math.Round(Math.Sin(i / 7.0), 4)),
    ];

    [Theory]
    [InlineData("時刻", "HH:mm:ss.ff", false)]
    [InlineData("datetime", "yyyy-MM-ddTHH:mm:ss.fff", false)]
    [InlineData("time", "dd/MM/yyyy HH:mm:ss.fffzzz", false)]
    [InlineData("when", "yyyy-MM-ddTHH:mm:ss.fffzzz", true)]
    [InlineData("time (JST)", "yyyy/M/d H:mm:ss.ff", true)]
    public void ClockTimes_GiveTheRate_AndTheStartOnlyWithAZone(string header, string format, bool hasStart)
    {
        var start = DateTimeOffset.Parse("2030-01-02T23:59:58+09:00");

        var wave = Read(Rows($"{header},NS", i => start.AddMilliseconds(10 * i).ToString(format)), amongOthers: true)[
            0
        ];

        Assert.Equal(Motion, wave.Samples);
        Assert.Equal(0.01, wave.Interval);
        Assert.Equal(hasStart ? start : null, wave.Start);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void TimesThatExcelShortened_NeedARateThatAgrees()
    {
        string path = Rows("time,ns", i => TimeSpan.FromMilliseconds(10 * i).ToString(@"mm\:ss\.f"));

        Says(Refusal(path), "--sample-rate");
        Says(Refusal(path, rate: 200), "steps must be even");
        Assert.Equal(0.01, Read(path, rate: 100)[0].Interval);
    }

    [Fact]
    public void Utf16_IsRead()
    {
        string path = Write("a.txt", "time\tns\n0\t1\n0.01\t2\n", Encoding.Unicode);

        Assert.Equal([1, 2], Read(path).Single().Samples.ToArray());
    }

    [Theory]
    [InlineData("", 8)]
    [InlineData("A title\n", 10)]
    [InlineData("404\n0.01\n", 1)]
    [InlineData("0.01\n404\n", 1)]
    [InlineData("404\n", 1)]
    [InlineData("0.01\n", 1)]
    [InlineData("404 0.01\n", 1)]
    [InlineData("404 100\n", 8)]
    [InlineData("404 0.01\n", 2)]
    [InlineData("A title\n0.01\n", 5)]
    [InlineData("NPTS=404, DT=0.01\n", 1)]
    public void OneSeries_MayRunAlongTheLines_UnderItsCountAndStep(string top, int perLine)
    {
        var wave = Read(Series(top, perLine), "ns", rate: 100).Single();

        Assert.Equal(Motion, wave.Samples);
        Assert.Equal(("NS", 0.01, 0), (wave.Component, wave.Interval, wave.MissingSamples));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ACountOrStepThatDoesNotFit_IsNeverASample()
    {
        Assert.Equal(96, Read(Series("500\n0.01\n", 1)).Single().MissingSamples);
        Says(Refusal(Series("300\n0.01\n", 1)), "300", "looks like a count");
        Says(Refusal(Series("404\n0.02\n", 1), rate: 100), "50 Hz", "--sample-rate");
        Says(Refusal(Series("2030 1 2\n", 8), "ns", rate: 100), "a.txt");

        Read(Series("404.0\n", 1), rate: 100);
        Says(Warnings.Single(), "404 as sample 1");
    }

    [Fact]
    public void SeparateColumns_AreNotTakenForOneSeries()
    {
        string timed = Write("a.txt", string.Join('\n', Motion.Select((value, i) => $"{i / 100.0} {value}")));
        string four = Write("b.txt", string.Join('\n', Motion.Select(value => $"{value} {-value} {value / 2} 0")));

        var wave = Read(timed, "ns", rate: 100).Single();

        Assert.Equal(Motion, wave.Samples);
        Assert.Equal("NS", wave.Component);
        Says(Refusal(timed, "ns", rate: 200), "100 Hz", "--sample-rate");
        Says(Refusal(four, "ns", rate: 100), "4 columns", "names 1");
    }

    [Theory]
    [InlineData("time,x,y,z", "time,ud,ns,ew")]
    [InlineData("time,x,y,z", "ud,ns,ew")]
    [InlineData("s,CH1,CH2,CH3", "time,ud,ns,ew")]
    [InlineData("time,UD,NS,EW", "time,ud,ns,ew")]
    public void Components_OutrankLabels(string header, string components)
    {
        var waves = Read(Write("a.csv", $"{header}\n0,1,2,3\n0.01,4,5,6"), components);

        Assert.Equal([("UD", 1), ("NS", 2), ("EW", 3)], waves.Select(wave => (wave.Component, wave.Samples[0])));
        Assert.Contains("components", UsedSettings);
    }

    [Theory]
    [InlineData("time,ns,ew,ud", "time,ud,ns,ew", "contradicts")]
    [InlineData("time,x,y,z", "ns,ew", "names 2")]
    [InlineData("time,x,y,z", "time,ns,ns,ud", "twice")]
    [InlineData("time,CH1,CH2,CH3", "", "--components")]
    public void ComponentsThatCannotBeMeant_AreRefused(string header, string components, string words) =>
        Says(Refusal(Write("a.csv", $"{header}\n0,1,2,3\n0.01,4,5,6"), components), words);

    [Fact]
    public void AFilesOwnUnitAndRate_Stand_AndLeaveOtherSettingsUnused()
    {
        string path = Write("a.csv", "time,ns (gal),ew (V),temperature\n0,1,2,20\n0.01,4,5,21");

        var waves = Read(path, rate: 50, unit: "g");

        Assert.Equal(["cm/s2", "V"], waves.Select(wave => wave.Unit));
        Assert.Equal(["temperature"], UnusedColumns);
        Assert.Empty(UsedSettings.Intersect(["record-unit", "sample-rate"]));

        Read(path, rate: 100, unit: "cm/s2");
        Assert.Superset(new HashSet<string> { "record-unit", "sample-rate" }, UsedSettings);
    }

    [Fact]
    public void MarksForNoValue_AreSamples_AndNamedOnlyIfTheyStandOut()
    {
        string counts = Write("a.csv", "time,ns\n0,-998\n0.01,-999\n0.02,-9999\n0.03,NaN");

        Assert.Equal([-998, -999, -9999, double.NaN], Read(counts).Single().Samples.ToArray());
        Assert.Empty(Warnings);

        Read(Write("b.txt", string.Join('\n', [.. Motion, -9999, .. Motion])), rate: 100);
        Says(Warnings.Single(), "-9999", "NaN");
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused()
    {
        string lines = string.Concat(Enumerable.Repeat(" 0.1 0.2 0.3-0.4\n", 5));
        string times = string.Concat(Enumerable.Range(0, 5).Select(i => $"2030-01-02T03:04:0{i}.0+09:00,{i}\n"));

        SurviveDamage(
            new()
            {
                ["series"] = Encoding.UTF8.GetBytes($"20\n0.01\n{lines}"),
                ["titled"] = Encoding.UTF8.GetBytes($"NPTS=20, DT=0.01\n{lines}"),
                ["times"] = Encoding.UTF8.GetBytes($"time,x\n{times}"),
                ["UTF-16"] = Encoding.Unicode.GetBytes($"time,x\n{times}"),
            },
            trials: 1000,
            components: "ns"
        );
    }

    private string Rows(string header, Func<int, string> time) =>
        Write("a.csv", string.Join('\n', [header, .. Motion.Select((value, i) => $"{time(i)},{value}")]));

    /// <summary>In fields so narrow that a minus sign touches the number before.</summary>
    private string Series(string top, int perLine)
    {
        var lines = Motion
            .Chunk(perLine)
            .Select(line => string.Concat(line.Select(value => $"{value + 0.0, 7:0.0000}")));
        return Write("a.txt", top + string.Join('\n', lines));
    }
}
