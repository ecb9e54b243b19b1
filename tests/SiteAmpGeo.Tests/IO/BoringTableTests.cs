using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class BoringTableTests : MethodSandbox
{
    [Theory]
    [InlineData("site,thickness_m,soil,n_value\nA,1.65,clay,2\nA,1,clay,0\nA,1,sand,50/12")]
    [InlineData("borehole,base_depth,soil,N\nA,1.65,clay,2\nA,2.65,,WOH\nA,3.65,sand,125")]
    [InlineData("孔名,深度(GL-m),土質名,N値\nA,1.15,clay,2\nA,2.15,〃,モンケン自沈\nA,3.15,sand,50/12")]
    [InlineData("site,test_depth,soil,blows,penetration\nA,3.15,sand,50,120\nA,1.15,clay,3,450\nA,2.15,,0,300")]
    [InlineData("site,test_depth,soil,blows,penetration\nA,3.15,sand,50,120\nA,1.15,clay,2,30\nA,2.15,,0,300")]
    [InlineData("site,test_depth,soil,n_value\nA,1.15,clay,3/45\nA,2.15,,0\nA,3.15,sand,50/120")]
    [InlineData("site,test_depth,soil,n_value\nA,1.15,clay,2/300\nA,2.15,,0\nA,3.15,sand,125")]
    [InlineData(
        "site,top,bottom,soil,N値,貫入量(cm)\nA,1.15,1.45,clay,2,45\nA,2.15,2.45,,0,30\nA,3.15,3.27,sand,50,12"
    )]
    public void EachWayOfWritingIt_GivesTheSameBoring(string text)
    {
        var layers = Assert.Single(Read(text).Borings).Layers;

        Near.Absolute([1.65, 1, 1], layers.Select(layer => layer.Thickness), 1e-9);
        Near.Absolute([2, 0, 125], layers.Select(layer => layer.NValue!.Value), 1e-9);
        Assert.Equal(["clay", "clay", "sand"], layers.Select(layer => layer.Soil));
    }

    [Theory]
    [InlineData("1 2 3 4", 4, false)]
    [InlineData("0.5 1.5 2.5 3.5", 4, false)]
    [InlineData("1.15 2.15 5.15", 5.65, false)]
    [InlineData("1.8 3 7.4 10.6", 10.6, true)]
    public void ABareDepth_IsATestsOrABase_AndADoubtIsSaid(string depths, double end, bool isInDoubt)
    {
        List<string> warnings = [];
        string rows = string.Join('\n', depths.Split(' ').Select(depth => $"{depth},5"));

        var boring = Read($"depth,n_value\n{rows}", new ReadOptions { Warn = warnings.Add }).Borings[0];

        Near.Absolute([end], [boring.Layers.Sum(layer => layer.Thickness)], 1e-9);
        Assert.Equal(isInDoubt, warnings.Count > 0);
    }

    [Fact]
    public void ACurveAndADittoedAge_GoDownWithTheirSoil()
    {
        var layers = Read("test_depth,soil,age,curve,n_value\n1.15,clay,洪積層,c1,5\n2.15,,〃,,6").Borings[0].Layers;

        Assert.Equal(("洪積層", "c1"), (layers[1].Age, layers[1].Curve));
    }

    [Fact]
    public void OneRefusal_AmongTestsTwoMetresApart_IsNoFirmEnd()
    {
        string log = WriteCsv("b.csv", "test_depth,soil,n_value", "1.15,clay,2", "3.15,,2", "5.15,gravel,50/5");

        Run($"soil-indices --profiles {log}");

        Assert.Equal(["soft"], Table("stations").Texts("boring_end"));
    }

    [Fact]
    public void AShortGap_TakesTheNOfItsOwnSoil_OrTheLower()
    {
        const string Log = "thickness,soil,n_value\n1,fill,\n2,sand,9\n1,sand,\n1,gravel,4\n1,clay,\n2,sand,30";

        var boring = Read(Log).Borings[0];

        Assert.Equal([9, 9, 9, 4, 4, 30], boring.Layers.Select(layer => layer.NValue!.Value));
        Assert.Equal(3, boring.BorrowedMetres);
    }

    [Fact]
    public void HolesOfOneNameAtTwoPlaces_StayApart()
    {
        const string Log = "site,lon,lat,thickness,n_value\nB,139,35,1,2\nB,139,35,2,3\nB,140,35,4,5\nB,140,35,6,7";

        Assert.Equal(["B (1)", "B (2)"], Read(Log).Names);
    }

    [Fact]
    public void BadBorings_AreAllListedAndStopTheRun_OrAreLeftOutOnRequest()
    {
        string borings = WriteCsv(
            "b.csv",
            "site,thickness,soil,n_value",
            "Good,20,sand,9",
            "Typo,5,sand,l2",
            "Odd,5,kryptonite,3",
            "Gap,2,sand,3",
            "Gap,9,clay,",
            "Gap,2,sand,30"
        );

        Refused(
            $"soil-indices --profiles {borings}",
            "row 3 (Typo)",
            "Odd: These soils are not known: kryptonite",
            "Gap: It has no N value from 2 to 11 m",
            "--skip-bad-sites"
        );
        var outcome = Run($"soil-indices --profiles {borings} --skip-bad-sites --soils kryptonite=rock");

        Assert.Equal((2, 2), (outcome["sites"], outcome["skipped_sites"]));
        Says(outcome.Errors, "Left out: Gap");
        Says(File.ReadAllText($"{Out}/skipped_sites.csv"), "Typo,", "Gap,");
    }

    [Fact]
    public void ABadCoordinate_IsTheFaultOfItsBoringAlone()
    {
        var logs = Read("hole,lon,lat,thickness,n_value\nA,139,35,5,2\nB,#REF!,35,5,2\nC,139,350,5,2\nD,140,36,5,2");

        Assert.Equal(["A", "D"], logs.Names);
        Assert.Equal(["B", "C"], logs.BadSites.Select(site => site.Site));
    }

    [Fact]
    public void ABadLogWithVs_IsLeftOutForAnyStep()
    {
        string logs = WriteCsv("p.csv", "site,thickness,vs", "A,5,150", "A,0,400", "B,5,-1", "B,0,400");

        Refused($"transfer-function --profiles {logs}", "row 4 (B)", "--skip-bad-sites");
        Assert.Equal(1, Run($"transfer-function --profiles {logs} --skip-bad-sites")["skipped_sites"]);
    }

    [Fact]
    public void ADamagedTable_IsReadOrRefusedByName()
    {
        const string Log =
            "hole,depth,soil,blows,penetration,water_table\nB1,1.15,clay,3,45,1\nB1,2.15,,50,12,\nB2,1.15,S,5,30,";

        DamagedFile
            .From(new Dictionary<string, byte[]> { ["a.csv"] = System.Text.Encoding.UTF8.GetBytes(Log) })
            .Holds(200, damaged =>
            {
                string path = In($"{Guid.NewGuid()}.csv");
                File.WriteAllBytes(path, damaged.ToBytes());

                if (Record.Exception(() => ProfileReader.Read(new FileSpec(path), new ReadOptions())) is { } error)
                    Says(Assert.IsType<BadInputException>(error).Message, path);
            });
    }

    private LogFile Read(string text, ReadOptions? options = null) =>
        ProfileReader.Read(new FileSpec(Write("a.csv", text)), options ?? new ReadOptions());
}
