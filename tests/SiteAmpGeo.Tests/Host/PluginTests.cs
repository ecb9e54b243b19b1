using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace SiteAmpGeo.Tests;

public class PluginTests : ProbeSandbox
{
    private static readonly string Assembly = Path.Combine(Repository.FaultyPlugin, "FaultyPlugin.dll");

    [Fact]
    public void APlugin_GetsItsOwnVersionOfALibraryThatTheHostUses()
    {
        Assert.Equal("4.15.0.0", $"{Run($"{Probe} {SmallGrid}").Json["mathnet"]}");
        Assert.Equal(5, typeof(MathNet.Numerics.Constants).Assembly.GetName().Version!.Major);
    }

    [Fact]
    public void AStrangersPlugin_GetsHelpAndJsonFromItsOptions()
    {
        Says(Succeeded(Siteamp($"{Probe} --help")).Output, "--fault", "What to do wrong.", "throw-in-tile", "--cell");

        var probe = Siteamp($"list --json --plugins {Repository.FaultyPlugin}").Json["estimators"]!
            .AsArray()
            .Single(entry => (string?)entry!["name"] == "probe")!;
        Assert.Equal(
            ["fault choice", "surface surface", "table table", "band text"],
            probe["options"]!.AsArray().Select(option => $"{option!["name"]} {option["type"]}")
        );
    }

    [Fact]
    public void ABrokenDll_IsNamed_AndTheOthersLoad()
    {
        Write("plugins/Broken.dll", "not a library");
        File.WriteAllBytes(In("plugins/Cut.dll"), File.ReadAllBytes(Assembly)[..700]);
        Says(
            Run($"{Probe} {SmallGrid} --plugins {In("plugins")}").Errors,
            "Broken.dll is skipped",
            "Cut.dll is skipped",
            "not a readable .NET assembly"
        );
    }

    [Fact]
    public void TwoOfOneName_AreBothNamed()
    {
        File.Copy(Assembly, In("Twin.dll"));
        Says(
            Run($"{Probe} {SmallGrid} --plugins {Folder}").Errors,
            "Twin.dll is skipped",
            "FaultyPlugin.dll has one of the same name"
        );
    }

    [Fact]
    public void APluginBuiltOnANewerSdk_IsNamed_AndTheOthersLoad()
    {
        // A row of the AssemblyRef table starts with the major version.
        byte[] bytes = File.ReadAllBytes(Assembly);
        using (var image = new PEReader(ImmutableArray.Create(bytes)))
        {
            var metadata = image.GetMetadataReader();
            int row = metadata
                .AssemblyReferences.ToList()
                .FindIndex(handle =>
                    metadata.GetString(metadata.GetAssemblyReference(handle).Name) == "SiteAmpGeo.Sdk"
                );
            bytes[
                image.PEHeaders.MetadataStartOffset
                    + metadata.GetTableMetadataOffset(TableIndex.AssemblyRef)
                    + row * metadata.GetTableRowSize(TableIndex.AssemblyRef)
            ] = 99;
        }

        File.WriteAllBytes(In("Future.dll"), bytes);
        var outcome = Succeeded(Siteamp($"list --plugins {Folder}"));
        Says(outcome.Errors, "Future.dll is skipped", "Sdk 99.", "newer");
        Says(outcome.Output, "kriging");
    }

    [Theory]
    [InlineData("throw", 1, "FaultyPlugin.dll) failed: Failed at once.")]
    [InlineData("throw-in-tile", 1, "FaultyPlugin.dll) failed: Failed in a tile.")]
    [InlineData("wrong-length", 1, "must give 1 array of 6 values")]
    [InlineData("not-a-number", 2, "no value in any cell")]
    public void AFaultyPlugin_LeavesEarlierOutputsWhole(string fault, int code, string message)
    {
        Run($"{Probe} {SmallGrid}");
        var before = Snapshot();

        var outcome = Attempt($"{Probe} {SmallGrid} --fault {fault}");
        Assert.Equal(code, outcome.Code);
        Says(outcome.Errors, message);
        Assert.Equal(before, Snapshot());
    }
}
