using System.Diagnostics;

namespace SiteAmpGeo.Tests;

/// <summary>What happens to a folder of earlier outputs when a run goes wrong.</summary>
public class FaultTests : ProbeSandbox
{
    private readonly string[] earlier;

    public FaultTests()
    {
        Run($"{Probe} {SmallGrid}");
        earlier = Snapshot();
    }

    private static string[] Tool => ["dotnet", Repository.Tool];

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void AnInterrupt_StopsTheRunCleanly(string signal)
    {
        var run = Hanging();
        Exec($"sh -c {$"kill -{signal} {run.Id}"}");
        var outcome = Finish(run);

        Assert.Equal(1, outcome.Code);
        Says(outcome.Errors, "Stopped. Earlier outputs are as they were.");
        Assert.Equal(earlier, Snapshot());
    }

    [Fact]
    public void ASecondRun_IsRefused_AndAKillLeavesTheFolderWholeAndUsable()
    {
        using var run = Hanging();
        var second = Attempt($"{Probe} {SmallGrid}");
        run.Kill();
        run.WaitForExit();

        Assert.Equal(2, second.Code);
        Says(second.Errors, "Another run is writing");
        Assert.Equal(earlier, Snapshot().Where(file => !file.Contains("/.siteamp-")));
        Run($"{Probe} {SmallGrid}");
        Assert.DoesNotContain(Directory.GetFileSystemEntries(Out), path => path.Contains("/.siteamp-"));
    }

    [Fact]
    public void AKillInTheMiddleOfTheSwap_IsUndoneByTheNextRun()
    {
        // As a kill leaves it: every old file moved aside, and one new file in place.
        string[] names = [.. Directory.GetFiles(Out).Select(Path.GetFileName).OfType<string>()];
        Write("out/.siteamp-work/journal", "value.tif\nrun.json");
        Write("out/.siteamp-work/new/run.json", "{}");
        Directory.CreateDirectory(In("out/.siteamp-work/old"));
        Assert.All(names, name => File.Move(In($"out/{name}"), In($"out/.siteamp-work/old/{name}")));
        Write("out/value.tif", "new");

        Assert.Equal(1, Attempt($"{Probe} {SmallGrid} --fault throw").Code);
        Assert.Equal(earlier, Snapshot());
    }

    /// <summary>A limit on the size of files stands in for the disk, and stops the rasters, the GeoPackage or a table first.</summary>
    [Theory]
    [InlineData(2, false)]
    [InlineData(60, false)]
    [InlineData(120, false)]
    [InlineData(2, true)]
    public void AFullDisk_IsNamed(int blocks, bool table)
    {
        string[] job = table ? ["--table", Repository.Sample("chugoku-shikoku/stations.csv")] : SmallGrid;
        var outcome = Finish(
            Start(
                $"sh -c {$"trap '' XFSZ; ulimit -f {blocks}; exec \"$@\""} sh {Tool} {Probe} {job} --out {Out}",
                ("DOTNET_EnableWriteXorExecute", "0")
            )
        );

        Assert.Equal(1, outcome.Code);
        Says(outcome.Errors, "Check that the disk has room");
        Assert.Equal(earlier, Snapshot());
    }

    [Fact]
    public void AReadOnlyFolder_IsNamed()
    {
        string[] asAnyone = Environment.IsPrivilegedProcess
            ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
            : ["env"];
        Exec($"chmod -R a-w {Out}");
        var outcome = Finish(Start($"{asAnyone} {Tool} {Probe} {SmallGrid} --out {Out}"));
        Exec($"chmod -R u+w {Out}");

        Assert.Equal(2, outcome.Code);
        Says(outcome.Errors, $"Nothing can be written in {Out}");
        Assert.Equal(earlier, Snapshot());
    }

    /// <summary>A run that has begun to write. A shell may have started the tests with interrupts ignored.</summary>
    private Process Hanging()
    {
        var run = Start($"env --default-signal=INT {Tool} {Probe} {SmallGrid} --fault hang --out {Out}");
        while (run.StandardOutput.ReadLine() is { } line && line != "hanging") { }

        return run;
    }
}
