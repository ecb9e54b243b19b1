using System.Text;
using SiteAmpGeo.IO;
using SiteAmpGeo.Seismology;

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

        Refused($"transfer-function --profiles {model}", "ends at 30 m, above its top at 40 m");
    }

    /// <summary>Mesh 53394606 in Koto, Tokyo, as J-SHIS publishes it.</summary>
    [Fact]
    public void TheKotoRow_KeepsItsDepths_AndNamesItsMissingSoil()
    {
        string model = WriteKoto(85.5, 90.2, 228.5, 462.6, 1276.1, 2402.8);
        string site = Write("s.csv", "site,lon,lat\nP,139.831,35.671");

        var outcome = Run($"transfer-function --profiles {model} --sites {site}");

        Near.Absolute([90.2, 138.3, 234.1, 813.5, 1126.7, 0], Table("profiles")["thickness_m"], 1e-9);
        Assert.Equal([450, 500, 700, 900, 1500, 3200], Table("profiles")["vs"]);
        Near.Absolute([2402.8], Table("sites")["bedrock_depth_m"], 1e-9);
        Assert.Equal([85.5], Table("sites")["missing_soil_m"]);
        Assert.Equal("seismic-bedrock-to-engineering-bedrock", Table("spectra").Texts("span")[0]);
        Says(outcome.Errors, "does not describe the soil above", "P (85.5 m)");
    }

    [Theory]
    [InlineData("50", new[] { 40.0, 160, 300, 700, 1200, 0 }, "rule 3", false)]
    [InlineData("40", new[] { 40.0, 40, 120, 300, 700, 1200, 0 }, "to the model's top", false)]
    [InlineData("10", new[] { 40.0, 40, 120, 300, 700, 1200, 0 }, "to the model's top", true)]
    public void ALog_SuppliesTheSoilAboveD0(string lastLayer, double[] thickness, string join, bool hasGap)
    {
        string model = WriteKoto(80, 80, 200, 500, 1200, 2400);
        string log = Write(
            "log.csv",
            $"site,lon,lat,thickness_m,vs,density\nP,139.831,35.671,40,130,1.6\nP,139.831,35.671,{lastLayer},400,1.8"
        );

        var outcome = Run($"transfer-function --profiles {log} --deep-model {model}");

        Assert.Equal(thickness, Table("profiles")["thickness_m"]);
        Assert.Equal([join], Table("sites").Texts("join"));
        Assert.Equal(["surface"], Table("sites").Texts("profile_top"));
        Assert.Equal(hasGap, outcome.Errors.Contains("ends above D0"));
        Assert.Equal(hasGap, outcome.Errors.Contains("P (30 m)"));
    }

    [Fact]
    public void AMap_NamesItsMissingSoil_WhateverTheTopIsSaidToBe()
    {
        string model = WriteKoto(80, 80, 200, 500, 1200, 2400);

        var outcome = Run($"transfer-function --profiles {model} --profile-top surface");

        Says(outcome.Errors, "does not describe the soil above");
    }

    [Fact]
    public void AColumnWithoutItsSoil_HasNoAvs30()
    {
        var column = new Profile("model", [new Layer(double.PositiveInfinity, 500)]) { MissingSoil = 80 };

        Assert.Equal(double.NaN, SoilIndices.Avs30(column));
    }

    [Theory]
    [InlineData("D0,D1,D2,D3\n52383370,0,-5,40,50,300", "layer 0 ends at -5 m")]
    [InlineData("D0,D1,D3\n52383370,0,0,40,300", "has D3, but no D2")]
    [InlineData("D0,D1 (s),D2,D3\n52383370,0,0,40,50,300", "no length")]
    public void DepthsThatCannotBe_AreRefused(string rest, string cause)
    {
        Write("D-PYS.csv", JshisLayers);

        Refused($"transfer-function --profiles {Write("D-LYRD.csv", $"# CODE,S0,{rest}")}", cause);
    }

    [Fact]
    public void WhatIsNotUsed_IsNamed_AndUnitsAreHonoured()
    {
        Write("D-PYS.csv", JshisLayers);
        string depths = Write("D-LYRD.csv", "# CODE,S0,D0,D1 (km),D2,note\n52383370,12,0,0.04,300,1");
        List<string> said = [];
        var options = new ReadOptions
        {
            Warn = said.Add,
            Unused = (_, columns) => said.AddRange(columns.Select(column => column.Name)),
        };

        using var model = GroundModelSource.TryOpen(new FileSpec(depths), options)!;
        var column = model.ToProfiles(Places.Frame).At(Places.At(138.379, 34.98))[0]!;

        Assert.Equal([40, 260, double.PositiveInfinity], column.Layers.Select(layer => layer.Thickness));
        Says(string.Join('\n', said), "SQP", "SQS", "note", "S0 is not 0", "those below it are not used");
    }

    /// <summary>The depths are D0, D3, D4, D8, D12 and D19. Each of the others repeats the one before it.</summary>
    private string WriteKoto(params double[] depths)
    {
        int[] firstColumns = [0, 3, 4, 8, 12, 19];
        int[] vs =
        [
            .. Enumerable.Range(7, 14).Select(step => 50 * step),
            .. Enumerable.Range(11, 11).Select(step => 100 * step),
            .. new[] { 2100, 2700, 2900, 2700, 3100, 3100, 3200 },
        ];
        Write("D-PYS.csv", "# STN,SVS,SRO\n" + string.Join('\n', vs.Select((speed, i) => $"{i + 1},{speed},2000")));

        var names = vs.Select((_, i) => $"D{i}");
        var row = vs.Select((_, i) => depths[Array.FindLastIndex(firstColumns, first => first <= i)]);
        return Write("D-LYRD.csv", $"# CODE,S0,{string.Join(',', names)}\n53394606,0,{string.Join(',', row)}");
    }
}
