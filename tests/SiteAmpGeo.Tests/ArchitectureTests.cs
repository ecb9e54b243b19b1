using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SiteAmpGeo.Tests;

public class ArchitectureTests
{
    private static readonly string ToolFolder = Path.GetDirectoryName(Repository.Tool)!;
    private static readonly string[] Pure = ["SiteAmpGeo.Sdk", "SiteAmpGeo.Geostatistics", "SiteAmpGeo.Seismology"];

    public static TheoryData<string> Plugins =>
        [.. Directory.GetDirectories(Repository.At("plugins")).Select(Path.GetFileName).OfType<string>()];

    [Theory]
    [MemberData(nameof(Plugins))]
    public void Plugin_UsesOnlyTheSdkAndPureLibraries_AndOpensNoFile(string name)
    {
        var (ours, types) = References($"plugins/SiteAmpGeo.{name}.dll");
        Assert.Contains("SiteAmpGeo.Sdk", ours);
        Assert.Empty(ours.Except(Pure));
        Assert.Empty(types.Intersect(["File", "FileStream", "Directory", "Console"]));
    }

    [Theory]
    [InlineData("siteamp.dll")]
    [InlineData("SiteAmpGeo.Host.dll")]
    [InlineData("SiteAmpGeo.IO.dll")]
    public void Host_ReferencesNoPlugin(string file) =>
        Assert.Empty(References(file).Ours.Except([.. Pure, "SiteAmpGeo.Host", "SiteAmpGeo.IO"]));

    [Fact]
    public void Sdk_StandsAlone() => Assert.Empty(References("SiteAmpGeo.Sdk.dll").Ours);

    private static (string[] Ours, string[] Types) References(string file)
    {
        using var image = new PEReader(File.OpenRead(Path.Combine(ToolFolder, file)));
        var metadata = image.GetMetadataReader();
        return (
            [
                .. metadata
                    .AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
                    .Where(name => name.StartsWith("siteamp", StringComparison.OrdinalIgnoreCase)),
            ],
            [.. metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Name))]
        );
    }
}
