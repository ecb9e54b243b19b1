using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SiteAmpGeo.Tests;

public class ArchitectureTests
{
    private static readonly string ToolFolder = Path.GetDirectoryName(Repository.Tool)!;
    private static readonly string[] Pure = ["SiteAmpGeo.Sdk", "SiteAmpGeo.Geostatistics", "SiteAmpGeo.Seismology"];

    public static TheoryData<string> Plugins =>
        [.. Directory.GetDirectories(Repository.At("plugins")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Plugins))]
    public void Plugin_UsesOnlyTheSdkAndPureLibraries_AndOpensNoFile(string name)
    {
        var references = ReferencesOf($"plugins/SiteAmpGeo.{name}.dll");

        Assert.Contains("SiteAmpGeo.Sdk", references.OurAssemblies);
        Assert.Empty(references.OurAssemblies.Except(Pure));
        Assert.Empty(references.Types.Intersect(["File", "FileStream", "Directory", "Console"]));
    }

    [Theory]
    [InlineData("siteamp.dll")]
    [InlineData("SiteAmpGeo.Host.dll")]
    [InlineData("SiteAmpGeo.IO.dll")]
    public void Host_ReferencesNoPlugin(string file)
    {
        string[] allowed = [.. Pure, "SiteAmpGeo.Host", "SiteAmpGeo.IO"];

        Assert.Empty(ReferencesOf(file).OurAssemblies.Except(allowed));
    }

    [Fact]
    public void Sdk_StandsAlone() => Assert.Empty(ReferencesOf("SiteAmpGeo.Sdk.dll").OurAssemblies);

    private static References ReferencesOf(string file)
    {
        using var image = new PEReader(File.OpenRead(Path.Combine(ToolFolder, file)));
        var metadata = image.GetMetadataReader();

        var assemblies = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        var assemblyNames = assemblies.Select(assembly => metadata.GetString(assembly.Name));
        var ours = assemblyNames.Where(name => name.StartsWith("siteamp", StringComparison.OrdinalIgnoreCase));

        var types = metadata.TypeReferences.Select(metadata.GetTypeReference);
        var typeNames = types.Select(type => metadata.GetString(type.Name));
        return new References([.. ours], [.. typeNames]);
    }

    private sealed record References(string[] OurAssemblies, string[] Types);
}
