using System.Collections.Concurrent;
using System.Reflection;
using McMaster.NETCore.Plugins;

namespace SiteAmpGeo.Host;

/// <summary>
/// The only user of McMaster.NETCore.Plugins. A third party's plugin has its own load context and its own copies of
/// libraries, and shares just the Sdk and NetTopologySuite, whose types cross the contract.
/// </summary>
internal static class PluginAssemblies
{
    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Loaded = new();

    public static Assembly Load(string path)
    {
        string file = Path.GetFullPath(path);
        return Loaded.GetOrAdd(file, new Lazy<Assembly>(() => LoadFile(file))).Value;
    }

    private static Assembly LoadFile(string file) => BuiltInPlugins.TryLoad(file) ?? LoadInOwnContext(file);

    private static Assembly LoadInOwnContext(string file)
    {
        Type[] sharedTypes = [typeof(Result), typeof(NetTopologySuite.Geometries.Geometry)];
        return PluginLoader.CreateFromAssemblyFile(file, sharedTypes).LoadDefaultAssembly();
    }
}
