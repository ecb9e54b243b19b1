using System.Text;
using SiteAmpGeo.IO;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class ProfileReaderTests : Sandbox
{
    private const string Materials =
        "# STN,SVP,SVS,SRO,SQP,SQS\n1,1600,350,1850,60,60\n2,1800,600,1900,100,100\n3,3000,1400,2250,150,150\n4,5500,3100,2600,300,300";

    [Theory]
    [InlineData("site,thickness_m,vs,density\nA,5,150,1.7\nA,10,300,1.9\nA,0,700,2.1")]
    [InlineData("site,thickness_m,vs,density\nA,5,150,1.7\nA,10,300,1.9\nA,inf,700,2.1")]
    [InlineData("地点,層厚(m),S波速度(m/s),密度(g/cm3)\nA,5,150,1.7\nA,10,300,1.9\nA,,700,2.1")]
    [InlineData("site,base_depth,vs_km_s,density_kg_m3\nA,15,0.3,1900\nA,,0.7,2100\nA,5,0.15,1700")]
    [InlineData("site;top depth;Vs;rho\nA;15;700;2,1\nA;0;150;1,7\nA;5;300;1,9")]
    [InlineData("name,layer,thickness,vs,density\nrock,3,-,700,2.1\nfill,1,5,150,1.7\nsand,2,10,300,1.9")]
    public void EachWayOfWritingIt_GivesTheSameProfile(string text)
    {
        var profile = Assert.Single(Read(Write("A.csv", text)));
        Assert.Equal("A", profile.Site);
        Assert.True(profile.HasHalfSpace);
        Near.Relative(
            [5, 10, 150, 300, 700, 1.7, 1.9, 2.1],
            [
                .. profile.Layers[..2].Select(l => l.Thickness),
                .. profile.Layers.Select(l => l.Vs),
                .. profile.Layers.Select(l => l.Density!.Value),
            ],
            1e-12
        );
    }

    [Theory]
    [InlineData("-10,300,1.9,0.02", "must be positive")]
    [InlineData("10,0,1.9,0.02", "Vs is 0")]
    [InlineData("10,0.3,1.9,0.02", "looks like km/s")]
    [InlineData("10,,1.9,0.02", "Vs is empty")]
    [InlineData("10,300,19,0.02", "kN/m3")]
    [InlineData("10,300,1.9,2", "Write 2 % as 0.02")]
    [InlineData("0,300,1.9,0.02", "more layers follow")]
    public void AnImpossibleLayer_IsRefusedBySiteAndRow(string layer, string cause) =>
        Refused(
            $"transfer-function --profiles {Write("p.csv", $"site,thickness_m,vs,density,damping\nA,0,700,2,0\nB,5,150,1.7,0\nB,{layer}\nB,0,700,2,0")}",
            "p.csv, row 4 (B)",
            cause
        );

    [Fact]
    public void DepthsThatLeaveAGap_AreRefused() =>
        Refused(
            $"transfer-function --profiles {Write("p.csv", "top,base,vs\n0,5,150\n7,20,300")}",
            "row 3",
            "gap or overlap"
        );

    [Fact]
    public void WrittenProfiles_ReadBackAsTheyWereUsed()
    {
        Succeeded(
            Siteamp(
                $"transfer-function --profiles {Repository.Sample("chugoku-shikoku/logs.csv")} --deep-model {Repository.Sample("chugoku-shikoku/deep-model.csv")} --out {In("first")}"
            )
        );
        Run($"transfer-function --profiles {In("first/profiles.csv")}");
        Assert.Equal(File.ReadAllText(In("first/spectra.csv")), File.ReadAllText($"{Out}/spectra.csv"));
    }

    [Fact]
    public void AKiknetLog_EndsInItsHalfSpace()
    {
        string log = Write(
            "ABCH01_soil_image.txt",
            """
             No  Thickness   Depth    Vp       Vs
                    (m)       (m)    (m/s)    (m/s)
              1,    4.00,    4.00,  500.00,  170.00
              2,   26.00,   30.00, 1700.00,  430.00
              3, -------, -------, 3200.00, 1500.00
            """
        );
        var profile = Assert.Single(Read(log));
        Assert.Equal("ABCH01", profile.Site);
        Assert.Equal(
            [(4, 170), (26, 430), (double.PositiveInfinity, 1500)],
            profile.Layers.Select(layer => (layer.Thickness, layer.Vs))
        );
    }

    [FactWith(Need.SharedData)]
    public void AllNineKnetLogs_GoThrough()
    {
        Run($"transfer-function --profiles {Repository.Shared("profiles/*_soil_image.txt")}");
        Assert.Equal(
            ["AIC001", "AIC002", "AIC003", "AIC018", "AKT016", "CHB002", "CHB003", "CHB004", "MYG004"],
            Table("sites").Texts("site")
        );
        Assert.Equal([19, 14, 19, 10, 19, 19, 19, 19, 19], Table("sites")["bedrock_depth_m"]);
        Assert.All(Table("sites")["peak"], peak => Assert.InRange(peak, 0.9, 15));
    }

    [FactWith(Need.SharedData)]
    public void TheDensityRule_FitsTheKnetLogs()
    {
        double[] misses =
        [
            .. Directory
                .GetFiles(Repository.Shared("profiles"), "*_soil_image.txt")
                .SelectMany(Read)
                .SelectMany(log => log.Layers)
                .Select(layer => GroundRules.DensityOf(layer with { Density = null }) - layer.Density!.Value),
        ];
        Assert.Equal(166, misses.Length);
        Assert.InRange(misses.Average(), -0.06, 0.06);
        Assert.InRange(Math.Sqrt(misses.Average(miss => miss * miss)), 0, 0.14);
    }

    [FactWith(Need.SharedData)]
    public void ASeismoSoilProfile_IsRecognised() =>
        Assert.Equal(
            new Layer(2, 120, 1.466) { Damping = 0.02 },
            Read(Repository.Shared("profiles/profile_FKSH14.txt"))[0].Layers[0]
        );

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
        Write("D-PYS.csv", Materials);
        string model = Write(
            "D-LYRD.csv",
            $"# 深部地盤\r\n# CODE,S0,D0,D1,D2,D3\r\n52383371, 0, 0, 9, 99, 999\r\n52383370, 0, {depths}\r\n52383360, 0, 0, 9, 99, 999",
            Encoding.GetEncoding(encoding)
        );
        var outcome = Run(
            $"transfer-function --profiles {model} --jshis-depths {edge} --sites {Write("s.csv", "site,lon,lat\nIn,138.379,34.98\nOut,139,35")}"
        );

        Assert.Equal(thickness, Table("profiles")["thickness_m"]);
        Assert.Equal([350, 1400, 3100], Table("profiles")["vs"]);
        Near.Absolute([1.85, 2.25, 2.6], Table("profiles")["density"], 1e-12);
        Says(outcome.Errors, "outside", "Out");
    }

    [Fact]
    public void AJshisModel_IsNeverGuessedAt()
    {
        string model = Write("deep.csv", "# CODE,S0,D0,D1,D2,D3\n52383370,0,0,40,30,300");
        Refused($"transfer-function --profiles {model}", "table of layers");
        Write("layers.csv", Materials);
        Refused($"transfer-function --profiles {model}#layers.csv", "--jshis-depths top");
        Refused(
            $"transfer-function --profiles {model}#layers.csv --jshis-depths top",
            "ends at 30 m, above its top at 40 m"
        );
    }

    private static IReadOnlyList<Profile> Read(string path) =>
        ProfileReader.Read(new FileSpec(path), new ReadOptions()).Sites;
}
