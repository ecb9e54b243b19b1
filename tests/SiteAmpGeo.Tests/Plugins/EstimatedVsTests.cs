using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class EstimatedVsTests : MethodSandbox
{
    [Theory]
    [InlineData(SoilKind.Silt, "砂質シルト|礫混じりシルト|ｼﾙﾄ|sandy silt|ML|Silt, sandy")]
    [InlineData(
        SoilKind.Sand,
        "シルト質砂|細～中砂|砂質土|砂・シルト互層|silty fine SAND with gravel|S-M|SF|As1|まさ土"
    )]
    [InlineData(SoilKind.Clay, "シルト質粘性土|有機質粘土|関東ローム|Soft, grey CLAY|CH|V|Dc|clay with rock fragments")]
    [InlineData(SoilKind.Gravel, "砂礫|玉石混り砂礫|礫質土|sand and gravel|GF|GW-GM")]
    [InlineData(SoilKind.Peat, "腐植土|高有機質土|泥炭|peat|Pt")]
    [InlineData(SoilKind.Fill, "　埋土（砂）|盛土|表土|Made ground|sand fill|Fl")]
    [InlineData(SoilKind.Rock, "砂岩|風化花崗岩|シルト岩|砂岩泥岩互層|weathered sandstone|WR")]
    [InlineData(null, "火山灰|沖積層|sandy|Layer 3|空洞|")]
    public void ASoil_GoesByItsHeadNoun(SoilKind? kind, string names) =>
        Assert.All(names.Split('|'), name => Assert.Equal(kind, SoilNames.KindOf(name)));

    [Theory]
    [InlineData("clay", 8, 200)]
    [InlineData("sand", 27, 240)]
    [InlineData("盛土(粘性土)", 1, 100)]
    [InlineData("silt", 0, 50)]
    [InlineData("clay", 64, 292.402)]
    [InlineData("gravel", 125, 294.723)]
    [InlineData("泥岩", 50, 400)]
    public void TheHighwayRelation_HoldsWithinItsRanges(string soil, double n, double vs) =>
        Near.Absolute([vs], [Estimate(new BoringOptions(), Tested(10, n, soil)).Layers[0].Vs], 1e-3);

    /// <summary>68.79 x 10^0.171 x 5^0.199 is 140.48.</summary>
    [Theory]
    [InlineData("clay", null, 1)]
    [InlineData("中砂", "完新世", 1.066)]
    [InlineData("砂礫", "洪積層", 1.153 * 1.303)]
    [InlineData("gravel", null, 1.448)]
    [InlineData("Ds", null, 1.086 * 1.303)]
    public void OhtaAndGoto_GoByDepthSoilAndAge(string soil, string? age, double factor)
    {
        var options = new BoringOptions { VsRelation = VsRelation.OhtaGoto };

        var profile = Estimate(options, Tested(10, 10, soil) with { Age = age });

        Near.Relative([140.48 * factor], [profile.Layers[0].Vs], 1e-4);
    }

    [Fact]
    public void AShortBoring_IsExtendedByHowItEnds_WithAWiderError()
    {
        var options = new BoringOptions();

        var whole = Estimate(options, Tested(30, 8, "clay"));
        var cutInTen = Estimate(options, [.. Enumerable.Repeat(Tested(3, 8, "clay"), 10)]);
        var soft = Estimate(options, Tested(10, 8, "clay"));
        var firm = Estimate(options, Tested(10, 8, "clay"), Tested(4, double.NaN, "granite"));

        Near.Relative([200, 200, 300], new[] { whole, soft, firm }.Select(SoilIndices.Avs30), 1e-9);
        Assert.Equal(VsSource.EstimatedBelowSoftEnd, soft.Layers[^1].VsSource);
        Assert.Equal(VsSource.EstimatedBelowFirmEnd, firm.Layers[^1].VsSource);
        Near.Absolute([0.17, 0.17], [Avs30Error.Of(whole), Avs30Error.Of(cutInTen)], 1e-3);
        Assert.All([soft, firm], profile => Assert.InRange(Avs30Error.Of(profile), 0.19, 0.23));
    }

    [Fact]
    public void AFit_RecoversTheRelationOfItsLogs()
    {
        static double Law(double n, double depth) => 70 * Math.Pow(n, 0.3) * Math.Pow(depth, 0.1);
        static Layer Measured(int n, int metre) => Tested(1, n, "sand") with { Vs = Law(n, metre + 0.5) };
        static Profile Log(int hole) =>
            new($"{hole}", Enumerable.Range(0, 9).Select(metre => Measured(1 + (hole + 7 * metre) % 20, metre)));
        var logs = new Profiles(Enumerable.Range(0, 5).Select(Log));

        var profile = Estimate(
            new BoringOptions { VsRelation = VsRelation.Fitted, VsLogs = logs },
            Tested(8, 9, "sand")
        );

        Near.Relative([Law(9, 4)], [profile.Layers[0].Vs], 1e-5);
    }

    [Fact]
    public void Sn_NeedsOnlyN()
    {
        Run($"soil-indices --profiles {WriteCsv("b.csv", "thickness,n_value", "20,10")}");

        double sn = 0.264 * Math.Exp(-0.4) * (1 - Math.Exp(-2.8)) / 0.14 - 0.883;
        Near.Absolute([sn], Table("stations")["sn"], 1e-12);
    }

    [Fact]
    public void TheMarkAndTheError_SurviveTheCsv_AndEachStepSaysSoOnce()
    {
        string borings = WriteCsv("b.csv", "site,thickness,soil,n_value,curve,water_table", "A,12,clay,8,soft,1.5");
        Run($"soil-indices --profiles {borings}");
        string direct = File.ReadAllText($"{Out}/stations.csv");
        Succeeded(Siteamp($"estimate-vs --profiles {borings} --out {In("vs")}"));
        Succeeded(Siteamp($"transfer-function --profiles {In("vs/profiles.csv")} --out {In("tf")}"));

        var outcome = Run($"soil-indices --profiles {In("tf/profiles.csv")}");

        Assert.Equal(direct, File.ReadAllText($"{Out}/stations.csv"));
        Assert.Single(outcome.Errors.Split('\n'), line => line.Contains("estimated from N"));
        Says(File.ReadAllText(In("tf/profiles.csv")), "clay,soft,1.5,estimated,0.22");
    }

    [Fact]
    public void TheErrorOfAvs30_IsReadOnItsOwnScale()
    {
        var rows = Enumerable.Range(1, 12).Select(i => $"B{i},{139 + i / 100.0},{35 + i % 3 / 100.0},30,sand,{4 * i}");
        string borings = WriteCsv("b.csv", "site,lon,lat,thickness,soil,n_value", rows);
        Succeeded(Siteamp($"soil-indices --profiles {borings} --out {In("s")}"));
        var stations = IO.TableReader.Read(new IO.FileSpec(In("s/stations.csv")), new IO.ReadOptions());
        var placed = stations.In(new IO.GdalFrame(IO.Crs.Jgd2011, IO.Crs.Jgd2011), Space.Plane);

        var samples = Samples.From(placed, "avs30", new RunContext(), Scale.Log10, "avs30_sd");

        Near.Absolute(placed.Numbers("avs30_sd_log10"), samples.Items.Select(sample => sample.Error), 1e-9);
    }

    /// <summary>The figures of docs/borings.md, and the deviations that the relations carry.</summary>
    [FactWith(Need.SharedData)]
    public void OnTheKnetLogs_TheRelationsErrAsStated()
    {
        Run($"estimate-vs --profiles {Repository.Shared("profiles")}/*_soil_image.txt");

        var relations = Table("relations");
        Near.Absolute([-0.09, -0.13, 0.01], relations["layer_bias"], 0.005);
        Near.Absolute([0.20, 0.17, 0.17], relations["layer_scatter"], 0.005);
        Near.Absolute([0.22, 0.21, 0.17], relations["layer_rms"], 0.005);
        Near.Absolute([-0.11, -0.14, -0.02], relations["hole_bias"], 0.005);
        Near.Absolute([0.13, 0.17, 0.15], relations["hole_scatter"], 0.005);
        Near.Absolute([0.17, 0.22, 0.15], relations["hole_rms"], 0.005);
    }

    private static Layer Tested(double thickness, double n, string soil) =>
        new(thickness, Vs: double.NaN) { NValue = double.IsNaN(n) ? null : n, Soil = soil };

    private static Profile Estimate(BoringOptions options, params Layer[] layers) =>
        options.WithVs(new Profiles([]) { Borings = [new Boring("A", [.. layers])] }, new RunContext()).Sites[0];
}
