using System.Text;

namespace SiteAmpGeo.Tests;

public class RecordReaderTests : RecordSandbox
{
    private const string Saf = """
        SESAME ASCII data format (saf) v. 1
        SAMP_FREQ = 50
        NDAT = 3
        START_TIME = 2030 01 02 03 04 05.500
        STA_CODE = P1
        CH0_ID = V
        CH1_ID = N
        CH2_ID = E
        ####----
        1 2 3
        4 5 6
        7 8 9
        """;

    private const string Jma = """
        SITE CODE= 000架空,35.1,135.2, 10,5.8,47485.125,  1,  2
         LAT.=   35.0
         LON.=  135.0
         SAMPLING RATE= 100Hz
         UNIT  = gal(cm/s/s)
        INITIAL TIME = 2030 01 02 03 00 05
         NS,EW,UD
        1,2,3
        4,5,6
        7,8,9
        """;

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

    private const int FixtureLength = 920;

    /// <summary>By name, as the shared data also hold formats that the tool does not read.</summary>
    private static readonly string[] RealFolders =
    [
        "microtremor",
        "records/clipped",
        "records/germany",
        "records/jma-csv",
        "records/kiknet-FKSH11",
        "records/kiknet-nagano-2011",
        "records/kiknet-noto-2024",
        "records/knet-aomori-2018",
        "records/knet-chiba-2014",
        "records/knet-csv-excerpt",
        "records/knet-misc",
        "records/stationxml",
        "records/survey-one-instrument",
    ];

    public static TheoryData<string> Fixtures => [.. FixtureNames];

    private static IEnumerable<string> FixtureNames =>
        Directory
            .GetFiles(Repository.At("tests/fixtures"), "synthetic*")
            .Select(file => Path.GetFileName(file))
            .Order();

    /// <summary>The miniSEED files were packed by libmseed.</summary>
    [Theory]
    [MemberData(nameof(Fixtures))]
    public void EachEncodingAndByteOrder_GivesTheSameSamples(string name)
    {
        var expected = Enumerable.Range(0, FixtureLength).Select(FixtureSample);

        var wave = Assert.Single(Read(Fixture(name)));

        Assert.Equal(expected, wave.Samples);
        Assert.Equal("SYN01", wave.Station);
        Assert.Equal("UD", wave.Component);
        Assert.Equal(0.01, wave.Interval);
        Assert.Equal(DateTimeOffset.Parse("2030-02-01T01:02:03.45Z"), wave.Start);
    }

    [Fact]
    public void TextFormats_GiveTheirComponentsTimesAndEvents()
    {
        var saf = Read(Write("a.saf", Saf));
        var jma = Read(Write("a.csv", Jma, Encoding.GetEncoding(932)));
        var knetCsv = Read(Write("b.csv", KnetCsv));
        var kiknet = Read(Write("c.EW1", Waves.Knet([5, 7], direction: "2"), Encoding.Unicode));

        Assert.Equal("P1 EW 3,6,9 2030-01-02 03:04:05Z ", Describe(saf[2]));
        Assert.Equal("000架空 UD 3,6,9 2030-01-01 18:00:05Z 203001020300", Describe(jma[2]));
        Assert.Equal("SYN001 UD -3,3 2030-01-01 18:00:05Z 203001020300", Describe(knetCsv[2]));
        Assert.Equal("SYN001 EW -1,1 2030-01-01 18:00:10Z 203001020300", Describe(kiknet[0]));
        Assert.Equal("borehole", kiknet[0].Sensor);
    }

    [Fact]
    public void PlainColumns_AreNeverGuessedAt()
    {
        string bare = Write("P1.txt", "1 2 3\n4 5 6\n7 8 9");
        string uneven = Write("P2.csv", "time,ns\n0,1\n0.01,2\n0.02,1\n0.03,2\n0.05,3\n0.06,1");

        Refused($"list-records --records {bare}", "--components");
        Refused($"list-records --records {bare} --components ud,ns,ew", "--sample-rate");
        Refused($"list-records --records {uneven}", "row 6", "steps must be even");
        Run($"list-records --records {bare} --components ud,ns,ew --sample-rate 50 --record-unit gal");

        Assert.Equal(["P1", "record", "EW", "", "50", "3", "3", "cm/s2"], Table("waveforms").Rows[0][..8]);
    }

