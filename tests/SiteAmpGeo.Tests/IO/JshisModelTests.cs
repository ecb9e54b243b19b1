using System.Text;

namespace SiteAmpGeo.Tests;

public class JshisModelTests : Sandbox
{
    private const string JshisLayers = """
        # STN,SVP,SVS,SRO,SQP,SQS
        1,1600,350,1850,60,60
        2,1800,600,1900,100,100
        3,3000,1400,2250,150,150
        4,5500,3100,2600,300,300
        """;

    [Theory]
    [InlineData("top", "0, 40, 40, 300", "utf-8", new[] { 40.0, 260, 0 })]
    [InlineData("base", "40, 40, 300, 9000", "utf-16", new[] { 40.0, 260, 0 })]
    public void AJshisModel_GivesTheColumnOfTheSitesCell(
        string edge,
        string depths,
        string encoding,
        double[] thickness
    )
    {
        string cells = $"""
            # 深部地盤
            # CODE,S0,D0,D1,D2,D3
            52383371, 0, 0, 9, 99, 999
            52383370, 0, {depths}
            52383360, 0, 0, 9, 99, 999
            """;
        string model = Write("D-LYRD.csv", cells.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));
        Write("D-PYS.csv", JshisLayers);
        string sites = Write("s.csv", "site,lon,lat\nIn,138.379,34.98\nOut,139,35");

        var outcome = Run($"transfer-function --profiles {model} --jshis-depths {edge} --sites {sites}");

        var layers = Table("profiles");
        Assert.Equal(thickness, layers["thickness_m"]);
        Assert.Equal([350, 1400, 3100], layers["vs"]);
        Near.Absolute([1.85, 2.25, 2.6], layers["density"], 1e-12);
        Says(outcome.Errors, "outside", "Out");
    }

    [Fact]
    public void AJshisModel_IsNeverGuessedAt()
    {
        string depths = Write("deep.csv", "# CODE,S0,D0,D1,D2,D3\n52383370,0,0,40,30,300");

        Refused($"transfer-function --profiles {depths}", "table of layers");

        Write("layers.csv", JshisLayers);
        string model = $"{depths}#layers.csv";

        Refused($"transfer-function --profiles {model}", "--jshis-depths top");
        Refused($"transfer-function --profiles {model} --jshis-depths top", "ends at 30 m, above its top at 40 m");
    }
}
