using System.Text;
using SiteAmpGeo.Host;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class HazardInputTests : HazardSandbox
{
    private const string Linear = "--soil 400 --preset fujimoto-midorikawa";

    private const string Answer = """
        {"status": "Success", "sim": {"type": "bv", "value": ["0.0", "10.0", "40.0", "300.0"]},
         "prob": {"value": ["1.0", "0.5", "0.03", "0.0"]}, "metaData": {"meshcode": "53394606", "t": "T30"}}
        """;

    private const string Download = """
        # VER. = 1.0
        # EPOCH = 2024-01-01
        # BV, TTL_MTTL, LND_MTTL
          0.0000, 1.000000e+00, 1.000000e+00
         10.0000, 5.000000e-01, 3.000000e-02
         50.0000, 3.000000e-02, 1.000000e-03
        300.0000, 0.000000e+00, 0.000000e+00
        """;

    private const string Mesh =
        $"{Stated}\ncode,poe-0,poe-10,poe-40,poe-300\n53394606,1,0.5,0.03,0\n53394607,1,0.03,0.01,0";

    [Theory]
    [InlineData($"{Stated}|site,level,probability|A,1,0.5|A,2,0.1|A,4,0.2", "row 5 (A): the curve rises, from 0.1")]
    [InlineData($"{Stated}|code,poe-1,poe-2|53394606,0.5,0.1|53394607,0.5,0.6", "row 4 (53394607): the curve rises")]
    [InlineData($"{Stated}|site,level,probability|A,1,50|A,2,10", "row 3 (A): the probability at level 1 is 50")]
    [InlineData($"{Stated}|site,level,annual_rate|A,1,0.5|A,2,0.1", "annual_rate holds rates")]
    [InlineData($"{Stated}|site,level,probability|A,1,0.5|A,1,0.4", "the level 1 comes twice")]
    [InlineData("years,level,probability|30,1,0.5|30,2,0.1", "what unit")]
    [InlineData($"{Stated}|site,poe-1,poe-2,poe-4x|A,0.5,0.1,0.01", "not plainly a level")]
    [InlineData("level (cm/s),probability|1,0.5|2,0.1", "how many years")]
    [InlineData("years,pgv (g),probability|30,1,0.5|30,2,0.1", "no unit of PGV")]
    [InlineData("# vs30_ref=760|years,pgv (cm/s),probability|30,1,0.5|30,2,0.1", "reference ground 'vs760'")]
    [InlineData("# unit=cm/s|code,years,poe-1,poe-2|53394606,30,0.5,0.1|53394607,50,0.5,0.1", "row 4: years differs")]
    [InlineData("# unit=cm/s|code,investigation_time,poe-1,poe-2|53394606,30,1,0|53394607,50,1,0", "time differs")]
    public void FaultyCurves_AreRefusedByName(string lines, string cause) =>
        Refused(
            $"amplified-hazard --curves {WriteLines("c.csv", lines.Split('|'))} {Arguments(Linear)}",
            "c.csv",
            cause
        );

    [Theory]
    [InlineData("level (cm/s),factor,sigma|1,2,0.2", "sigma_ln or sigma_log10")]
    [InlineData("ampcode,PGV,std|A,2,0.2", "head std as sigma_PGV")]
    [InlineData("level,factor|1,2", "does not say its unit")]
    [InlineData("site,level,pgv|A,10,2|A,40,1", "does not say its unit")]
    [InlineData("level (cm/s),factor|1,2|5,-0.1", "row 3: the factor")]
    [InlineData("ampcode,level,PGA|A,0.1,2", "no factors for PGV")]
    [InlineData("#vs30_ref=760|ampcode,level,PGV|A,1,2", "are over 'vs760'")]
    public void FaultyFactors_AreRefusedByName(string lines, string cause) =>
        Refused(
            $"amplified-hazard --curves {PowerLawCurve()} --factors {WriteLines("f.csv", lines.Split('|'))}",
            "f.csv",
            cause
        );

    [Theory]
    [InlineData("--years 50", "never converted")]
    [InlineData("--measure pga", "cannot be taken for PGA")]
    [InlineData("--intensities 6", "either of two classes")]
    [InlineData("--probabilities 3", "3%")]
    public void OptionsThatDoNotFit_AreRefused(string options, string cause) =>
        Refused($"amplified-hazard --curves {PowerLawCurve()} {Arguments($"{Linear} {options}")}", cause);

    [Fact]
    public void JshisAnswersAndDownloads_AreJoined_AndEachServesItsOwnCell()
    {
        Write("jshis/answer.json", Answer);
        Write("jshis/P-Y2024-HZD-AVR-T30-53394607.csv", Download);
        string points = WriteCsv("p.csv", "site,lon,lat", "W,139.826,35.667", "E,139.849,35.674", "out,139.851,35.674");

        var outcome = Run($"amplified-hazard --curves {In("jshis")} {Arguments(Linear)} --at {points}");

        Near.Relative([40, 50], Table("points")["motion_3pct_30y"][..2], 1e-4);
        Says(outcome.Errors, "no hazard at row 4 (out)");
    }

    [Fact]
    public void Ampcodes_OfThePoints_PickTheFactors()
    {
        string factors = Factors("ampcode,PGV", "soft,3", "stiff,1.5");
        string points = WriteCsv("p.csv", "lon,lat,ampcode", "139.83,35.67,stiff", "139.83,35.67,soft");

        Run($"amplified-hazard --curves {Write("mesh.csv", Mesh)} --factors {factors} --at {points}");

        Near.Relative([60, 120], Table("points")["motion_3pct_30y"], 1e-4);
        Refused($"amplified-hazard --curves {In("mesh.csv")} --factors {factors}", "Give one as ampcode");
    }

    [Fact]
    public void FactorsOfSites_AtOneLevel_OverNearlyOneGround_ServeDespiteACell_AndAreFlagged()
    {
        string header = "site,lon,lat,level (cm/s),factor,reference_ground";
        string factors = WriteCsv("f.csv", header, "A,139.83,35.67,1,3,vs400", "B,139.831,35.67,1,1.5,vs410");

        var outcome = Run($"amplified-hazard --curves {Write("mesh.csv", Mesh)} --factors {factors} --cell 1km");

        Near.Relative([120, 60], Table("sites")["motion_3pct_30y"], 1e-4);
        Says(outcome.Errors, "taken as the same", "the levels of");
    }

    [Fact]
    public void SurfaceCurves_ReadBack()
    {
        string curves = Repository.Sample("hazard/bedrock-sites.csv");
        string factors = Repository.Sample("hazard/factors.csv");
        var first = RunInto("first", $"amplified-hazard --curves {curves} --factors {factors}");
        string one = WriteCsv("one.csv", "factor,reference_ground", "1,surface");

        Run($"amplified-hazard --curves {In("first/curves.csv")} --factors {one}");

        Assert.DoesNotContain("warning", first.Text);
        Near.Absolute(
            Csv.Read(In("first/curves.csv"))["probability"].Where(double.IsFinite),
            Table("curves")["probability"],
            1e-9
        );
        Refused($"amplified-hazard --curves {In("first/curves.csv")} {Arguments(Linear)}", "'surface'");
    }

    [Fact]
    public void CurvesAt1km_AreMappedOnTheSoilsCells_AndZonedInJshisClasses()
    {
        string soil = WriteCsv("soil.csv", "code,avs30", "5339460622,200", "5339460711,400", "5339460712,200");
        double soft = Math.Pow(2, 0.852);

        Run($"amplified-hazard --curves {Write("mesh.csv", Mesh)} --soil {soil} --preset fujimoto-midorikawa");

        Near.Relative([40 * soft, 10, 10 * soft], Cells("motion_3pct_30y").Select(cell => cell.Value), 1e-4);
        var zoned = RunInto("zones", $"zoning --surface {Out}/probability_5lower_30y.tif --json");
        Assert.Equal("0.001,0.03,0.06,0.26", (string?)zoned.Json["breaks"]);
    }

    [Theory]
    [InlineData(Mesh)]
    [InlineData("code,2015,2020\n53394606,120,90\n53394607,40,55")]
    [InlineData("code,rate\n53394606,0.1\n5339460711,0.2")]
    public void AnyOtherOption_GetsATableOfMeshCodes_WholeAndAsItIs(string text)
    {
        using var reader = new InputReader();

        var input = reader.Read(ValueKind.Table, new FileSpec(Write("mesh.csv", text)), new ReadOptions());

        Assert.True(input.Place(Places.Frame) is Table { RowCount: 2, Mesh: null, Geometry: null });
    }

    [FactWith(Need.SharedData)]
    public void JshisCurves_OfTwoSpans_AreScaledByALinearFactor()
    {
        string curves = Repository.Shared("hazard/jshis-curves.csv");

        var outcome = Run(
            $"amplified-hazard --curves {curves} --soil 200 --coefficients 0.30103,0,0,0 --levels 100,200"
        );

        var kyoto = Table("curves").Where("site", "KYTH07");
        Near.Relative([0.06668413, 0.004312427], kyoto.Where("years", "30")["probability"], 1e-5);
        Near.Relative(0.006801244, kyoto.Where("years", "50")["probability"][1], 1e-5);
        Says(outcome.Errors, "no curve of 50 years for FKS031");
    }

    [Fact]
    public void DamagedFiles_AreReadOrRefused()
    {
        Dictionary<string, byte[]> originals = new()
        {
            ["answer.json"] = Encoding.UTF8.GetBytes(Answer),
            ["T30-53394607.csv"] = Encoding.UTF8.GetBytes(Download),
            ["mesh.csv"] = Encoding.UTF8.GetBytes(Mesh),
        };

        DamagedFile
            .From(originals)
            .Holds(300, damaged =>
            {
                File.WriteAllBytes(In(damaged.Name), damaged.ToBytes());

                var error = Record.Exception(() => ReadCurves(In(damaged.Name)));

                Assert.True(error is null or BadInputException, $"{error}");
            });
    }

    private static void ReadCurves(string path)
    {
        using var reader = new InputReader();
        var input = reader.Read(ValueKind.Table, new FileSpec(path), new ReadOptions(), byCell: true);
        var table = (Table)input.Place(Places.Frame);
        table.Mesh?.Evaluate(Places.At(139.83, 35.67));
    }
}