    [Fact]
    public void ATruncatedFile_IsNamed()
    {
        double[] pulse = Waves.Pulse(10);
        Write("r/a.EW", Waves.Knet(pulse, "E-W"));
        Write("r/a.NS", Waves.Knet(pulse[..2000], seconds: 40));

        Refused(
            $"intensity-measures --records {Folder}/r",
            "a.NS has 2,000 samples, but its header promises 4,000",
            "cut short"
        );

        foreach (string name in new[] { "synthetic.sac", "synthetic-steim2-big.mseed" })
        {
            string truncated = In(name);
            File.WriteAllBytes(truncated, File.ReadAllBytes(Fixture(name))[..^100]);

            Refused($"list-records --records {truncated}", name, "cut short");
        }
    }

    [Fact]
    public void AMissingComponent_IsNamed()
    {
        string northAlone = Write("a.NS", Waves.Knet(Waves.Pulse(10)));

        Refused($"intensity-measures --records {northAlone}", "a.NS", "lacks the EW component");
    }

    [Fact]
    public void GapsAndClipping_AreReported()
    {
        byte[] whole = File.ReadAllBytes(Fixture("synthetic-int32-big.mseed"));
        string withGap = In("gap.mseed");
        File.WriteAllBytes(withGap, [.. whole[..1024], .. whole[1536..]]);
        double[] flatTopped = [.. Waves.Pulse(10).Select(value => Math.Min(value, 80))];
        string clipped = Write("flat.NS", Waves.Knet(flatTopped));

        var outcome = Run($"list-records --records {withGap} {clipped}");

        Says(outcome.Errors, "gap.mseed: UD has 1 gap", "flat.NS: NS may be clipped");
        Assert.Equal(FixtureLength, Read(withGap)[0].Samples.Length);
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused_InLittleMemory() =>
        SurviveDamage(FilesOfEachFormat(), trials: 4000);

    /// <summary>docs/validation.md quotes the number of K-NET and KiK-net files, and the tolerance.</summary>
    [FactWith(Need.SharedData)]
    public void EveryRealRecord_Reads_AndEachKnetPeakIsItsHeaders()
    {
        string[] folders = Array.ConvertAll(RealFolders, Repository.Shared);

        var outcome = Run($"list-records --records {folders}");

        Assert.Equal(263, outcome["waveforms"]);

        var waveforms = Table("waveforms");
        string[] knetFiles = [.. waveforms.Texts("file").Where(IsKnetAscii)];
        var peaks = knetFiles.Select(file => waveforms.Where("file", file)["peak"].Single());
        Assert.Equal(61, knetFiles.Length);
        Near.Absolute(knetFiles.Select(PeakInHeader), peaks, 0.0005);
    }

    [FactWith(Need.SharedData)]
    public void RealSteim1_EqualsItsSacCopy()
    {
        var sac = Read(Repository.Shared("microtremor/ut.stn11.a2_c50_n.sac"))[0];

        var steim1 = Read(Repository.Shared("microtremor/UT.STN11.A2_C50.miniseed"));

        var north = steim1.Single(wave => wave.Component == "NS");
        Assert.Equal(sac.Samples.ToArray(), north.Samples.ToArray());
    }

    private static string Fixture(string name) => Repository.At($"tests/fixtures/{name}");

    /// <summary>Its range doubles every 40 samples, so that Steim's packing meets each width of difference.</summary>
    private static double FixtureSample(int i)
    {
        int sign = i % 2 == 0 ? 1 : -1;
        int range = 2 << (i / 40);
        return sign * (i * 7919 % range);
    }

    private static Dictionary<string, byte[]> FilesOfEachFormat()
    {
        string knet = Waves.Knet(Waves.Pulse(0.5)[..100]);
        string columns = Waves.Columns("ns,ew", 0.01, 20, time => [time, -time]);
        var files = new Dictionary<string, byte[]>
        {
            ["SAF"] = Encoding.UTF8.GetBytes(Saf),
            ["JMA"] = Encoding.UTF8.GetBytes(Jma),
            ["K-NET CSV"] = Encoding.UTF8.GetBytes(KnetCsv),
            ["K-NET"] = Encoding.UTF8.GetBytes(knet),
            ["plain columns"] = Encoding.UTF8.GetBytes(columns),
        };
        foreach (string name in FixtureNames)
            files[name] = File.ReadAllBytes(Fixture(name));
        return files;
    }

    private static string Describe(Waveform wave)
    {
        string samples = string.Join(',', wave.Samples);
        return $"{wave.Station} {wave.Component} {samples} {wave.Start:u} {wave.Event?.Id}";
    }

    private static bool IsKnetAscii(string file) =>
        File.ReadLines(file).First().StartsWith("Origin Time", StringComparison.Ordinal);

    private static double PeakInHeader(string knetFile)
    {
        const string Label = "Max. Acc. (gal)";
        string line = File.ReadLines(knetFile).First(text => text.StartsWith(Label, StringComparison.Ordinal));
        return double.Parse(line[Label.Length..]);
    }
}
