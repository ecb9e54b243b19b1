namespace SiteAmpGeo.Tests;

public class ConditionedMotionTests : MethodSandbox
{
    private static readonly SimulatedEarthquake.Site[] Sites = SimulatedEarthquake.Sites(60, seed: 1);
    private static readonly string[] Model = Arguments("--tau 0.2 --phi 0.25 --range 10km");

    [Fact]
    public void RecordsThatAreThePriorAndNoise_EarnNoSkill()
    {
        string stations = Records("pgv,prior", site => $"{site.Prior * Math.Pow(10, 0.3 + site.Noise)},{site.Prior}");

        var run = Run($"conditioned-motion --stations {stations} --value pgv --prior prior");

        Says((string)run.Json["verdict"]!, "little or no skill beyond the prior", "for the prior, shifted");
        Near.Absolute(
            [0.3, 0.3, 0.05, 0.05],
            [run["bias"], run["prior_rmse"], run["prior_scatter"], run["mean_rmse"]],
            0.02
        );
        Assert.Equal("phi, range, nugget", (string)run.Json["fitted"]!);
    }

    [Fact]
    public void TheMap_CoversThePriorsRaster_InItsUnit_AndTendsToItPlusTheBias()
    {
        RunInto("prior", $"ground-motion --mw 6.4 --epicentre 135,35 --depth-km 10 --extent 133,33,137,37 --cell 40km");
        string stations = Records("PGV (m/s)", site => $"{site.Motion / 200}");
        string[] command = Split(
            $"conditioned-motion --stations {stations} --value pgv --prior {In("prior/pgv.tif")} {Model}"
        );

        var run = Run($"{command}");

        var corner = Cells("pgv")[0];
        double prior = double.Parse(Exec($"gdallocationinfo -valonly {In("prior/pgv.tif")} 0 0"));
        Near.Relative(prior * Math.Pow(10, run["bias"]), corner.Value, 1e-4);
        Assert.Equal(2.165 + 2.262 * Math.Log10(corner.Value), Cells("intensity")[0].Value, 1e-4);
        Says(RasterInfo("pgv").ToJsonString(), "cm/s", "surface");
        Says(run.Errors, "in the unit m/s and the prior in cm/s");

        Run($"{command} --max-distance 30km");
        Assert.Equal(double.NaN, Cells("pgv")[0].Value);
    }

    [Fact]
    public void Intensity_TakesAPriorOfPgv_AndIsZonedInJmasClasses()
    {
        Records("intensity", site => $"{2 * Math.Log10(site.Motion) + 1.5}");
        string project = Write(
            "quake.toml",
            """
            version = 1
            cell = "10km"
            [[step]]
            id = "prior"
            estimator = "ground-motion"
            mw = 6.4
            epicentre = [135, 35]
            depth-km = 10
            [[step]]
            id = "map"
            estimator = "conditioned-motion"
            stations = "records.csv"
            value = "intensity"
            prior = "@prior.pgv"
            [[step]]
            id = "class"
            estimator = "zoning"
            surface = "@map.intensity"
            """
        );

        Says(Run($"run {project}").Errors, "turned into JMA intensity", "5 lower");
    }

    [Fact]
    public void APriorNamedAfterTheValue_IsConvertedOnce()
    {
        string stations = Records("pga,pga_prior", site => $"{site.Motion},{site.Prior / 980.665}");
        string[] units = Arguments("--unit cm/s2 --prior-unit g");

        var run = Run($"conditioned-motion --stations {stations} --value pga --prior pga_prior {units} {Model}");

        Assert.Equal(SimulatedEarthquake.Bias, run["bias"], 0.1);
    }

    [Fact]
    public void ABandThatNamesItsUnit_KeepsIt()
    {
        string stations = Records("pga_g,prior (gal)", site => $"{site.Motion / 98.0665},{10 * site.Prior}");

        var run = Run($"conditioned-motion --stations {stations} --value pga_g --prior prior {Model} --at {stations}");

        Near.Relative(Table("points")["input_pga_g"], Table("points")["pga_g"], 1e-9);
        Assert.Equal(SimulatedEarthquake.Bias, run["bias"], 0.1);
    }

    [Theory]
    [InlineData("pga", "prior", 1 / 980.0, "the records are in g against cm/s2")]
    [InlineData("pga", "prior", 1 / 9.8, "in %g against cm/s2")]
    [InlineData("pgv", "prior", 0.01, "in m/s against cm/s")]
    [InlineData("motion", "prior", 9, "PGV against a PGA")]
    [InlineData("pga", "pgv", 1, "are of pga, but the prior is of pgv")]
    [InlineData("intensity_jma", "pga", 0.1, "but the prior is of pga")]
    [InlineData("震度", "pga", 0.1, "but the prior is of pga")]
    [InlineData("motion (gal)", "prior_cm_s", 1, "neither can be turned")]
    public void RecordsInAnotherUnit_AreRefusedWithTheCause(string value, string prior, double factor, string cause)
    {
        string stations = Records($"{value},{prior}", site => $"{factor * site.Motion},{site.Prior}");

        Refused($"conditioned-motion --stations {stations} --value {value} --prior {prior} --transform log10", cause);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("log10")]
    public void Logarithms_AreNamed_OnEitherSide(string transform)
    {
        string stations = Records("a,b", site => $"{Math.Log(site.Motion)},{site.Prior}");
        string[] command = Split($"conditioned-motion --stations {stations} --transform {transform}");

        Refused($"{command} --value a --prior b", "the records are", "in logarithms");
        Refused($"{command} --value b --prior a", "the prior is", "in logarithms");
    }

    [Fact]
    public void SeveralEvents_AreNotPooled()
    {
        string stations = Records("event,pgv", site => $"{(site.Term > 0 ? "one" : "two")},{site.Motion}");
        string[] command = Split($"conditioned-motion --stations {stations} --value pgv {Model}");

        Refused($"{command} --prior 20", "holds 2 earthquakes", "--event");
        Refused($"{command} --prior 20 --event three", "no event 'three'");
        Refused($"{command} --prior 0 --event one", "must be above 0");
        Assert.Equal(Sites.Count(site => site.Term > 0), Run($"{command} --prior 20 --event ONE")["stations"]);
    }

    [Fact]
    public void AWildRecord_IsNamed()
    {
        string stations = Records("pgv,prior", site => $"{site.Motion * (site == Sites[7] ? 100 : 1)},{site.Prior}");

        Says(Run($"conditioned-motion --stations {stations} --value pgv --prior prior").Errors, "far off", "S1-7");
    }

    [Fact]
    public void OverAThousandRecords_StillTendToOneBias()
    {
        var rows = SimulatedEarthquake.Sites(1100, seed: 3).Select(site => $"{site.Head},{site.Motion / site.Prior}");
        string stations = WriteCsv("many.csv", "station,lon,lat,pgv", rows);
        string far = WriteCsv("far.csv", "lon,lat", "132,35", "135,38");

        var run = Run($"conditioned-motion --stations {stations} --value pgv --prior 1 {Model} --error 0.2 --at {far}");

        Near.Absolute([run["bias"], run["bias"]], Table("points")["pgv"].Select(Math.Log10), 0.02);
    }

    private string Records(string header, Func<SimulatedEarthquake.Site, string> cells) =>
        WriteCsv("records.csv", $"station,lon,lat,{header}", Sites.Select(site => $"{site.Head},{cells(site)}"));
}
