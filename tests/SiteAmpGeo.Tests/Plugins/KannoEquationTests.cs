namespace SiteAmpGeo.Tests;

/// <summary>Expected motions are Kanno's equations for PGV on AVS30 400 ground, written out again.</summary>
public class KannoEquationTests : MethodSandbox
{
    private const string Megathrust =
        "--mw 8.2 --fault-start 135.2,33.0 --strike 250 --dip 15 --length-km 200 --top-km 10";

    private const string Point = "--mw 6 --epicentre 134.15,33.3";

    private static readonly double SiteTerm = -0.7057 * Math.Log10(400) + 1.765;

    private string Muroto => Write("muroto.csv", "site,lon,lat\nmuroto,134.15,33.3");

    [Theory]
    [InlineData(150)]
    [InlineData(160)]
    [InlineData(220)]
    public void AnInterfaceFault_TakesTheShallowEquation_HoweverWide(int widthKm)
    {
        var outcome = Scenario($"{Megathrust} --width-km {widthKm} --type interplate");
        var points = Table("points");

        Near.Relative(Shallow(8.2, points["distance_km"][0]), points["pgv"][0], 1e-9);
        Assert.Equal(100, points["pgv"][0], 0.5);
        Assert.Equal(0.321, points["pgv_sd"][0]);
        Assert.Equal("shallow", (string?)outcome.Json["equation"]);
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Fact]
    public void ASlabFault_TakesTheDeepEquation_AndWarnsNearTheSource()
    {
        var outcome = Scenario($"{Megathrust} --width-km 150 --type intraplate");
        var points = Table("points");

        Near.Relative(Deep(8.2, points["distance_km"][0]), points["pgv"][0], 1e-9);
        Says(outcome.Errors, "does not saturate");
    }

    [Theory]
    [InlineData($"{Megathrust} --width-km 150", "shallow", "across the 30 km")]
    [InlineData($"{Point} --depth-km 45", "deep", "an interplate earthquake there takes the shallow one")]
    [InlineData($"{Point} --depth-km 45 --type interplate", "shallow", "may understate")]
    [InlineData($"{Point} --depth-km 10 --type intraplate", "deep", "for an inland fault, give crustal")]
    public void ADoubtfulChoice_IsWarnedOf(string source, string equation, string warning)
    {
        var outcome = Scenario(source);
        Assert.Equal(equation, (string?)outcome.Json["equation"]);
        Says(outcome.Errors, warning);
    }

    [Theory]
    [InlineData($"{Megathrust} --width-km 60", "shallow")]
    [InlineData($"{Point} --depth-km 90", "deep")]
    public void AnUntypedSourceOfPlainDepth_NeedsNoWarning(string source, string equation)
    {
        var outcome = Scenario(source);
        Assert.Equal(equation, (string?)outcome.Json["equation"]);
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Theory]
    [InlineData($"{Megathrust} --width-km 160", "Give type")]
    [InlineData($"{Point} --depth-km 0 --type intraplate", "infinite")]
    public void ASourceWithNoSafeEquation_IsRefused(string source, string cause) =>
        Refused($"ground-motion {Arguments(source)} --at {Muroto}", cause);

    [Fact]
    public void SiAndMidorikawasPga_SaysThatItIsNotOnTheGroundAskedFor()
    {
        string model = "--model si-midorikawa --type crustal --measure pga --reference-vs 600";
        Says(Scenario($"{Point} --depth-km 10 {model}").Errors, "average ground");
    }

    [Theory]
    [InlineData("Inter-plate", 45, false, "")]
    [InlineData("intraslab", 20, true, "")]
    [InlineData("", 45, true, "")]
    [InlineData("outer rise", 20, false, "outer rise, which is no type")]
    [InlineData("slab", 200, true, "covers depths to 180 km")]
    public void AFlatfilesTypes_ChooseForEachEvent(string type, double depthKm, bool isDeep, string warning)
    {
        var outcome = Run($"region-sector --flatfile {Flatfile(type, depthKm, ruptureKm: 80)}");

        double expected = isDeep ? Deep(6, 80) : Shallow(6, 80);
        Near.Relative(expected, Table("records").Where("event", "A")["sr0"][0], 1e-9);
        Assert.Equal([isDeep ? "deep" : "shallow", "shallow"], Table("records").Texts("equation")[..2]);
        Says(outcome.Errors, warning);
    }

    [Theory]
    [InlineData(25, "does not saturate")]
    [InlineData(460, "covers distances to 450 km")]
    public void AFlatfilesDistancesBeyondKannos_AreWarnedOf(double ruptureKm, string warning) =>
        Says(Run($"region-sector --flatfile {Flatfile("slab", 35, ruptureKm)}").Errors, warning);

    private static double Shallow(double mw, double km) =>
        Math.Pow(10, 0.702 * mw - 0.000925 * km - 1.93 + SiteTerm) / (km + 0.00217 * Math.Pow(10, mw / 2));

    private static double Deep(double mw, double km) => Math.Pow(10, 0.552 * mw - 0.00324 * km - 0.571 + SiteTerm) / km;

    private Outcome Scenario(string source) => Run($"ground-motion {Arguments(source)} --at {Muroto}");

    /// <summary>The event A as described, and a crustal one, B.</summary>
    private string Flatfile(string type, double depthKm, double ruptureKm)
    {
        List<string> rows = ["event,event_type,mw,depth_km,station,repi_km,rrup_km,avs30,pgv"];
        for (int i = 0; i < 6; i++)
        {
            rows.Add($"A,{type},6,{depthKm},S{i},20,{ruptureKm},{320 + 30 * i},{1 + i % 3}");
            rows.Add($"B,crustal,6,10,S{i},70,71,{320 + 30 * i},{1 + i % 2}");
        }

        return WriteLines("flatfile.csv", rows);
    }
}
