using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Gathers the catalogues that assemblies carry. Of two entries that fit alike, the earlier is used.</summary>
internal static class Catalogues
{
    public const string Resource = "ja.po";

    private static readonly string[] OwnAssemblies =
    [
        "SiteAmpGeo.Sdk",
        "SiteAmpGeo.Geostatistics",
        "SiteAmpGeo.Seismology",
        "SiteAmpGeo.IO",
        "SiteAmpGeo.Host",
        "siteamp",
    ];

    private static readonly ConcurrentDictionary<string, Translator> ByPlugins = new();

    public static Translator WithPlugins(IReadOnlyList<string> files) =>
        ByPlugins.GetOrAdd(string.Join('\n', files), _ => Read(files));

    private static Translator Read(IReadOnlyList<string> files)
    {
        var catalogues = OwnAssemblies.Select(OfAssembly).Concat(files.Select(OfPlugin));
        return new Translator(catalogues.SelectMany(PoFile.Parse));
    }

    private static string OfAssembly(string name)
    {
        using var reader = new StreamReader(Assembly.Load(name).GetManifestResourceStream(Resource) ?? Stream.Null);
        return reader.ReadToEnd();
    }

    /// <summary>Read without loading the plugin. Empty if it has none, or cannot be read.</summary>
    public static string OfPlugin(string file)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(file));
            var metadata = image.GetMetadataReader();
            foreach (var handle in metadata.ManifestResources)
            {
                var resource = metadata.GetManifestResource(handle);
                if (resource.Implementation.IsNil && metadata.StringComparer.Equals(resource.Name, Resource))
                    return TextAt(image, (int)resource.Offset);
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A damaged plugin is reported where it is loaded.
        }
        return "";
    }

    /// <summary>A resource is its length in four bytes, and then its content (ECMA-335, II.25.3.3).</summary>
    private static string TextAt(PEReader image, int offset)
    {
        int start = image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress;
        BlobReader reader = image.GetSectionData(start + offset).GetReader();
        return Encoding.UTF8.GetString(reader.ReadBytes(reader.ReadInt32()));
    }
}
