using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

public class MixedModelTests : MethodSandbox
{
    [TheoryWith(Need.R)]
    [InlineData("event", "ml")]
    [InlineData("event,station", "reml")]
    [InlineData("event,event:sector", "ml")]
    [InlineData("event,event:sector,station", "reml")]
    [InlineData("event,event:sector,station,station:sector", "ml")]
    public void NestedAndCrossedTerms_MatchLme4(string groups, string likelihood)
    {
        string table = Simulate();
        string[] groupNames = groups.Split(',');
        string formula = "y ~ km + " + string.Join('+', groupNames.Select(group => $"(1|{group})"));
        bool isReml = likelihood == "reml";

        var outcome = Run(
            $"mixed-model --table {table} --response y --fixed km --groups {groups} --likelihood {likelihood}"
        );
        var lme4 = Csv.Parse(Exec($"Rscript tests/peers/lme4.R {table} {formula} {isReml}"));

        double[] Theirs(string name) => lme4.Where("name", name)["value"];
        Assert.Equal(Theirs("criterion")[0], outcome["criterion"], 1e-6);
        Assert.Equal(Theirs("sigma_Residual")[0], outcome["sigma_residual"], 1e-6);
        foreach (string group in groupNames)
            Assert.Equal(Theirs($"sigma_{group}")[0], outcome[$"sigma_{group}"], 1e-5);

        var coefficients = Table("coefficients");
        Near.Relative(Theirs("coefficient"), coefficients["coefficient"], 1e-4);
        Near.Relative(Theirs("standard_error"), coefficients["standard_error"], 1e-4);

        var terms = Table("terms");
        var groupsAndLevels = terms.Rows.Select(row => $"{row[0]} {row[1]}");
        Near.Absolute(groupsAndLevels.Select(level => Theirs($"term {level}")[0]), terms["term"], 1e-5);
        Near.Absolute(groupsAndLevels.Select(level => Theirs($"term_sd {level}")[0]), terms["term_sd"], 1e-5);
    }

    [FactWith(Need.SharedData)]
    public void RealKnetRecords_GiveLme4sCrossedFit()
    {
        string[] records = File.ReadAllLines(Repository.Shared("flatfiles/knet-pga.dat"))[1..];
        string table = WriteCsv("t.csv", "y,mag,log_r,r,depth,event,station", records.Select(KnetRow));
        double[] coefficients = [2.355658, 0.665920, -2.553599, 3.583221e-5, 3.626419e-3];

        var outcome = Run($"mixed-model --table {table} --response y --fixed mag,log_r,r,depth --groups event,station");

        Assert.Equal(8156, records.Length);
        Near.Relative(coefficients, Table("coefficients")["coefficient"], 1e-4);
        Assert.Equal(0.155920, outcome["sigma_event"], 1e-5);
        Assert.Equal(0.245823, outcome["sigma_station"], 1e-5);
        Assert.Equal(0.255909, outcome["sigma_residual"], 1e-5);
        Assert.Equal(2342.565072, outcome["criterion"], 1e-5);
    }

    [Fact]
    public void ABalancedDesign_FollowsTheAnalysisOfVariance()
    {
        // The groups' means are 2, 6 and 10.
        // The mean square is 2 within them and 32 between, so their variance is (32 - 2) / 2.
        var fit = FitGroupsOfTwo(1, 3, 5, 7, 9, 11);

        var last = fit.Terms[0].Effects["2"];
        Assert.Equal(6, fit.Coefficients[0], 1e-5);
        Assert.Equal(Math.Sqrt(2), fit.Sigma, 1e-5);
        Assert.Equal(Math.Sqrt(15), fit.Terms[0].Sigma, 1e-5);
        Assert.Equal(4 * 15 / 16.0, last.Value, 1e-5);
        Assert.Equal(4, last.Unshrunk, 1e-5);
        Assert.Equal(1, last.UnshrunkDeviation, 1e-5);
    }

    [Fact]
    public void GroupsThatDifferTooLittle_GetExactlyZero()
    {
        var term = FitGroupsOfTwo(1, 5, 2, 4, 0, 6.6).Terms[0];

        var last = term.Effects["2"];
        Assert.Equal(0, term.Sigma);
        Assert.Equal(0, last.Value);
        Assert.Equal(0, last.Deviation);
        Assert.Equal(0.2, last.Unshrunk, 1e-5);
    }

