using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;

namespace SiteAmpGeo.Host;

/// <summary>
/// Loads the plugins that come with the tool into its own load context. They bring no libraries, and may be compiled
/// ahead of time into one image with it, which serves only one context.
/// </summary>
internal static class BuiltInPlugins
{
    private const string Image = "siteamp.r2r.dll";

    private static readonly Lock Offering = new();
    private static bool isOffered;

    public static string Folder => Path.Combine(AppContext.BaseDirectory, "plugins");

    /// <summary>Lets .NET find them by name, which is how the image and the multi-core JIT ask.</summary>
    public static void OfferByName()
    {
        lock (Offering)
        {
            if (!isOffered)
                AssemblyLoadContext.Default.Resolving += Resolve;
            isOffered = true;
        }
    }

    /// <summary>Null if the file is not one of them.</summary>
    public static Assembly? TryLoad(string file)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        if (file != FileOf(name) || !CameWithTheTool(name))
            return null;

        OfferByName();
        return Assembly.Load(name);
    }

    private static string FileOf(string name) => Path.Combine(Folder, $"{name}.dll");

    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName wanted)
    {
        try
        {
            return wanted.Name is { } name && CameWithTheTool(name) ? context.LoadFromAssemblyPath(FileOf(name)) : null;
        }
        catch (Exception error) when (error is BadImageFormatException or IOException or UnauthorizedAccessException)
        {
            // On the JIT's thread this would end the process. The catalogue reports a damaged file.
            return null;
        }
    }

    /// <summary>False for a build that someone has put in the folder, even under one of our names.</summary>
    private static bool CameWithTheTool(string name)
    {
        string file = FileOf(name);
        if (!name.StartsWith($"{Product.Name}.", StringComparison.Ordinal) || !File.Exists(file))
            return false;

        // .NET ends the process if it is given another build of an assembly that the image holds.
        if (File.Exists(Path.Combine(AppContext.BaseDirectory, Image)))
            return IsPartOfAnImage(file);
        return !File.Exists(Path.ChangeExtension(file, ".deps.json"));
    }

    /// <summary>By its ReadyToRun header: a signature and a version in eight bytes, and then the flags.</summary>
    private static bool IsPartOfAnImage(string file)
    {
        const int FlagsOffset = 8;
        const int ComponentFlag = 0x20;

        using var assembly = new PEReader(File.OpenRead(file));
        if (assembly.PEHeaders.CorHeader?.ManagedNativeHeaderDirectory is not { Size: > 0 } header)
            return false;

        int flags = assembly.GetSectionData(header.RelativeVirtualAddress + FlagsOffset).GetReader().ReadInt32();
        return (flags & ComponentFlag) != 0;
    }
}
