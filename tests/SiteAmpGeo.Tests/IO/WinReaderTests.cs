using System.Text;

namespace SiteAmpGeo.Tests;

public class WinReaderTests : RecordSandbox
{
    /// <summary>One count is 1e-6 V / (2 V per m/s2 x 20 dB) = 5e-8 m/s2, and 1e-7 V / (200 V per m/s).</summary>
    private const string ChannelTable = """
        # 架空
        00a0 1 0 SYN U  6 24 2   m/s/s 0.01 0.7 20 1e-6 35.5 135.25 10 0 0 架空
        00A1 1 0 SYN N  6 24 2   m/s/s 0.01 0.7 20 1e-6 35.5 135.25 10 0 0
        00a2 1 0 SYN wE 6 24 200 m/s   1.00 0.7  0 1e-7
        00a3 1 0 SYN E  6 24 *   *
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EachSizeOfDifference_GivesTheSameCounts_AndAMissingSecondIsAGap(bool isWin32)
    {
        byte[] bytes = isWin32 ? [.. RecordBytes.Win32(5, 6), .. RecordBytes.Win32(8)] : RecordBytes.Win(5, 6, 8);
        double[] second = RecordBytes.WinSecond;
        double[] expected = [.. second, .. second, .. Enumerable.Repeat(double.NaN, 4), .. second];

        var waves = Read(WriteBytes("P1.cnt", bytes));

        Assert.Equal(["00a0", "00a1", "00a2", "00a3", "00a4"], waves.Select(wave => wave.Component));
        Assert.All(waves, wave => Assert.Equal(expected, wave.Samples));
        Assert.Equal(("P1", null, 0.25), (waves[0].Station, waves[0].Unit, waves[0].Interval));
        Assert.Equal(DateTimeOffset.Parse("2030-01-02T03:04:05+09:00"), waves[0].Start);
        Says(Warnings.Single(), "no channel table", "--components");
    }

    [Fact]
    public void ARateOver255Hz_TakesTwelveBits()
    {
        byte[] block = [.. Convert.FromHexString("000003f9300102030405000113e800000007"), .. new byte[999]];

        var wave = Read(WriteBytes("a.win", block), "ud").Single();

        Assert.Equal(Enumerable.Repeat(7.0, 1000), wave.Samples);
        Assert.Equal("UD", wave.Component);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ATableBesideTheFile_GivesNamesGainsAndPlaces()
    {
        string table = Write("01_01_20300102.sjis.ch", ChannelTable, Encoding.GetEncoding(932));
        Write("01_01_20300103.sjis.ch", ChannelTable.Replace("1e-6", "9e-6"));

        var waves = Read(WriteBytes("a.cnt", RecordBytes.Win32(5)));

        Assert.Equal(["UD", "NS", "EW", "EW", "00a4"], waves.Select(wave => wave.Component));
        Assert.Equal(["m/s2", "m/s2", "m/s", null, null], waves.Select(wave => wave.Unit));
        Near.Absolute([5e-6, 5e-6, 5e-8, 100, 100], waves.Select(wave => wave.Samples[0]), 1e-18);
        Assert.Equal(("SYN", new GeoPoint(135.25, 35.5)), (waves[0].Station, waves[0].Position));
        Assert.Equal("w", waves[2].Sensor);
        Assert.Empty(Read(table, amongOthers: true));
        Assert.Collection(Warnings, first => Says(first, "00a4"), second => Says(second, "natural periods"));
    }

    [Fact]
    public void TablesThatDisagree_AreRefused_UntilOneIsNamed()
    {
        Write("old.ch", ChannelTable);
        Write("new.ch", ChannelTable.Replace("1e-6", "2e-6"));
        string record = WriteBytes("a.win", RecordBytes.Win(5));

        Says(Refusal(record), "00a0", "old.ch", "new.ch", "after #");
        Says(Refusal($"{record}#none.ch"), "none.ch");
        Assert.Equal(1e-5, Read($"{record}#new.ch")[0].Samples[0], 1e-18);
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused()
    {
        SurviveDamage(new() { ["WIN"] = RecordBytes.Win(5, 6), ["WIN32"] = RecordBytes.Win32(5, 6) }, trials: 600);

        string record = WriteBytes("a.win", RecordBytes.Win(5));
        var tables = DamagedFile.From(
            new Dictionary<string, byte[]> { ["table"] = Encoding.UTF8.GetBytes(ChannelTable) }
        );
        tables.Holds(200, table =>
        {
            WriteBytes("a.ch", table.ToBytes());
            Assert.True(Record.Exception(() => Read(record)) is null or BadInputException);
        });
    }

    /// <summary>Each second starts with a whole sample, so wrong differences would show as a jump to it.</summary>
    [FactWith(Need.SharedData)]
    public void RealFiles_RunOnFromEachSecondToTheNext()
    {
        string[] names = ["10030302.00", "10030302.01", "1070533011_1701260003.win", "25112618_ch0000.24bits"];

        var waves = names.SelectMany(name => Read(Repository.Shared($"records/other-formats/{name}"))).ToList();

        Assert.Equal([.. Enumerable.Repeat(6000, 7), 2000], waves.Select(wave => wave.Samples.Length));
        foreach (var wave in waves)
        {
            int perSecond = (int)Math.Round(1 / wave.Interval);
            var jumps = Enumerable
                .Range(1, wave.Samples.Length - 1)
                .ToLookup(i => i % perSecond == 0, i => Math.Abs(wave.Samples[i] - wave.Samples[i - 1]));
            Assert.InRange(jumps[true].Average() / jumps[false].Average(), 0.5, 1.5);
        }
    }
}
