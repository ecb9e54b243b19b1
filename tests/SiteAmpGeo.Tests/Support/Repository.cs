using System.Runtime.CompilerServices;
using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

/// <summary>Where the tests find the checkout, the built tool and the real data.</summary>
internal static class Repository
{
    public static string Root { get; } = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../.."));

    /// <summary>Others' files, which may not be passed on and so lie beside the checkout.</summary>
    public static string SharedData { get; } = Path.GetFullPath(Path.Combine(Root, "../shared/data"));

    public static string Tool => Path.Combine(Built("SiteAmpGeo.Cli"), "siteamp.dll");

    public static string FaultyPlugin => Built("FaultyPlugin");

    public static string At(string path) => Path.Combine(Root, path);

    public static string Sample(string path) => At($"sample-gis/{path}");

    public static string Shared(string path) => Path.Combine(SharedData, path);

    /// <summary>Keeps the tester's own plugins out of the tests.</summary>
    [ModuleInitializer]
    internal static void HideUsersPlugins() =>
        Environment.SetEnvironmentVariable(PluginCatalogue.UserFolderVariable, At("artifacts/no-plugins"));

    /// <summary>Another project's build, in the configuration of the tests' own.</summary>
    private static string Built(string project)
    {
        string configuration = Path.GetFileName(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory));
        return At($"artifacts/bin/{project}/{configuration}");
    }
}
