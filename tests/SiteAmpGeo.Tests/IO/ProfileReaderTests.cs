using SiteAmpGeo.IO;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class ProfileReaderTests : Sandbox
{
    [Theory]
    [InlineData("site,thickness_m,vs,density\nA,5,150,1.7\nA,10,300,1.9\nA,0,700,2.1")]
    [InlineData("site,thickness_m,vs,density\nA,5,150,1.7\nA,10,300,1.9\nA,inf,700,2.1")]
    [InlineData("地点,層厚(m),S波速度(m/s),密度(g/cm3)\nA,5,150,1.7\nA,10,300,1.9\nA,,700,2.1")]
    [InlineData("site,base_depth,vs_km_s,density_kg_m3\nA,15,0.3,1900\nA,,0.7,2100\nA,5,0.15,1700")]
    [InlineData("site;top depth;Vs;rho\nA;15;700;2,1\nA;0;150;1,7\nA;5;300;1,9")]
    [InlineData("name,layer,thickness,vs,density\nrock,3,-,700,2.1\nfill,1,5,150,1.7\nsand,2,10,300,1.9")]
    public void EachWayOfWritingIt_GivesTheSameProfile(string text)
    {
        string file = Write("A.csv", text);

        var profile = Assert.Single(Read(file));

        Assert.Equal("A", profile.Site);
        Assert.True(profile.HasHalfSpace);
        Near.Relative([5, 10], profile.Layers[..2].Select(layer => layer.Thickness), 1e-12);
        Near.Relative([150, 300, 700], profile.Layers.Select(layer => layer.Vs), 1e-12);
        Near.Relative([1.7, 1.9, 2.1], profile.Layers.Select(layer => layer.Density!.Value), 1e-12);
    }

    [Theory]
    [InlineData("-10,300,1.9,0.02", "must be positive")]
    [InlineData("10,0,1.9,0.02", "Vs is 0")]
    [InlineData("10,0.3,1.9,0.02", "looks like km/s")]
    [InlineData("10,,1.9,0.02", "Vs is empty")]
    [InlineData("10,300,19,0.02", "kN/m3")]
    [InlineData("10,300,1.9,2", "Write 2 % as 0.02")]
    [InlineData("0,300,1.9,0.02", "more layers follow")]
    public void AnImpossibleLayer_IsRefusedBySiteAndRow(string layer, string cause)
    {
        string text = $"""
            site,thickness_m,vs,density,damping
            A,0,700,2,0
            B,5,150,1.7,0
            B,{layer}
            B,0,700,2,0
            """;
        string file = Write("p.csv", text);

        Refused($"transfer-function --profiles {file}", "p.csv, row 4 (B)", cause);
    }

    [Fact]
    public void DepthsThatLeaveAGap_AreRefused()
    {
        string file = Write("p.csv", "top,base,vs\n0,5,150\n7,20,300");

        Refused($"transfer-function --profiles {file}", "row 3", "gap or overlap");
    }

    [Fact]
    public void WrittenProfiles_ReadBackAsTheyWereUsed()
    {
        string logs = Repository.Sample("chugoku-shikoku/logs.csv");
        string deepModel = Repository.Sample("chugoku-shikoku/deep-model.csv");
        string first = In("first");
        Succeeded(Siteamp($"transfer-function --profiles {logs} --deep-model {deepModel} --out {first}"));

        Run($"transfer-function --profiles {first}/profiles.csv");

        Assert.Equal(File.ReadAllText($"{first}/spectra.csv"), File.ReadAllText($"{Out}/spectra.csv"));
    }

    [Fact]
    public void AKiknetLog_EndsInItsHalfSpace()
    {
        const string Log = """
             No  Thickness   Depth    Vp       Vs
                    (m)       (m)    (m/s)    (m/s)
              1,    4.00,    4.00,  500.00,  170.00
              2,   26.00,   30.00, 1700.00,  430.00
              3, -------, -------, 3200.00, 1500.00
            """;
        string file = Write("ABCH01_soil_image.txt", Log);

        var profile = Assert.Single(Read(file));

        Assert.Equal("ABCH01", profile.Site);
        Assert.Equal([4, 26, double.PositiveInfinity], profile.Layers.Select(layer => layer.Thickness));
        Assert.Equal([170, 430, 1500], profile.Layers.Select(layer => layer.Vs));
    }

    [FactWith(Need.SharedData)]
    public void AllNineKnetLogs_GoThrough()
    {
        Run($"transfer-function --profiles {RealLogs.Knet}");

        var sites = Table("sites");
        Assert.Equal(RealLogs.KnetSites, sites.Texts("site"));
        Assert.Equal([19, 14, 19, 10, 19, 19, 19, 19, 19], sites["bedrock_depth_m"]);
        Assert.All(sites["peak"], peak => Assert.InRange(peak, 0.9, 15));
    }

    /// <summary>docs/validation.md: 0.06 t/m3 low on average on 166 layers, with an RMS of 0.13.</summary>
    [FactWith(Need.SharedData)]
    public void TheDensityRule_FitsTheKnetLogs()
    {
        var layers = RealLogs.Knet.SelectMany(Read).SelectMany(log => log.Layers);

        double[] misses = [.. layers.Select(RuleLessMeasuredDensity)];
        double mean = misses.Average();
        double rms = Math.Sqrt(misses.Average(miss => miss * miss));

        Assert.Equal(166, misses.Length);
        Assert.InRange(mean, -0.06, -0.055);
        Assert.InRange(rms, 0.125, 0.135);
    }

    [FactWith(Need.SharedData)]
    public void ASeismoSoilProfile_IsRecognised()
    {
        var profile = Read(Repository.Shared("profiles/profile_FKSH14.txt"))[0];

        Assert.Equal(new Layer(2, 120, 1.466) { Damping = 0.02 }, profile.Layers[0]);
    }

    private static double RuleLessMeasuredDensity(Layer layer)
    {
        double byRule = GroundRules.DensityOf(layer with { Density = null });
        return byRule - layer.Density!.Value;
    }

    private static IReadOnlyList<Profile> Read(string path) =>
        ProfileReader.Read(new FileSpec(path), new ReadOptions()).Sites;
}