    [Fact]
    public void AFixedTermThatRepeatsAnother_IsRefused()
    {
        string[] rows = ["1,1,2,x", "2,2,4,x", "4,3,6,y", "3,4,8,y", "7,5,10,y", "8,6,12,x"];
        string table = WriteCsv("t.csv", "y,a,b,g", rows);

        Refused($"mixed-model --table {table} --response y --fixed a,b --groups g", "follows from the others");
    }

    [Fact]
    public void TwoGroupsThatSortTheRowsAlike_AreNamed()
    {
        string table = WriteCsv("t.csv", "y,g,h", "1,a,x", "3,a,x", "5,b,y", "7,b,y", "9,c,z", "11,c,z");

        var outcome = Run($"mixed-model --table {table} --response y --groups g,h");

        Says(outcome.Errors, "g and h sort the rows alike");
        Assert.Equal(Math.Sqrt(15), double.Hypot(outcome["sigma_g"], outcome["sigma_h"]), 1e-5);
    }

    [Fact]
    public void AResponseThatIsConstantWithinItsGroups_IsNamed()
    {
        string table = WriteCsv("t.csv", "y,g", "1,a", "1,a", "5,b", "5,b", "8,c", "8,c");

        var outcome = Run($"mixed-model --table {table} --response y --groups g");

        Says(outcome.Errors, "the groups leave next to nothing of y");
    }

    [Fact]
    public void AFixedTermFarFromZero_GivesTheSameFitAsOneAboutZero()
    {
        var random = new Random(2);
        double[] x = random.Many(60, -1, 1);
        double[] y = [.. x.Select((value, i) => value + 30 * Math.Sin(i / 10) + random.Normal())];
        MixedFit FitWith(double shift) =>
            new MixedModel(
                y,
                [x.Select(_ => 1.0), x.Select(value => value + shift)],
                [x.Select((_, i) => $"{i / 10}")]
            ).Fit(Likelihood.Reml);

        var centred = FitWith(0);
        var shifted = FitWith(10_000);

        Assert.Equal(centred.Terms[0].Sigma, shifted.Terms[0].Sigma, 1e-6);
        Assert.Equal(centred.StandardErrors[1], shifted.StandardErrors[1], 1e-8);
    }

    private static MixedFit FitGroupsOfTwo(params double[] values)
    {
        var intercept = values.Select(_ => 1.0);
        var groups = values.Select((_, i) => $"{i / 2}");
        return new MixedModel(values, [intercept], [groups]).Fit(Likelihood.Reml);
    }

    private static string KnetRow(string record)
    {
        string[] cells = record.Split(' ');
        string logPga = cells[0];
        string station = cells[1];
        double epicentralKm = double.Parse(cells[4]);
        string quake = cells[7];
        string magnitude = cells[8];
        string depthKm = cells[10];

        double km = double.Hypot(epicentralKm, double.Parse(depthKm));
        return $"{logPga},{magnitude},{Math.Log10(km)},{km},{depthKm},{quake},{station}";
    }

    /// <summary>500 records of 12 events with 4 sectors each, at 70 stations.</summary>
    private string Simulate()
    {
        var random = new Random(5);
        double[] eventTerms = random.Many(12, -0.4, 0.4);
        double[] sectorTerms = random.Many(48, -0.3, 0.3);
        double[] stationTerms = random.Many(70, -0.5, 0.5);

        List<string> rows = [];
        for (int i = 0; i < 500; i++)
        {
            int quake = random.Next(12);
            int sector = random.Next(4);
            int station = random.Next(70);
            double km = random.Between(10, 300);
            double mean = 2 - 0.004 * km + eventTerms[quake] + sectorTerms[4 * quake + sector] + stationTerms[station];
            double y = mean + 0.2 * random.Normal();
            rows.Add($"e{quake},k{sector},s{station},{km},{y}");
        }

        return WriteCsv("t.csv", "event,sector,station,km,y", rows);
    }
}
