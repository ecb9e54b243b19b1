using System.Runtime.Loader;
using SiteAmpGeo.Cli;
using SiteAmpGeo.Host;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class StartUpTests : Sandbox
{
    [Theory]
    [InlineData("kriging --stations a.csv", true)]
    [InlineData("--language ja run study.toml", true)]
    [InlineData("kriging --help", false)]
    [InlineData("help kriging", false)]
    [InlineData("--plugins kriging list", false)]
    [InlineData("--version", false)]
    public void Gdal_IsLoadedEarly_OnlyForCommandsThatMayRead(string words, bool isLoaded) =>
        Assert.Equal(isLoaded, new CommandLine(words.Split(' ')).MayReadData);

    [Fact]
    public void BuiltInPlugin_LoadsBesideTheTool_AndACopyElsewhereInItsOwnContext()
    {
        string ours = Path.Combine(BuiltInPlugins.Folder, "SiteAmpGeo.PeakFrequency.dll");
        string copy = Path.Combine(Folder, Path.GetFileName(ours));
        File.Copy(ours, copy);

        Assert.Same(AssemblyLoadContext.Default, AssemblyLoadContext.GetLoadContext(PluginAssemblies.Load(ours)));
        Assert.NotSame(AssemblyLoadContext.Default, AssemblyLoadContext.GetLoadContext(PluginAssemblies.Load(copy)));
    }

    [Fact]
    public void NewFile_LeavesNothingOfALongerOne()
    {
        string path = Path.Combine(Folder, "a.txt");

        NewFile.Write(path, "a longer text");
        NewFile.Write(path, "短");

        Assert.Equal("短"u8.ToArray(), File.ReadAllBytes(path));
    }
}
