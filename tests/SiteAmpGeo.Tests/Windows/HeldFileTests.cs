using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

/// <summary>Earlier outputs that another program has open.</summary>
public class HeldFileTests : OutputFolderSandbox
{
    private static readonly string[] Names = ["a.tif", "b.tif", "figures/c.svg"];

    public HeldFileTests() => WriteOutputs("old", Names);

    [Fact]
    public void HeldFiles_AreNamedBeforeAnythingIsComputed()
    {
        string[] before = Snapshot();

        using (Hold(In("out/b.tif")))
        using (Hold(In("out/figures/c.svg")))
        {
            var error = Assert.Throws<BadInputException>(() => new OutputFolder(Out, []));

            Says(error.Message, "open in QGIS", "b.tif", "c.svg", "Close them");
            Assert.DoesNotContain("a.tif", error.Message);
        }

        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void AFileTakenDuringTheRun_CostsNeitherTheOldOutputsNorTheNew()
    {
        using (var folder = Staged("new", Names))
        using (Hold(In("out/b.tif")))
        {
            var error = Assert.Throws<BadInputException>(folder.Commit);

            Says(error.Message, "during the run: b.tif", Path.Combine(Out, "unplaced", "1"));
        }

        Assert.All(Names, name => Assert.Equal("old", TextOf(name)));
        Assert.All(Names, name => Assert.Equal("new", TextOf($"unplaced/1/{name}")));
        Assert.Equal(["a.tif", "b.tif", "figures", "run.json", "unplaced"], Entries());
    }

    [Fact]
    public void AnEditThatCouldNotBeRead_IsNotReplaced_EvenIfItIsClosedInTime()
    {
        using var folder = Staged("new", Names);
        File.WriteAllText(In("out/a.tif"), "edited");
        using (File.Open(In("out/a.tif"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            folder.KeepEdits(_ => { });

        Assert.Throws<BadInputException>(folder.Commit);

        Assert.Equal("edited", TextOf("a.tif"));
    }

    [Fact]
    public void AReaderThatAllowsIt_AndAHeldFileOfTheUsers_AreNoObstacle()
    {
        using var own = Hold(Write("out/notes.txt", "mine"));
        using var scanner = File.Open(
            In("out/a.tif"),
            FileMode.Open,
            FileAccess.Read,
            FileShare.Read | FileShare.Delete
        );

        WriteOutputs("new", Names);

        Assert.Equal("new", TextOf("a.tif"));
    }

    [Fact]
    public void AReadOnlyOutput_IsReplaced_AndLeavesNothingBehind()
    {
        File.SetAttributes(In("out/a.tif"), FileAttributes.ReadOnly);

        WriteOutputs("new", Names);

        Assert.Equal(["a.tif", "b.tif", "figures", "run.json"], Entries());
    }
}
