using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins;

namespace SiteAmpGeo.Host;

/// <summary>
/// The only user of McMaster.NETCore.Plugins. A third party's plugin has its own load context and its own copies of
/// libraries, and shares just the Sdk and NetTopologySuite, whose types cross the contract. Ours bring no libraries,
/// and load beside the tool: they are compiled ahead of time into one image with it, which serves one context.
/// </summary>
internal static class PluginAssemblies
{
    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Loaded = new();
    private static int isOffering;

    public static string BuiltInFolder => Path.Combine(AppContext.BaseDirectory, "plugins");

    /// <summary>Lets .NET find our plugins by name, which is how the image and the multi-core JIT ask.</summary>
    public static void OfferOursByName()
    {
        if (Interlocked.Exchange(ref isOffering, 1) == 0)
            AssemblyLoadContext.Default.Resolving += FindOurs;
    }

    public static Assembly Load(string path)
    {
        OfferOursByName();
        string file = Path.GetFullPath(path);
        return Loaded.GetOrAdd(file, new Lazy<Assembly>(() => LoadFile(file))).Value;
    }

    private static Assembly LoadFile(string file)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        return file == FileOfOurs(name) ? Assembly.Load(name) : LoadInOwnContext(file);
    }

    private static Assembly? FindOurs(AssemblyLoadContext context, AssemblyName wanted) =>
        FileOfOurs(wanted.Name ?? "") is { } file ? context.LoadFromAssemblyPath(file) : null;

    /// <summary>Null unless a plugin of this name comes with the tool.</summary>
    private static string? FileOfOurs(string name)
    {
        string file = Path.Combine(BuiltInFolder, $"{name}.dll");
        return name.StartsWith($"{Product.Name}.", StringComparison.Ordinal) && File.Exists(file) ? file : null;
    }

    private static Assembly LoadInOwnContext(string file)
    {
        Type[] sharedTypes = [typeof(Result), typeof(NetTopologySuite.Geometries.Geometry)];
        return PluginLoader.CreateFromAssemblyFile(file, sharedTypes).LoadDefaultAssembly();
    }
}
