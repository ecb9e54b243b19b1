namespace SiteAmpGeo.Tests;

/// <summary>A synthetic town's response, handed on to the steps that map, fit and convolve it.</summary>
public class ResponseChainTests : ResponseSandbox
{
    private const int Sites = 16;
    private const string Levels = "20,100,400";

    private string Town =>
        WriteCsv("town.csv", $"site,lon,lat,{LayerHeader},n_value", Enumerable.Range(0, Sites).SelectMany(LogOf));

    private string Hazard =>
        WriteCsv(
            "hazard.csv",
            "pga (cm/s2),probability,years,reference_ground",
            "20,0.5,50,vs400",
            "100,0.05,50,vs400",
            "400,0.0001,50,vs400"
        );

    [Fact]
    public void Files_GoToKrigingAmplitudeFitAndAmplifiedHazard()
    {
        Respond(motions: 3);
        var runs = Csv.Read(In("eql/runs.csv")).Where("site", "B0").Where("level", "100");
        double[] logs = [.. runs["pga"].Select(pga => Math.Log(pga / 100))];
        var row = Csv.Read(In("eql/factors.csv")).Where("site", "B0").Where("measure", "pga").Where("level", "100");
        Near.Relative([Math.Exp(logs.Average())], row["factor"], 1e-9);
        Near.Relative([MathNet.Numerics.Statistics.Statistics.StandardDeviation(logs)], row["sigma_ln"], 1e-9);
        Near.Relative(row["factor"], Csv.Read(In("eql/stations.csv"))["pga_factor_at_100"][..1], 1e-9);

        Run($"kriging --stations {In("eql/stations.csv")} --value pga_factor_at_100 --cell 500m");
        Run($"amplified-hazard --curves {Hazard} --factors {In("eql/factors.csv")}");
        Assert.Equal(Sites, Table("sites").Rows.Length);

        Run($"amplitude-fit --records {In("eql/records.csv")} --soil-index sn --measure pgv");
        var fit = Run($"amplitude-fit --records {In("eql/records.csv")}");
        Assert.DoesNotContain("warning", fit.Errors);
        Assert.Equal(
            ["pga", "vs400", ""],
            [.. "measure reference_ground mu".Split(' ').SelectMany(Table("fit").Texts)]
        );
    }

    [Fact]
    public void Steps_TakeItByReference()
    {
        Wave(1);
        Wave(2);
        string project = Write(
            "town.toml",
            $"""
            version = 1
            [[step]]
            id = "eql"
            estimator = "equivalent-linear"
            profiles = '{Town}'
            curves = '{Curves}'
            motion = "wave?.csv"
            levels = [{Levels}]
            [[step]]
            id = "soil"
            estimator = "kriging"
            stations = "@eql.stations"
            value = "avs30"
            [[step]]
            id = "fit"
            estimator = "amplitude-fit"
            records = "@eql.records"
            [[step]]
            id = "map"
            estimator = "amplitude-dependent"
            fit = "@fit.fit"
            soil = "@soil.avs30"
            motion = 100
            measure = "pga"
            reference-vs = 400
            [[step]]
            id = "hazard"
            estimator = "amplified-hazard"
            curves = '{Hazard}'
            factors = "@eql.factors"
            """
        );

        var outcome = Run($"run {project}");

        Assert.DoesNotContain("Kanno", outcome.Errors);
        Assert.Equal(Sites, Table("hazard_sites").Rows.Length);
    }

    /// <summary>Each set of three motions must allow for what all thirty give.</summary>
    [Fact]
    [Trait("Size", "Long")]
    public void FitToFewMotions_HasIntervalsThatHold()
    {
        const int Sets = 10;
        Respond(motions: 3 * Sets);
        string[] lines = File.ReadAllLines(In("eql/records.csv"));
        Run($"amplitude-fit --records {In("eql/records.csv")}");
        double[] truth = Table("coefficients")["value"];

        int held = 0;
        foreach (int[] set in Enumerable.Range(1, 3 * Sets).Chunk(3))
        {
            var rows = lines.Where(line => set.Any(seed => line.StartsWith($"wave{seed},", StringComparison.Ordinal)));
            Run($"amplitude-fit --records {WriteCsv("few.csv", lines[0], rows)}");
            var fit = Table("coefficients");
            held += truth.Where((value, i) => fit["lower_95"][i] < value && value < fit["upper_95"][i]).Count();
        }

        Assert.InRange(held, 36, 40);
    }

    [Fact]
    public void FitToOneMotion_SaysWhatItsErrorsLack()
    {
        Respond(motions: 1);

        Says(Run($"amplitude-fit --records {In("eql/records.csv")}").Errors, "one motion", "too small");
    }

    private static string[] LogOf(int site)
    {
        string place = $"B{site},{135 + 0.01 * (site % 4)},{34.5 + 0.01 * (site / 4)}";
        return
        [
            $"{place},{8 + site % 5},{130 + 12 * site},1.7,,soft,{2 + site}",
            $"{place},14,{240 + 8 * site},1.8,,soft,{20 + site}",
            $"{place},0,400,2,0.01,,",
        ];
    }

    private void Respond(int motions)
    {
        for (int seed = 1; seed <= motions; seed++)
            Wave(seed);
        RunInto(
            "eql",
            $"equivalent-linear --profiles {Town} --curves {Curves} --motion {In("wave*.csv")} --levels {Levels}"
        );
    }
}
