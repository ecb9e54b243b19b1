namespace SiteAmpGeo.Tests;

/// <summary>A map of site-spectrum warns of all that a site would.</summary>
public class AmplificationMapTests : Sandbox
{
    private static readonly string[] SmallMap = "--cell jis:1km --extent 134.5,34.05,134.525,34.06".Split(' ');

    [Fact]
    public void APeakBeyondTheBand_IsWarnedOf() =>
        Says(Run($"site-spectrum {Model(metres: 4, vs: 200, baseVs: 3000)} {SmallMap}").Errors, "fp is that end");

    [Fact]
    public void MissingBedrock_DoesNotHideAHeldX() =>
        Says(
            Run($"site-spectrum {Model(metres: 200, vs: 200, baseVs: 600)} {SmallMap}").Errors,
            "ends above seismic bedrock",
            "fp is under 0.3 Hz"
        );

    [Fact]
    public void AFarSlide_IsWarnedOf() =>
        Says(
            Run($"site-spectrum {Model(metres: 25, vs: 200, baseVs: 3000)} --microtremor-fp 0.5 {SmallMap}").Errors,
            "over an octave"
        );

    [Fact]
    public void TooManyFrequencies_AreRefusedOnAGrid_AndWarnedOfAtPoints()
    {
        string[] many = [.. Model(metres: 25, vs: 200, baseVs: 3000), "--frequencies", "0.2:10:33", "--band", "0.3,1"];
        Refused($"site-spectrum {many} {SmallMap}", "a band in their place");

        var outcome = Run($"site-spectrum {many} --at {Write("at.csv", "site,lon,lat\nQ,134.51,34.055")}");
        Says(outcome.Errors, "there is no amp_*hz");
    }

    /// <summary>The options for one level layer on a half-space.</summary>
    private string[] Model(double metres, double vs, double baseVs)
    {
        Exec($"gdal_create -q -outsize 2 2 -burn {metres} -a_srs EPSG:6668 -a_ullr 134 35 135 34 {In("base.tif")}");
        string model = Write("model.csv", $"vs,density,base_depth\n{vs},1.8,base.tif\n{baseVs},2.2,");
        return ["--profiles", model, "--alf", "2", "--ra", "1.8"];
    }
}
