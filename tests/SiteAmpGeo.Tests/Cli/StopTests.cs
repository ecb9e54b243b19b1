using System.Diagnostics;
using System.IO.Compression;
using SiteAmpGeo.Cli;
using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

/// <summary>A run stops and leaves nothing behind, whatever its plugin does. Nothing here goes by the clock.</summary>
public class StopTests : ProbeSandbox
{
    private const string Stopped = "error: Stopped. Earlier outputs are as they were.";

    private string Temporary => In("tmp");

    [Fact]
    public void APluginThatNeverLooksAtTheToken_IsStoppedFromOutside_EvenByTwoSignals()
    {
        Run($"{Probe} {SmallGrid}");
        string[] files = Snapshot();
        string[] entries = EntriesOf(Out);
        var run = Hanging("deaf", ["--surface", ZippedRaster()]);
        Assert.NotEmpty(Directory.GetDirectories(Temporary));

        Signal(run, "TERM", "INT");
        var outcome = Finish(run);

        AssertStopped(outcome);
        Says(outcome.Errors, "warning: This may take a while.");
        Assert.Equal(files, Snapshot());
        Assert.Equal(entries, EntriesOf(Out));
        Assert.Empty(Directory.GetFileSystemEntries(Temporary));
    }

    [Fact]
    public void TheEndOfInput_StopsARunThatQgisStarted_AndAPluginsOwnThreadWithIt()
    {
        var run = Hanging("leave-a-thread", [], ("SITEAMP_STOP", "stdin"));

        // This closes its input.
        var outcome = Finish(run);

        AssertStopped(outcome);
        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void InProcess_AStopThatAPluginWrapped_IsStillAStop()
    {
        using var stop = new CancellationTokenSource();
        var errors = new Listener(line =>
        {
            if (line.Contains("mapping"))
                stop.CancelAfter(TimeSpan.FromMilliseconds(20));
        });
        var tool = new Tool(TextWriter.Null, errors, stop.Token) { Progress = ProgressStyle.Program };

        int code = tool.Run(Split($"{Probe} {SmallGrid} --fault wrap-the-stop --out {Out}"));

        AssertStopped(new Outcome(code, "", errors.Text));
        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void TheBackstop_WaitsForTheLastAct_AndThenLeavesTheRunAlone()
    {
        var backstop = new Backstop();
        var resource = new Resource();
        bool hasExited = false;
        var outside = new Thread(() => backstop.Abandon(() => hasExited = true));

        using (backstop.Hold(() => resource))
        {
            backstop.Conclude(() =>
            {
                outside.Start();
                SpinWait.SpinUntil(() => outside.ThreadState != System.Threading.ThreadState.Running);
            });
            outside.Join();
            Assert.Equal(0, resource.Disposals);
        }

        Assert.False(hasExited);
        Assert.Equal(1, resource.Disposals);
    }

    [Fact]
    public void TheBackstop_TriesAgainWhereTheRunGotInItsWay_AndNothingIsGivenUpTwice()
    {
        var backstop = new Backstop();
        var resource = new Resource { Failures = 1 };
        int disposalsAtExit = 0;

        using (backstop.Hold(() => resource))
            backstop.Abandon(() => disposalsAtExit = resource.Disposals);

        Assert.Equal(2, disposalsAtExit);
        Assert.Equal(2, resource.Disposals);
    }

    private static string[] EntriesOf(string folder) =>
        [.. Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Order()];

    private static void Signal(Process run, params string[] signals)
    {
        string commands = string.Concat(signals.Select(signal => $"kill -{signal} {run.Id};"));
        Finish(Start($"sh -c {commands}"));
    }

    private static void AssertStopped(Outcome outcome)
    {
        Assert.True(outcome.Code == 1, $"Exit code {outcome.Code}: {outcome.Text}");
        Assert.Equal([Stopped], outcome.Errors.Split('\n').Where(line => line.StartsWith("error")));
    }

    /// <summary>An input that the run must unpack to a scratch folder.</summary>
    private string ZippedRaster()
    {
        using var zip = ZipFile.Open(In("raster.zip"), ZipArchiveMode.Create);
        zip.CreateEntryFromFile(Path.Combine(Out, "value.tif"), "value.tif");
        return In("raster.zip");
    }

    private Process Hanging(string fault, string[] options, params (string, string)[] variables)
    {
        Directory.CreateDirectory(Temporary);

        var run = Start(
            $"dotnet {Repository.Tool} {Probe} {SmallGrid} --fault {fault} {options} --out {Out}",
            [.. variables, ("TMPDIR", Temporary)]
        );
        run.WaitForLine("hanging");
        return run;
    }

    private sealed class Resource : IDisposable
    {
        public int Failures { get; init; }

        public int Disposals { get; private set; }

        public void Dispose()
        {
            Disposals++;
            if (Disposals <= Failures)
                throw new IOException("The folder is not empty.");
        }
    }
}
