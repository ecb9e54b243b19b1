namespace SiteAmpGeo.Tests;

public class ColumnMapTests : Sandbox
{
    private const string Log = "site,thickness,vs\nA,40,200";

    [Fact]
    public void EachTableOfARun_IsRenamed_AndKeepsItsUnits()
    {
        string logs = Write("logs.csv", "Pile,T (ft),Speed (km/s),vs\nP1,200,0.25,999");
        string sites = Write("sites.csv", "Mark,E,N\nP1,135,35");
        const string Names = "site=Pile,thickness_m=T,vs=Speed,site=Mark,lon=E,lat=N";

        var outcome = Run($"soil-indices --profiles {logs} --sites {sites} --columns {Names}");

        var stations = Table("stations");
        Near.Relative([250], stations["avs30"], 1e-12);
        Near.Relative([60.96], stations["log_depth_m"], 1e-12);
        Near.Relative([135], stations["lon"], 1e-9);
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Fact]
    public void AProject_RenamesByASetting()
    {
        Write("logs.csv", "site,thickness,Speed\nA,40,0.2");
        const string Project = """
            version = 1
            columns = ["vs (km/s)=Speed"]
            [[step]]
            id = "soil"
            estimator = "soil-indices"
            profiles = "logs.csv"
            """;

        Run($"run {Write("p.toml", Project)}");

        Near.Relative([200], Table("soil_stations")["avs30"], 1e-12);
    }

    [Theory]
    [InlineData(
        "site,hole,thickness,vs\nP,B1,5,100\nP,B1,5,200\nP,B2,5,300",
        "profiles --columns site=hole",
        "holds: 2"
    )]
    [InlineData("thickness,vs,h\n5,100,2\n5,200,3", "profiles --ignore-columns h", "ignored: h")]
    [InlineData("5,900,100\n5,900,200", "profiles --columns thickness=column_1,vs=column_3", "Vs 100 to 200")]
    [InlineData("T,A,amp\n1,2,x\n2,3,x", "spectra --columns period=T,amplification=A", "from 0.5 to 1 Hz")]
    public void Inspect_TakesTheSameSettings(string text, string options, string finding)
    {
        string file = Write("a.csv", text);

        Says(Succeeded(Siteamp($"inspect {file} --as {options.Split(' ')}")).Output, finding);
    }

    [Fact]
    public void AWordThatDoesNothing_IsNamed()
    {
        string logs = Write("logs.csv", "site,thickness,vs,blows\nA,40,200,3");

        var outcome = Run($"soil-indices --profiles {logs} --columns density=wet,n_vaule=blows --ignore-columns crew");

        Says(outcome.Errors, "density=wet had no effect", "reads a column 'n_vaule'", "the column 'crew'");
    }

    [Fact]
    public void ARenamingWithNoSign_IsRefused() =>
        Refused($"soil-indices --profiles {Write("a.csv", Log)} --columns vs", "ours=yours");

    [Fact]
    public void AnUnknownUnit_IsNotLostInRenaming()
    {
        string logs = Write("a.csv", "H (cubits),vs\n40,200");

        Refused($"soil-indices --profiles {logs} --columns thickness_m=H", "cubits");
    }

    [Fact]
    public void ADampingAmongTheSites_StopsAStepThatTakesProfiles()
    {
        string sites = Write("sites.csv", "site,lon,lat,damping\nA,135,35,0.05");

        Refused($"transfer-function --profiles {Write("a.csv", Log)} --sites {sites}", "looks like a damping");
    }
}
