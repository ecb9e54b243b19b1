using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

public class MixedModelTests : Sandbox
{
    [TheoryWith(Need.R)]
    [InlineData("event", "ml")]
    [InlineData("event,station", "reml")]
    [InlineData("event,event:sector", "ml")]
    [InlineData("event,event:sector,station", "reml")]
    public void NestedAndCrossedTerms_MatchLme4(string groups, string likelihood)
    {
        var random = new Random(5);
        double[] events = random.Many(12, -0.4, 0.4),
            sectors = random.Many(48, -0.3, 0.3),
            stations = random.Many(70, -0.5, 0.5);
        var rows = Enumerable
            .Range(0, 500)
            .Select(_ => (E: random.Next(12), K: random.Next(4), S: random.Next(70), X: random.Between(10, 300)))
            .Select(r =>
                $"e{r.E},k{r.K},s{r.S},{r.X},{2 - 0.004 * r.X + events[r.E] + sectors[4 * r.E + r.K] + stations[r.S] + 0.2 * random.Normal()}"
            );
        string table = Write("t.csv", string.Join('\n', rows.Prepend("event,sector,station,km,y")));

        var outcome = Run(
            $"mixed-model --table {table} --response y --fixed km --groups {groups} --likelihood {likelihood}"
        );
        var lme4 = Csv.Parse(
            Exec(
                $"Rscript tests/peers/lme4.R {table} {$"y ~ km + {string.Join('+', groups.Split(',').Select(group => $"(1|{group})"))}"} {likelihood == "reml"}"
            )
        );
        double[] Theirs(string name) => lme4.Where("name", name)["value"];

        Near.Absolute(
            [Theirs("criterion")[0], Theirs("sigma_Residual")[0]],
            [outcome["criterion"], outcome["sigma_residual"]],
            1e-6
        );
        Near.Absolute(
            groups.Split(',').Select(group => Theirs($"sigma_{group}")[0]),
            groups.Split(',').Select(group => outcome[$"sigma_{group}"]),
            1e-5
        );
        Assert.All(new[] { "coefficient", "standard_error" }, column =>
            Near.Relative(Theirs(column), Table("coefficients")[column], 1e-4)
        );
        Assert.All(new[] { "term", "term_sd" }, column =>
            Near.Absolute(
                Table("terms").Rows.Select(row => Theirs($"{column} {row[0]} {row[1]}")[0]),
                Table("terms")[column],
                1e-5
            )
        );
    }

    [FactWith(Need.SharedData)]
    public void RealKnetRecords_GiveLme4sCrossedFit()
    {
        var rows = File.ReadLines(Repository.Shared("flatfiles/knet-pga.dat"))
            .Skip(1)
            .Select(line => line.Split(' '))
            .Select(cells => (Cells: cells, R: double.Hypot(double.Parse(cells[4]), double.Parse(cells[10]))))
            .Select(row =>
                $"{row.Cells[0]},{row.Cells[8]},{Math.Log10(row.R)},{row.R},{row.Cells[10]},{row.Cells[7]},{row.Cells[1]}"
            );
        var outcome = Run(
            $"mixed-model --table {Write("t.csv", string.Join('\n', rows.Prepend("y,mag,log_r,r,depth,event,station")))} --response y --fixed mag,log_r,r,depth --groups event,station"
        );

        Near.Relative(
            [2.355658, 0.665920, -2.553599, 3.583221e-5, 3.626419e-3],
            Table("coefficients")["coefficient"],
            1e-4
        );
        Near.Absolute(
            [0.155920, 0.245823, 0.255909, 2342.565072],
            [outcome["sigma_event"], outcome["sigma_station"], outcome["sigma_residual"], outcome["criterion"]],
            1e-5
        );
    }

    [Fact]
    public void ABalancedDesign_FollowsTheAnalysisOfVariance()
    {
        // The groups' means are 2, 6 and 10. The mean square is 2 within them and 32 between, so their variance is (32 - 2) / 2.
        var fit = OneWay(1, 3, 5, 7, 9, 11);
        var last = fit.Terms[0].Effects["2"];
        Near.Absolute(
            [6, Math.Sqrt(2), Math.Sqrt(15), 4 * 15 / 16.0, 4, 1],
            [fit.Coefficients[0], fit.Sigma, fit.Terms[0].Sigma, last.Value, last.Unshrunk, last.UnshrunkDeviation],
            1e-5
        );
    }

    [Fact]
    public void GroupsThatDifferTooLittle_GetExactlyZero()
    {
        var term = OneWay(1, 5, 2, 4, 0, 6.6).Terms[0];
        Assert.Equal((0, 0, 0), (term.Sigma, term.Effects["2"].Value, term.Effects["2"].Deviation));
        Assert.Equal(0.2, term.Effects["2"].Unshrunk, 1e-5);
    }

    [Fact]
    public void AFixedTermThatRepeatsAnother_IsRefused() =>
        Refused(
            $"mixed-model --table {Write("t.csv", "y,a,b,g\n1,1,2,x\n2,2,4,x\n4,3,6,y\n3,4,8,y\n7,5,10,y\n8,6,12,x")} --response y --fixed a,b --groups g",
            "follows from the others"
        );

    private static MixedFit OneWay(params double[] pairs) =>
        new MixedModel(pairs, [pairs.Select(_ => 1.0)], [pairs.Select((_, i) => $"{i / 2}")]).Fit(Likelihood.Reml);
}
