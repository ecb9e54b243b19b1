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
        string interrupt = $"kill -{signal} {run.Id}";

        Exec($"sh -c {interrupt}");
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
        Assert.Equal(earlier, Snapshot().Where(file => !IsScratch(file)));

        Run($"{Probe} {SmallGrid}");

        Assert.DoesNotContain(Directory.GetFileSystemEntries(Out), IsScratch);
    }

    [Fact]
    public void AKillInTheMiddleOfTheSwap_IsUndoneByTheNextRun()
    {
        // As a kill leaves it: every old file moved aside, and one new file in place.
        Write("out/.siteamp-work/journal", "value.tif\nrun.json");
        Write("out/.siteamp-work/new/run.json", "{}");
        string aside = In("out/.siteamp-work/old");
        Directory.CreateDirectory(aside);
        foreach (string file in Directory.GetFiles(Out))
            File.Move(file, Path.Combine(aside, Path.GetFileName(file)));
        Write("out/value.tif", "new");

        var outcome = Attempt($"{Probe} {SmallGrid} --fault throw");

        Assert.Equal(1, outcome.Code);
        Assert.Equal(earlier, Snapshot());
    }

    /// <summary>
    /// A limit on the size of files stands in for the disk, and stops the rasters, the GeoPackage or a table first.
    /// </summary>
    [Theory]
    [InlineData(2, false)]
    [InlineData(60, false)]
    [InlineData(120, false)]
    [InlineData(2, true)]
    public void AFullDisk_IsNamed(int blocks, bool table)
    {
        string[] job = table ? ["--table", Repository.Sample("chugoku-shikoku/stations.csv")] : SmallGrid;
        string[] withSmallFiles = ["sh", "-c", $"trap '' XFSZ; ulimit -f {blocks}; exec \"$@\"", "sh"];

        // Otherwise .NET maps its code through a file, and meets the limit before the tool starts.
        var noMappedCode = ("DOTNET_EnableWriteXorExecute", "0");

        var outcome = Finish(Start($"{withSmallFiles} {Tool} {Probe} {job} --out {Out}", noMappedCode));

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

    private static bool IsScratch(string path) => path.Contains("/.siteamp-");

    /// <summary>A run that has begun to write. A shell may have started the tests with interrupts ignored.</summary>
    private Process Hanging()
    {
        var run = Start($"env --default-signal=INT {Tool} {Probe} {SmallGrid} --fault hang --out {Out}");
        run.WaitForLine("hanging");
        return run;
    }
}
