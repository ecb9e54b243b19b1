using System.Buffers.Binary;
using System.Formats.Tar;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using SiteAmpGeo.IO;
using static SiteAmpGeo.Tests.Packed;

namespace SiteAmpGeo.Tests;

/// <summary>Folders, patterns and archives as inputs. All the data are synthetic.</summary>
public class ArchiveTests : ProbeSandbox
{
    private const string Scratch = "siteamp-unpacked";
    private const string Stations = "site,lon,lat,v\nA,135,35,1.5\nB,135.1,35,2.5";
    private const string Layers = "# STN,SVP,SVS,SRO,SQP,SQS\n1,1600,350,1850,60,60\n2,5500,3100,2600,300,300";

    [Fact]
    public void NiedsTarOfTarGz_IsRead_NamedByMember_AndHashedWhole()
    {
        byte[] records = Gzip(Tar(("TST001.NS", Knet("N-S")), ("TST001.EW", Knet("E-W"))));
        byte[] plots = Gzip(Tar(("TST001.wave.ps.gz", Gzip(Text("%!PS")))));
        string archive = Save("q.tar", Tar(("q.knt.tar.gz", records), ("q.img.tar.gz", plots), ("._q", [0])));

        var outcome = Run($"list-records --records {archive}");

        string[] members = [$"{archive}#q.knt.tar.gz#TST001.EW", $"{archive}#q.knt.tar.gz#TST001.NS"];
        Assert.Equal(members, Table("waveforms").Texts("file").Order());
        Says(outcome.Errors, "were not read: q.img.tar.gz#TST001.wave.ps.gz.");
        var input = Assert.Single(JsonNode.Parse(File.ReadAllText($"{Out}/run.json"))!["inputs"]!.AsArray())!;
        Assert.Equal(archive, (string?)input["path"]);
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(archive))), (string?)input["sha256"]);
        Assert.DoesNotContain(Scratch, File.ReadAllText($"{Out}/report.html"));

        Run($"list-records --records {archive}#*.NS");
        Assert.Equal(["NS"], Table("waveforms").Texts("component"));
        Refused($"list-records --records {archive}#TST002", "has no member 'TST002'", "TST001.NS");
        Says(Siteamp($"inspect {archive}").Output, "read as: records", "holds: 2");
    }

    [Fact]
    public void MlitsZip_GivesItsShapefile_WithItsSidecars()
    {
        Converted(Write("s.csv", Stations), "s.shp", "-s_srs", "EPSG:6668", "-t_srs", "EPSG:6674");
        string[] extensions = [".shp", ".shx", ".dbf", ".prj"];
        var parts = extensions.Select(extension => ($"行政\\区域{extension}", File.ReadAllBytes(In($"s{extension}"))));
        (string, byte[])[] others = [("行政\\区域.geojson", Text("{}")), ("KS-META-N03.xml", Text("<a/>"))];
        string archive = Save("n.zip", Zip(Encoding.GetEncoding(932), [.. parts, .. others]));

        var outcome = Run($"{Probe} --table {archive}");

        Near.Absolute([135, 135.1], Table("table")["lon"], 1e-6);
        Says(outcome.Errors, "行政/区域.geojson");
    }

    [Fact]
    public void SeveralTables_AreRefusedWithTheChoices_AndFaultsNameTheMember()
    {
        string archive = Save(
            "a.zip",
            Zip(("x/a.csv", Text(Stations)), ("x/b.csv", Text("a,b\n1,2,3")), ("readme.txt", []))
        );

        Refused($"{Probe} --table {archive}", "x/a.csv, x/b.csv.", $"{archive}#x/a.csv");
        Refused($"{Probe} --table {archive}#c.csv", "has no member 'c.csv'");
        Refused($"{Probe} --table {archive}#b.csv", $"error: {archive}#x/b.csv");
        Refused($"kriging --stations {archive}#a.csv --value w", $"{archive}#x/a.csv has no column 'w'");
        Assert.Equal([1.5, 2.5], PassOn($"{archive}#a.csv")["v"]);
    }

    [Theory]
    [InlineData("tiles#v")]
    [InlineData("tiles/*.gz#v")]
    [InlineData("all.zip#v")]
    [InlineData("all.zip#*.csv#v")]
    public void MeshTiles_AreOneSurface(string input)
    {
        byte[] west = Text("code,u,v\n52383370,0,200");
        byte[] east = Text("code,u,v\n52383371,0,300");
        Save("tiles/w.csv.gz", Gzip(west));
        Save("tiles/e.csv.gz", Gzip(east));
        Save("all.zip", Zip(("w.csv", west), ("e.csv", east), ("rules.pdf", Text("%PDF-1.4"))));
        string points = Write("p.csv", "lon,lat\n138.379,34.98\n138.392,34.98");

        Run($"{Probe} --surface {In(input)} --at {points}");

        Assert.Equal([200, 300], Table("points")["value"]);
    }

    [Theory]
    [InlineData("both.zip")]
    [InlineData("apart/D-LYRD.zip")]
    [InlineData("zipped/*.zip")]
    public void JshisDepths_FindTheirTableOfLayers(string input)
    {
        var depths = ("D-LYRD.csv", Text("# CODE,S0,D0,D1\n52383370,0,0,40"));
        var layers = ("D-PYS.csv", Text(Layers));
        Save("both.zip", Zip(depths, layers));
        Save("apart/D-LYRD.zip", Zip(depths));
        Write("apart/D-PYS.csv", Layers);
        Save("zipped/D-LYRD.zip", Zip(depths));
        Save("zipped/D-PYS.zip", Zip(layers));
        string sites = Write("s.csv", "site,lon,lat\nIn,138.379,34.98\nOut,139,35");

        var outcome = Run($"transfer-function --profiles {In(input)} --jshis-depths top --sites {sites}");

        Assert.Equal([40, 0], Table("profiles")["thickness_m"]);
        Says(outcome.Errors, ".zip#D-LYRD.csv");
        Assert.DoesNotContain(Scratch, outcome.Text);
    }

    [Fact]
    public void Wildcards_ReachIntoFolders_AndNameThoseLeftOut()
    {
        string[] files =
        [
            Write("2024/a/1.NS", ""),
            Write("2024/b/2.NS", ""),
            Write("2024/b/1/2/3/4/5/6/7/8/9/3.NS", ""),
        ];
        Directory.CreateSymbolicLink(In("2024/a/loop"), In("2024"));
        List<string> warnings = [];

        Assert.Equal(files[..2], FilePattern.Expand(In("2024/*/*.NS")));
        Assert.Equal(files.Order(), FilePattern.Expand(In("2024")));
        Assert.Equal(files.Order(), FilePattern.Expand(In("2024/**/*.NS")));
        Assert.Equal([files[1]], FilePattern.Expand(In("2024/b/*"), warnings.Add));
        Says(Assert.Single(warnings), In("2024/b/1"));
    }

    [Fact]
    public void NoNameOrLink_LeadsOutOfTheScratchFolder_WhichIsRemoved()
    {
        string longName = $"{new string('d', 120)}/観測.csv";
        TarEntry[] entries =
        [
            new PaxTarEntry(TarEntryType.SymbolicLink, "link") { LinkName = Folder },
            Filled(new PaxTarEntry(TarEntryType.RegularFile, "link/a.csv"), [1]),
            Filled(new PaxTarEntry(TarEntryType.RegularFile, $"../../..{In("b.csv")}"), [2]),
            Filled(new UstarTarEntry(TarEntryType.RegularFile, In("c.csv")), [3]),
            Filled(new PaxTarEntry(TarEntryType.RegularFile, longName), [4]),
            Filled(new GnuTarEntry(TarEntryType.RegularFile, longName), [5]),
        ];
        string archive = Save("a.tar", Tar(entries));

        string[] paths;
        using (var files = Open(archive))
        {
            paths = [.. files.Picked.Select(file => file.Path).OfType<string>()];
            Assert.Equal([1, 2, 3, 4, 5], paths.SelectMany(File.ReadAllBytes));
            Assert.Equal([longName, longName], files.Picked.TakeLast(2).Select(file => file.Member));
        }

        Assert.All(paths, path => Assert.Matches($"/{Scratch}-[^/]+/[0-9]+/[^/]+$", path));
        Assert.False(Directory.Exists(Directory.GetParent(paths[0])!.Parent!.FullName));
        Assert.Equal([archive], Directory.GetFileSystemEntries(Folder));
    }

    [Fact]
    public void CancellingAndFailing_LeaveNothingUnpacked()
    {
        string name = $"{Guid.NewGuid()}.csv";
        byte[] whole = Tar((name, [1]), ("b.csv", new byte[5000]));
        using var stop = new CancellationTokenSource();
        long StopAtSecond(string member)
        {
            if (member != name)
                stop.Cancel();
            return long.MaxValue;
        }

        var given = new FileSpec(Save("a.tar", whole));
        Assert.Throws<OperationCanceledException>(() => new InputFiles(given, StopAtSecond, new(), stop.Token));
        Assert.Throws<BadInputException>(() => Open(Save("cut.tar", whole[..3000])));

        var folders = Directory.GetDirectories(Path.GetTempPath(), $"{Scratch}-*");
        Assert.DoesNotContain(folders, folder => File.Exists(Path.Combine(folder, "0", name)));
    }

    [Theory]
    [InlineData(10, "cut short or damaged")]
    [InlineData(1 << 30, "a.zip#a.csv unpacks to over the limit of 256 MB")]
    public void AZipThatLiesOfItsSize_IsRefused(int claimedBytes, string message)
    {
        const int SizeInDirectoryEntry = 24;
        byte[] zip = Zip(("a.csv", Text(Stations)));
        int directory = zip.AsSpan().IndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(directory + SizeInDirectoryEntry), claimedBytes);

        Refused($"{Probe} --table {Save("a.zip", zip)}", message);
    }

    [Fact]
    public void ArchivesWithoutEnd_AreRefused()
    {
        byte[] nested = Enumerable.Range(0, 5).Aggregate(Text(Stations), (inner, _) => Gzip(inner));

        Refused($"{Probe} --table {Save("a.gz", nested)}", "archives 4 deep");
    }

    /// <summary>A plain tar has no checksum of its content, so it is tried inside a gzip too.</summary>
    [Fact]
    public void TruncatedAndAlteredArchives_GiveTheTrueBytes_OrAreRefused_InLittleMemory()
    {
        byte[] content = Text(Stations);
        Dictionary<string, byte[]> originals = new()
        {
            ["a.zip"] = Zip(("a.csv", content)),
            ["a.csv.gz"] = Gzip(content),
            ["a.tgz"] = Gzip(Tar(("a.csv", content))),
            ["a.tar"] = Tar((new string('a', 120), content)),
        };

        DamagedFile
            .From(originals)
            .Holds(500, damaged =>
            {
                string path = Save(damaged.Name, damaged.ToBytes());
                long before = GC.GetAllocatedBytesForCurrentThread();
                try
                {
                    using var files = Open(path);
                    var members = files.Picked.Where(file => file is { Archive: not null, Path: not null });
                    if (damaged.Name != "a.tar" || damaged.Changes.Length == 0)
                        Assert.All(members, member => Assert.Equal(content, File.ReadAllBytes(member.Path!)));
                }
                catch (BadInputException error)
                {
                    Says(error.Message, damaged.Name);
                }

                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
            });
    }

    private static InputFiles Open(string path) =>
        new(new FileSpec(path), _ => Limits.TableBytes, new ReadOptions(), CancellationToken.None);

    private static byte[] Knet(string direction) => Text(Waves.Knet(Waves.Pulse(delay: 5), direction));

    private string Save(string name, byte[] bytes)
    {
        string path = Write(name, "");
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
