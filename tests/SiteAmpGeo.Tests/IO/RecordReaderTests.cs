using System.Text;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class RecordReaderTests : Sandbox
{
    private const string Saf =
        "SESAME ASCII data format (saf) v. 1\nSAMP_FREQ = 50\nNDAT = 3\nSTART_TIME = 2030 01 02 03 04 05.500\nSTA_CODE = P1\nCH0_ID = V\nCH1_ID = N\nCH2_ID = E\n####----\n1 2 3\n4 5 6\n7 8 9";
    private const string Jma =
        "SITE CODE= 000架空,35.1,135.2, 10,5.8,47485.125,  1,  2\n LAT.=   35.0\n LON.=  135.0\n SAMPLING RATE= 100Hz\n UNIT  = gal(cm/s/s)\nINITIAL TIME = 2030 01 02 03 00 05\n NS,EW,UD\n1,2,3\n4,5,6\n7,8,9";
    private const string KnetCsv = """
        #K-NET CSV
        #OriginTime,Latitude,Longitude,Depth(km),Magnitude
        #2030/01/02 03:00:00,35.1,135.2,10,5.8
        #Code,Latitude,Longitude,Height(m)
        #SYN001,35,135,5
        #SamplingFrequency(Hz)
        #1
        #DurationTime(s)
        #2
        #Time,RelativeTime(s),N-S(gal),E-W(gal),U-D(gal)
        2030/01/02 03:00:05.00,0.00,1,2,13
        2030/01/02 03:00:06.00,1.00,3,6,19
        """;

    public static TheoryData<string> Fixtures =>
        [
            .. Directory
                .GetFiles(Repository.At("tests/fixtures"), "synthetic*")
                .Select(Path.GetFileName)
                .OfType<string>(),
        ];

    /// <summary>The miniSEED files were packed by libmseed.</summary>
    [Theory]
    [MemberData(nameof(Fixtures))]
    public void EachEncodingAndByteOrder_GivesTheSameSamples(string name)
    {
        var wave = Assert.Single(Read(Repository.At($"tests/fixtures/{name}")));
        Assert.Equal(
            Enumerable.Range(0, 920).Select(i => (double)((1 - i % 2 * 2) * (i * 7919 % (2 << (i / 40))))),
            wave.Samples
        );
        Assert.Equal(
            ("SYN01", "UD", 0.01, DateTimeOffset.Parse("2030-02-01T01:02:03.45Z")),
            (wave.Station, wave.Component, wave.Interval, wave.Start)
        );
    }

    [Fact]
    public void TextFormats_GiveTheirComponentsTimesAndEvents()
    {
        string Describe(Waveform wave) =>
            $"{wave.Station} {wave.Component} {string.Join(',', wave.Samples)} {wave.Start:u} {wave.Event?.Id}";
        Assert.Equal("P1 EW 3,6,9 2030-01-02 03:04:05Z ", Describe(Read(Write("a.saf", Saf))[2]));
        Assert.Equal(
            "000架空 UD 3,6,9 2030-01-01 18:00:05Z 203001020300",
            Describe(Read(Write("a.csv", Jma, Encoding.GetEncoding(932)))[2])
        );
        Assert.Equal("SYN001 UD -3,3 2030-01-01 18:00:05Z 203001020300", Describe(Read(Write("b.csv", KnetCsv))[2]));
        Assert.Equal(
            "SYN001 EW -1,1 2030-01-01 18:00:10Z 203001020300",
            Describe(Read(Write("c.EW1", Waves.Knet([5, 7], "2"), Encoding.Unicode))[0])
        );
        Assert.Equal("borehole", Read(In("c.EW1"))[0].Sensor);
    }

    [Fact]
    public void PlainColumns_AreNeverGuessedAt()
    {
        string bare = Write("P1.txt", "1 2 3\n4 5 6\n7 8 9");
        Refused($"list-records --records {bare}", "--components");
        Refused($"list-records --records {bare} --components ud,ns,ew", "--sample-rate");
        Refused(
            $"list-records --records {Write("P2.csv", "time,ns\n0,1\n0.01,2\n0.02,1\n0.03,2\n0.05,3\n0.06,1")}",
            "row 6",
            "steps must be even"
        );

        Run($"list-records --records {bare} --components ud,ns,ew --sample-rate 50 --record-unit gal");
        Assert.Equal(["P1", "record", "EW", "", "50", "3", "3", "cm/s2"], Table("waveforms").Rows[0][..8]);
    }

    [Fact]
    public void ATruncatedFile_IsNamed()
    {
        Write("r/a.EW", Waves.Knet(Waves.Pulse(10), "E-W"));
        Write("r/a.NS", Waves.Knet(Waves.Pulse(10)[..2000], seconds: 40));
        Refused(
            $"intensity-measures --records {In("r")}",
            "a.NS has 2,000 samples, but its header promises 4,000",
            "cut short"
        );

        foreach (string name in new[] { "synthetic.sac", "synthetic-steim2-big.mseed" })
        {
            File.WriteAllBytes(In(name), File.ReadAllBytes(Repository.At($"tests/fixtures/{name}"))[..^100]);
            Refused($"list-records --records {In(name)}", name, "cut short");
        }
    }

    [Fact]
    public void AMissingComponent_IsNamed() =>
        Refused(
            $"intensity-measures --records {Write("a.NS", Waves.Knet(Waves.Pulse(10)))}",
            "a.NS",
            "lacks the EW component"
        );

    [Fact]
    public void GapsAndClipping_AreReported()
    {
        byte[] bytes = File.ReadAllBytes(Repository.At("tests/fixtures/synthetic-int32-big.mseed"));
        File.WriteAllBytes(In("gap.mseed"), [.. bytes[..1024], .. bytes[1536..]]);
        Write("flat.NS", Waves.Knet([.. Waves.Pulse(10).Select(value => Math.Min(value, 80))]));

        Says(
            Run($"list-records --records {In("gap.mseed")} {In("flat.NS")}").Errors,
            "gap.mseed: UD has 1 gap",
            "flat.NS: NS may be clipped"
        );
        Assert.Equal(920, Read(In("gap.mseed"))[0].Samples.Length);
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused_InLittleMemory()
    {
        byte[][] originals =
        [
            .. new[]
            {
                Saf,
                Jma,
                KnetCsv,
                Waves.Knet(Waves.Pulse(0.5)[..100]),
                Waves.Columns("ns,ew", 0.01, 20, t => [t, -t]),
            }.Select(Encoding.UTF8.GetBytes),
            .. Directory.GetFiles(Repository.At("tests/fixtures"), "synthetic*").Order().Select(File.ReadAllBytes),
        ];
        int refused = 0;
        Seeded.Cases(4000, random =>
        {
            byte[] bytes = [.. originals[random.Next(originals.Length)]];
            bytes = random.Next(3) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
            for (int changes = random.Next(5); changes > 0 && bytes.Length > 0; changes--)
            {
                bytes[random.Next(Math.Min(bytes.Length, random.GetItems([64, 640, 9999], 1)[0]))] =
                    random.Next(2) == 0 ? (byte)random.Next(256) : random.GetItems("\0\u007f099e-,\n "u8, 1)[0];
            }

            File.WriteAllBytes(In("altered.dat"), bytes);

            long before = GC.GetAllocatedBytesForCurrentThread();
            if (Record.Exception(() => Read(In("altered.dat"))) is { } failure)
            {
                Assert.True(failure is BadInputException && failure.Message.Contains("altered.dat"), $"{failure}");
                refused++;
            }

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
        });
        Assert.InRange(refused, 1000, 3500);
    }

    [FactWith(Need.SharedData)]
    public void EveryRealRecord_Reads_AndEachKnetPeakIsItsHeaders()
    {
        Assert.Equal(
            152,
            Run($"list-records --records {Repository.Shared("records")} {Repository.Shared("microtremor")}")[
                "waveforms"
            ]
        );
        var table = Table("waveforms");
        var knet = table
            .Texts("file")
            .Zip(table["peak"])
            .Where(row => File.ReadLines(row.First).First().StartsWith("Origin Time", StringComparison.Ordinal))
            .ToList();

        Assert.Equal(55, knet.Count);
        Near.Absolute(
            knet.Select(row => double.Parse(File.ReadLines(row.First).ElementAt(14)[18..])),
            knet.Select(row => row.Second),
            0.0005
        );
    }

    [FactWith(Need.SharedData)]
    public void RealSteim1_EqualsItsSacCopy() =>
        Assert.Equal(
            Read(Repository.Shared("microtremor/ut.stn11.a2_c50_n.sac"))[0].Samples.ToArray(),
            Read(Repository.Shared("microtremor/UT.STN11.A2_C50.miniseed"))
                .Single(wave => wave.Component == "NS")
                .Samples.ToArray()
        );

    private static IReadOnlyList<Waveform> Read(string path) =>
        RecordReader.Read(new FileSpec(path), new ReadOptions()).Sites;
}
