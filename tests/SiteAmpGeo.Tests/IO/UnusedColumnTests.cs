using System.Text;
using System.Text.Json.Nodes;
using SiteAmpGeo.IO;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class UnusedColumnTests : Sandbox
{
    [Theory]
    [InlineData("borehole", "B1", "B2")]
    [InlineData("Boring No", "1", "2")]
    [InlineData("孔名", "北", "南")]
    public void AColumnOfBoreholes_NamesTheSites(string header, string first, string second)
    {
        var logs = Logs(TwoLogs(header, first, second));

        Assert.Equal([first, second], logs.Select(log => log.Site));
        double[] avs30 = [19.5 + 1.13 * 20 / (10.0 / 120 + 10.0 / 180), 30 / (15.0 / 400 + 15.0 / 700)];
        Near.Relative(avs30, logs.Select(SoilIndices.Avs30), 1e-12);
    }

    [Theory]
    [InlineData("id", "1", "2")]
    [InlineData("name", "North", "South")]
    [InlineData("調査位置", "神戸", "大阪")]
    [InlineData("Sondage", "S1", "S2")]
    public void AnotherColumnThatGroupsLayers_StopsTheRun(string header, string first, string second) =>
        Says(Refusal(() => Logs(TwoLogs(header, first, second))), $"--columns site={header}", "--ignore-columns");

    [Theory]
    [InlineData("site,borehole,thickness,vs\nP,B1,5,100\nP,B1,5,200\nP,B2,5,300")]
    [InlineData("pile,thickness,vs\nK-1,5,100\n,5,200\nK-2,5,300\n,5,400")]
    [InlineData("run,top,vs\n1,0,100\n1,5,200\n2,0,300\n2,8,400")]
    public void OtherLayoutsOfStackedLogs_StopTheRun(string text) => Says(Refusal(() => Logs(text)), "groups the rows");

    [Theory]
    [InlineData("stratum", "S1", "S2")]
    [InlineData("name", "clay", "sand")]
    [InlineData("地層名", "沖積", "洪積")]
    [InlineData("PI", "30", "0")]
    public void AColumnAboutTheLayers_IsOnlyListed(string header, string first, string second)
    {
        string file = Write("a.csv", TwoLogs(header, first, second));

        var outcome = Succeeded(Siteamp($"inspect {file} --as profiles"));

        Says(outcome.Output, $"unused columns: {header}", "holds: 1");
        Assert.Empty(outcome.Errors);
    }

    [Fact]
    public void NumberedSites_CountBeforeTheLayersNames() =>
        Assert.Equal(2, Logs("site,name,thickness,vs\n1,fill,5,100\n1,mud,5,200\n2,fill,5,300").Count);

    [Theory]
    [InlineData("Qs", "10", "50")]
    [InlineData("Qp,Q値", "20,10", "100,50")]
    [InlineData("damping,Q", "0.05,10", ",50")]
    [InlineData("Damping Ratio (%)", "5", "1")]
    public void AQ_IsADampingOfOneOverTwoQ(string header, string soil, string rock)
    {
        var log = Logs($"thickness,vs,{header}\n20,150,{soil}\n0,600,{rock}")[0];

        Near.Relative([0.05, 0.01], log.Layers.Select(layer => layer.Damping!.Value), 1e-12);
    }

    [Theory]
    [InlineData("h", "0.05", "looks like a damping")]
    [InlineData("Dmin (%)", "2", "looks like a damping")]
    [InlineData("1/Q", "0.1", "looks like a damping")]
    [InlineData("datum", "T.P.", "looks like a datum")]
    [InlineData("Qs", "0.05", "must be over 1")]
    [InlineData("damping,Qs", "0.02,10", "means 0.05")]
    public void AColumnThatMatters_StopsTheRun(string header, string cells, string cause) =>
        Says(Refusal(() => Logs($"thickness,vs,{header}\n20,150,{cells}\n0,600,{cells}")), cause);

    [Theory]
    [InlineData("frequency,amplitude,dir\n1,2,NS\n3,2,NS\n2,5,EW\n4,5,EW", "groups the rows")]
    [InlineData("period,sa,damping\n1,2,0.05\n3,2,0.05", "looks like a damping")]
    public void AColumnThatMatters_StopsSpectraToo(string text, string cause)
    {
        var file = new FileSpec(Write("a.csv", text));

        Says(Refusal(() => SpectrumReader.Read(file, new ReadOptions())), cause);
    }

    [Fact]
    public void AFlagOnSomeFrequencies_GroupsNothing()
    {
        string file = Write("a.csv", "frequency,amplitude,reliable\n1,2,no\n2,2,no\n3,5,yes\n4,5,yes");

        Assert.Single(SpectrumReader.Read(new FileSpec(file), new ReadOptions()).Sites);
    }

    [Fact]
    public void UnusedColumns_AreInTheRecordAndTheReport_WithoutAWarning()
    {
        string logs = Write("logs.csv", "site,thickness,vs,colour\nA,40,200,grey");
        string sites = Write("sites.csv", "site,lon,lat,owner\nA,135,35,city");

        var outcome = Run($"soil-indices --profiles {logs} --sites {sites}");

        var files = JsonNode.Parse(File.ReadAllText($"{Out}/run.json"))!["unused_columns"]!.AsArray();
        Assert.Equal([logs, sites], files.Select(file => $"{file!["path"]}"));
        Assert.Equal(["colour", "owner"], files.Select(file => $"{Assert.Single(file!["columns"]!.AsArray())}"));
        Says(File.ReadAllText($"{Out}/report.html"), "Columns that were not used", "colour");
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Theory]
    [InlineData("50/12", 125)]
    [InlineData("５０／１２ｃｍ", 125)]
    [InlineData("50/120", 125)]
    [InlineData("1/60", 0.5)]
    [InlineData("50/0", 1500)]
    [InlineData(">50", 50)]
    [InlineData("自沈", 0)]
    public void AnNValueAsLogsWriteIt_IsScaledTo30Centimetres(string cell, double n)
    {
        var log = Logs($"site,thickness_m,vs,n_value\nB1,10,150,4\nB1,25,400,{cell}")[0];

        Near.Absolute([4, n], log.Layers.Select(layer => layer.NValue!.Value), 1e-12);
    }

    [Fact]
    public void ALogWithNAndNoVs_IsRefusedByAStepThatNeedsVs()
    {
        string log = Write("a.csv", "site,thickness_m,n_value\nB1,5,3\nB1,10,5");

        Refused($"transfer-function --profiles {log}", "N values but no S-wave speed", "B1", "siteamp estimate-vs");
    }

    [Fact]
    public void ADamagedLog_IsReadOrRefusedByName()
    {
        const string Log = """
            hole,run,Thickness [in feet],Vs (ft s-1) (PS),Qs,N値
            B1,K-1,30,500,10,50/12
            B1,K-1,100,1200,20,>50
            B2,K-2,0,2500,50,1/45cm
            """;
        var originals = new Dictionary<string, byte[]> { ["a.csv"] = Encoding.UTF8.GetBytes(Log) };

        DamagedFile
            .From(originals)
            .Holds(300, damaged =>
            {
                string path = In($"{Guid.NewGuid()}.csv");
                File.WriteAllBytes(path, damaged.ToBytes());

                if (Record.Exception(() => ProfileReader.Read(new FileSpec(path), new ReadOptions())) is { } error)
                    Says(Assert.IsType<BadInputException>(error).Message, path);
            });
    }

    private static string TwoLogs(string header, string first, string second) =>
        $"{header},thickness_m,vs\n{first},10,120\n{first},10,180\n{second},15,400\n{second},20,700";

    private static string Refusal(Func<object> read) => Assert.Throws<BadInputException>(read).Message;

    private ImmutableList<Profile> Logs(string text) =>
        ProfileReader.Read(new FileSpec(Write("a.csv", text)), new ReadOptions()).Sites;
}
