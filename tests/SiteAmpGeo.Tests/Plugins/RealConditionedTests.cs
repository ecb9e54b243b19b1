using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

public class RealConditionedTests : MethodSandbox
{
    [TheoryWith(Need.SharedData)]
    [InlineData("kanno", 0.242, 0.1753)]
    [InlineData("si-midorikawa", 0.292, 0.1749)]
    [InlineData("morikawa-fujiwara", 0.350, 0.1747)]
    public void KumamotosPgv_FromItsFault_IsAsTheManualSays(string model, double prior, double conditioned)
    {
        string flatfile = Repository.Shared("flatfiles/shakemap-japan.csv");
        string fault = Repository.Shared("ruptures/kumamoto-2016.json");
        RunInto("prior", $"ground-motion --model {model} --mw 7 --type crustal --fault {fault} --at {flatfile}");

        var run = Run(
            $@"conditioned-motion --stations {In("prior/points.csv")} --event Kumamoto2016 --value input_pgv --prior pgv
            --max-distance 5km"
        );

        Assert.Equal(346, run["stations"]);
        Near.Absolute([prior], [run["prior_rmse"]], 0.001);
        Near.Absolute([conditioned], [run["loo_rmse"]], 0.0001);
        Assert.Equal(0.93, run["coverage_95"], 0.01);
        Says(run.Errors, "far off", "OIT009");
    }

    /// <summary>By SciPy, two exponential structures give 0.2138, and one gives 0.2166.</summary>
    [FactWith(Need.SharedData)]
    public void IburisPgv_VariesOnTwoScales()
    {
        string flatfile = Repository.Shared("flatfiles/shakemap-japan.csv");
        string fault = Repository.Shared("ruptures/iburi-2018.xml");
        RunInto("prior", $"ground-motion --type crustal --fault {fault} --at {flatfile}");

        var run = Run(
            $@"conditioned-motion --stations {In("prior/points.csv")} --event HokkaidoEasternIburi2018
            --value input_pgv --prior pgv --max-distance 5km"
        );

        Assert.Equal(0.2138, run["loo_rmse"], 0.0003);
        Assert.InRange(run["second_range"], 0, run["range"] / 5);
    }

    [FactWith(Need.SharedData)]
    public void ShakeMapsLists_AreConverted_OrRefusedWithTheCause()
    {
        string[] command = Split(
            $@"conditioned-motion --prior {In("prior/pga.tif")} --tau 0.2 --phi 0.3 --range 10km --cell 50km --stations"
        );
        string yamagata = Repository.Shared("stations/yamagata-2019-shakemap.json");
        string kumamoto = Repository.Shared("stations/kumamoto-2016-nied.csv");
        void Predict(string source) => RunInto("prior", $"ground-motion --measure pga --cell 20km {Arguments(source)}");

        Predict("--mw 6.4 --epicentre 139.477,38.639 --depth-km 12 --extent 136,34,144,43");
        var run = Run($"{command} {yamagata} --value pga");
        Assert.Equal(258, run["stations"]);
        Assert.InRange(run["bias"], 0, 0.4);
        Says(run.Errors, "3 rows left out", "felt reports", "The map is in cm/s2");
        Refused($"{command} {yamagata} --value intensity", "mercalli");

        Predict("--mw 7 --epicentre 130.75,32.79 --depth-km 10 --extent 129,31,133,35");
        Refused($"{command} {kumamoto} --value PGA_VALUE", "in g against cm/s2", "--unit");
        Assert.InRange(Run($"{command} {kumamoto} --value PGA_VALUE --unit g")["bias"], -0.3, 0.3);
    }

    /// <summary>Large is Mj 6.0 or more. The priors and the terms are of 2003 to 2017.</summary>
    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void JmasLargeEventsOf2018_AreAsTheManualSays()
    {
        RunOnce(Repository.At("tests/studies/jma-2018.toml"));
        var test = Table("site_test");
        string[] large =
        [
            .. test.Texts("event").Zip(test["mj"]).Where(row => row.Second >= 6).Select(row => row.First).Distinct(),
        ];
        string[] terms = Split($"--station-terms {Out}/site_stations.csv --site-map {Out}/site_term.tif");
        JsonNode Condition(string quake, string[] options) =>
            RunInto(
                "quake",
                $@"conditioned-motion --stations {Out}/site_test.csv --event {quake} --value intensity {options}
                --max-distance 5km --json"
            ).Json;

        var plain = Array.ConvertAll(large, quake => Condition(quake, ["--prior", "without_site"]));
        var sited = Array.ConvertAll(large, quake => Condition(quake, ["--prior", "without_site", .. terms]));
        string[] source = Arguments("--mw 5.5 --epicentre 135.62,34.84 --depth-km 13");
        RunInto("prior", $"ground-motion {source} --extent 132,33,138.5,37 --cell 4km");
        var osaka = Condition("s62500", ["--prior", In("prior/pgv.tif"), .. terms]);

        Assert.Equal(2711, Total(plain, _ => 1));
        Near.Absolute([0.511, 0.406], [Rms(plain, "prior_scatter"), Rms(plain, "loo_rmse")], 0.003);
        Near.Absolute([0.409, 0.258], [Rms(sited, "loo_rmse"), Rms(sited, "loo_rmse_own_term")], 0.003);
        Near.Absolute(
            [0.94, 0.93, 0.95],
            [Mean(plain, "coverage_95"), Mean(sited, "coverage_95"), Mean(sited, "coverage_95_own_term")],
            0.01
        );
        Near.Absolute(
            [0.560, 0.403, 0.289],
            [Rms([osaka], "prior_scatter"), Rms([osaka], "loo_rmse"), Rms([osaka], "loo_rmse_own_term")],
            0.003
        );
    }

    /// <summary>Over the stations of all the runs.</summary>
    private static double Total(JsonNode[] runs, Func<JsonNode, double> of) =>
        runs.Sum(run => (double)run["stations"]! * of(run));

    private static double Mean(JsonNode[] runs, string key) =>
        Total(runs, run => (double)run[key]!) / Total(runs, _ => 1);

    private static double Rms(JsonNode[] runs, string key) =>
        Math.Sqrt(Total(runs, run => Math.Pow((double)run[key]!, 2)) / Total(runs, _ => 1));
}
