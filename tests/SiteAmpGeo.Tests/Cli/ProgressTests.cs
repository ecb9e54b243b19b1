using SiteAmpGeo.Cli;

namespace SiteAmpGeo.Tests;

public class ProgressTests : ProbeSandbox
{
    [Fact]
    public void AProgram_IsToldOfEveryStage_FromReadingToWriting_AndNoNamedStageGoesBack()
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        var tool = new Tool(output, errors, CancellationToken.None) { Progress = ProgressStyle.Program };
        string points = Write("quays.csv", "lon,lat\n133,34");

        int code = tool.Run(Split($"{Probe} --fault loop --at {points} --out {Out} --json"));

        Assert.NotNull(Succeeded(new Outcome(code, $"{output}", $"{errors}")).Json["mathnet"]);
        var lines = $"{errors}".Split('\n').Select(line => line.Split(' ', 3));
        var stages = lines
            .Where(words => words[0] == "progress:")
            .ToLookup(words => words[2], words => int.Parse(words[1]));
        string[] expected =
        [
            "reading: quays.csv",
            "probe: going round",
            "probe: evaluating at the points",
            "probe: writing the tables and figures",
            "writing: the report",
        ];
        Assert.Equal(expected, stages.Select(stage => stage.Key).Intersect(expected));
        Assert.Equal([0, 25, 50, 75, 100, 25, 50, 75, 100], stages["probe"]);
        Assert.DoesNotContain("unseen", $"{errors}");

        // Two items, each a loop of five.
        int[] nested = [.. stages["probe: going round"]];
        Assert.Equal(nested.Order(), nested);
        Assert.InRange(nested.Length, 11, 12);
        Assert.Equal(100, nested[^1]);
    }

    [Fact]
    public void ALoopThatStartsAgainUnnamed_IsShownAsAnotherPart()
    {
        var work = new TrackedWork("step", _ => { });

        work.Report(1);
        work.Report(0.99);
        Assert.Equal(("step", 100), (work.Status.Description, work.Status.Percent));

        work.Report(0.25);
        work.Report(double.NaN);
        Assert.Equal(("step, part 2, 25%", 25), (work.Status.Description, work.Status.Percent));
    }

    [Fact]
    public void ALog_GetsAPlainLine_OnlyOnceTheWorkHasTakenAWhile()
    {
        var work = new TrackedWork("kriged", _ => { });
        work.Begin("mapping");
        work.Report(0.4);
        var first = new TaskCompletionSource<string>();
        var log = new Listener(line => first.TrySetResult(line));

        ProgressDisplay.Log(work, log, TimeSpan.FromHours(1)).Dispose();
        Assert.Empty(log.Text);

        using (ProgressDisplay.Log(work, log, TimeSpan.FromMilliseconds(1)))
            SpinWait.SpinUntil(() => first.Task.IsCompleted);
        Assert.Matches(@"^working: kriged: mapping, 40% \(\d+ s\)\n", log.Text);
    }
}
