using System.IO.Compression;
using System.Xml.Linq;

namespace SiteAmpGeo.Tests;

public class UsersTextTests : ProbeSandbox
{
    /// <summary>Invisible. It is put inside a name so that QGIS finds no expression there.</summary>
    private const string WordJoiner = "\u2060";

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

    private static readonly double[] Values = [1, 4, 2, 8, 5, 7, 3];

    public static TheoryData<string> Each => [.. Names];

    [Fact]
    public void AStationsName_StaysText_AndReadsBack()
    {
        string stations = WriteStations(column: "v");

        Run($"kriging --stations {stations} --value v");

        Assert.Equal(["'=1+1", .. Names.Skip(1)], Table("stations").Texts("station"));
        Assert.Equal(Names, Query("SELECT station, v FROM stations").Texts("station"));

        string again = In("again.csv");
        File.Copy(Path.Combine(Out, "stations.csv"), again);
        PassOn(again);

        Assert.Equal(Names, Query("SELECT station, v FROM \"table\"").Texts("station"));
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void AColumnsName_StaysText_InEveryOutput_AndInItsFolder(string name)
    {
        string stations = WriteStations(column: name);

        Run($"kriging --stations {stations} --value {name} --title {name}");

        Assert.Equal([Out, stations], Directory.GetFileSystemEntries(Folder).Order());
        Assert.Equal(2, Directory.GetFiles(Out, "*.tif").Length);
        AssertIsTextInTheReport(name);
        AssertNoMarkupInStylesAndFigures();
        AssertIsTextInTheQgisProject(name);
        Assert.Equal(Values, Query("SELECT * FROM stations").Rows.Select(row => double.Parse(row[3])));
    }

    [Fact]
    public void ASitesName_CannotSteerItsFigure()
    {
        const string Profiles = """
            site,thickness_m,vs
            ../../x,20,200
            ../../x,0,800
            CON,10,150
            CON,0,800
            """;
        string profiles = Write("p.csv", Profiles);

        Run($"transfer-function --profiles {profiles}");

        Assert.Equal([Out, profiles], Directory.GetFileSystemEntries(Folder).Order());
        Assert.NotEmpty(Directory.GetFiles(In("out/figures")));
    }

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("ja_JP.SJIS")]
    public void ALocale_ChangesNoResult(string locale)
    {
        string stations = WriteStations(column: "値");
        string[] job = Split($"kriging --stations {stations} --value 値 --nugget 0.5 --cell 12.5km");
        string usualSummary = Run($"{job}").Output;
        string[] usualFiles = RepeatableFiles();

        var tool = Start($"dotnet {Repository.Tool} {job} --out {Out} --json", ("LC_ALL", locale), ("LANG", locale));
        var outcome = Succeeded(Finish(tool));

        Assert.Equal(usualSummary, outcome.Output);
        Assert.Equal(usualFiles, RepeatableFiles());
    }

    private static string Quoted(string text) => '"' + text.Replace("\"", "\"\"") + '"';

    private string WriteStations(string column)
    {
        List<string> lines = ["station,lon,lat," + Quoted(column)];
        for (int i = 0; i < Names.Length; i++)
        {
            string name = Quoted(Names[i]);
            double lon = 133 + 0.2 * i;
            double lat = 33 + 0.3 * (i % 3);
            lines.Add($"{name},{lon},{lat},{Values[i]}");
        }
        return Write("s.csv", string.Join('\n', lines));
    }

    /// <summary>The outputs with their hashes, less those that differ from run to run.</summary>
    private string[] RepeatableFiles()
    {
        string[] differing = ["run.json", ".gpkg", ".qgz", ".html"];
        return [.. Snapshot().Where(file => !differing.Any(file.Contains))];
    }

    private void AssertIsTextInTheReport(string name)
    {
        var report = XDocument.Load(Path.Combine(Out, "report.html"));
        Assert.Equal(name, report.Descendants("h1").Single().Value);
        Assert.DoesNotContain(report.Descendants(), element => element.Name.LocalName is "b" or "script");
    }

    private void AssertNoMarkupInStylesAndFigures()
    {
        string[] styles = Directory.GetFiles(Out, "*.qml");
        string[] figures = Directory.GetFiles(In("out/figures"));
        Assert.All(styles.Concat(figures), file => Assert.Empty(XDocument.Load(file).Descendants("b")));
    }

    private void AssertIsTextInTheQgisProject(string name)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(Out, "map.qgz"));
        var project = XDocument.Load(zip.Entries[0].Open());

        var layers = project.Descendants("layername").Select(element => element.Value.Replace(WordJoiner, ""));
        var labels = project.Descendants().Attributes("labelText");
        Assert.Contains(name, layers);
        Assert.DoesNotContain(labels, label => label.Value.Contains("[% 1"));
    }
}
