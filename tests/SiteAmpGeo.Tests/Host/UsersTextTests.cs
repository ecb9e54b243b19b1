using System.IO.Compression;
using System.Xml.Linq;

namespace SiteAmpGeo.Tests;

public class UsersTextTests : ProbeSandbox
{
    private static readonly string[] Names =
    [
        "=1+1",
        "<b>髙松</b>",
        "\"; --",
        "'); DROP TABLE stations; --",
        "../../x",
        "[% 1 + 1 %]",
        "</svg><script>",
    ];

    public static TheoryData<string> Each => [.. Names];

    [Fact]
    public void AStationsName_StaysText_AndReadsBack()
    {
        Run($"kriging --stations {Stations("v")} --value v");

        Assert.Equal(["'=1+1", .. Names.Skip(1)], Table("stations").Texts("station"));
        Assert.Equal(Names, Query("SELECT station, v FROM stations").Texts("station"));
        File.Copy(Path.Combine(Out, "stations.csv"), In("again.csv"));
        PassOn(In("again.csv"));
        Assert.Equal(Names, Query("SELECT station, v FROM \"table\"").Texts("station"));
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void AColumnsName_StaysText_InEveryOutput_AndInItsFolder(string name)
    {
        Run($"kriging --stations {Stations(name)} --value {name} --title {name}");

        Assert.Equal([Out, In("s.csv")], Directory.GetFileSystemEntries(Folder).Order());
        Assert.Equal(2, Directory.GetFiles(Out, "*.tif").Length);
        var report = XDocument.Load(Path.Combine(Out, "report.html"));
        Assert.Equal(name, report.Descendants("h1").Single().Value);
        Assert.DoesNotContain(report.Descendants(), element => element.Name.LocalName is "b" or "script");
        Assert.All(Directory.GetFiles(Out, "*.qml").Concat(Directory.GetFiles(In("out/figures"))), file =>
            Assert.Empty(XDocument.Load(file).Descendants("b"))
        );
        using var zip = ZipFile.OpenRead(Path.Combine(Out, "map.qgz"));
        var project = XDocument.Load(zip.Entries[0].Open());
        Assert.Contains(name, project.Descendants("layername").Select(element => element.Value.Replace("\u2060", "")));
        Assert.DoesNotContain(project.Descendants().Attributes("labelText"), label => label.Value.Contains("[% 1"));
        Assert.Equal([1, 4, 2, 8, 5, 7, 3], Query("SELECT * FROM stations").Rows.Select(row => double.Parse(row[3])));
    }

    [Fact]
    public void ASitesName_CannotSteerItsFigure()
    {
        Run(
            $"transfer-function --profiles {Write("p.csv", "site,thickness_m,vs\n../../x,20,200\n../../x,0,800\nCON,10,150\nCON,0,800")}"
        );

        Assert.Equal([Out, In("p.csv")], Directory.GetFileSystemEntries(Folder).Order());
        Assert.NotEmpty(Directory.GetFiles(In("out/figures")));
    }

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("ja_JP.SJIS")]
    public void ALocale_ChangesNoResult(string locale)
    {
        string[] job =
        [
            "kriging",
            "--stations",
            Stations("値"),
            "--value",
            "値",
            "--nugget",
            "0.5",
            "--cell",
            "12.5km",
        ];
        string[] Results() =>
            [
                .. Snapshot()
                    .Where(file =>
                        !file.Contains("run.json")
                        && !file.Contains(".gpkg")
                        && !file.Contains(".qgz")
                        && !file.Contains(".html")
                    ),
            ];
        string usual = Run($"{job}").Output;
        string[] files = Results();

        Assert.Equal(
            usual,
            Succeeded(
                Finish(
                    Start($"dotnet {Repository.Tool} {job} --out {Out} --json", ("LC_ALL", locale), ("LANG", locale))
                )
            ).Output
        );
        Assert.Equal(files, Results());
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    private string Stations(string column) =>
        Write(
            "s.csv",
            string.Join(
                '\n',
                Names
                    .Select((name, i) => $"{Quoted(name)},{133 + 0.2 * i},{33 + 0.3 * (i % 3)},{"1428573"[i]}")
                    .Prepend($"station,lon,lat,{Quoted(column)}")
            )
        );
}
