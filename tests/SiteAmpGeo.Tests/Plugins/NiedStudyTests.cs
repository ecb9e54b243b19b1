using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

public class NiedStudyTests : MethodSandbox
{
    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void TheStudy_BeatsMorikawaAndFujiwarasSiteTerms()
    {
        var stations = Csv.Read(Repository.Shared("site-terms/nied-amplification.csv"));

        Run($"run {Repository.At("studies/nied-amplification.toml")} --data {Repository.Shared("site-terms")}");

        Assert.Equal(0.264, LeaveOneOutOfMean(stations["term_0.3s"]), 0.0005);
        Assert.Equal(0.219, LeaveOneOutOfMean(stations["term_1s"]), 0.0005);
        var summary = JsonNode.Parse(File.ReadAllText(In("out/run.json")))!["steps"]![0]!["summary"]!;
        Assert.InRange((double)summary["site_0.3s_loo_rmse"]!, 0, 0.233);
        Assert.InRange((double)summary["site_1s_loo_rmse"]!, 0, 0.186);
    }

    /// <summary>The RMSE of each value against the mean of the others.</summary>
    private static double LeaveOneOutOfMean(double[] values)
    {
        double sum = values.Sum();
        return Math.Sqrt(values.Average(value => Math.Pow(value - (sum - value) / (values.Length - 1), 2)));
    }
}
