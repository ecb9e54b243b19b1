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
        var hostsVersion = typeof(MathNet.Numerics.Constants).Assembly.GetName().Version!;

        var outcome = Run($"{Probe} {SmallGrid}");

        Assert.Equal("4.15.0.0", (string?)outcome.Json["mathnet"]);
        Assert.Equal(5, hostsVersion.Major);
    }

    [Fact]
    public void AStrangersPlugin_GetsHelpAndJsonFromItsOptions()
    {
        var help = Succeeded(Siteamp($"{Probe} --help"));
        var catalogue = Siteamp($"list --json --plugins {Repository.FaultyPlugin}").Json;

        Says(help.Output, "--fault", "What to do wrong.", "throw-in-tile", "--cell");

        var probe = catalogue["estimators"]!.AsArray().Single(entry => (string?)entry!["name"] == "probe")!;
        var options = probe["options"]!.AsArray().Select(option => $"{option!["name"]} {option["type"]}");
        Assert.Equal(["fault choice", "surface surface", "table table", "band text"], options);
    }

    [Fact]
    public void ABrokenDll_IsNamed_AndTheOthersLoad()
    {
        string plugins = In("plugins");
        Write("plugins/Broken.dll", "not a library");
        File.WriteAllBytes(In("plugins/Cut.dll"), File.ReadAllBytes(Assembly)[..700]);

        var outcome = Run($"{Probe} {SmallGrid} --plugins {plugins}");

        Says(outcome.Errors, "Broken.dll is skipped", "Cut.dll is skipped", "not a readable .NET assembly");
    }

    [Fact]
    public void TwoOfOneName_AreBothNamed()
    {
        File.Copy(Assembly, In("Twin.dll"));

        var outcome = Run($"{Probe} {SmallGrid} --plugins {Folder}");

        Says(outcome.Errors, "Twin.dll is skipped", "FaultyPlugin.dll has one of the same name");
    }

    [Fact]
    public void APluginBuiltOnANewerSdk_IsNamed_AndTheOthersLoad()
    {
        byte[] bytes = File.ReadAllBytes(Assembly);
        bytes[OffsetOfSdkMajorVersion(bytes)] = 99;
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

    /// <summary>A row of an assembly's AssemblyRef table starts with the major version.</summary>
    private static int OffsetOfSdkMajorVersion(byte[] assembly)
    {
        using var image = new PEReader(ImmutableArray.Create(assembly));
        var metadata = image.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference).ToList();
        int row = references.FindIndex(reference => metadata.GetString(reference.Name) == "SiteAmpGeo.Sdk");

        int table = image.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.AssemblyRef);
        return table + row * metadata.GetTableRowSize(TableIndex.AssemblyRef);
    }
}
