using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace SiteAmpGeo.Host;

/// <summary>What an assembly's metadata says, read without loading it or running any of its code.</summary>
/// <param name="Path">The assembly.</param>
/// <param name="Sdk">The version of the Sdk that it was built on.</param>
/// <param name="Estimators">Its classes that are marked as estimators.</param>
internal sealed record PluginFile(string Path, Version Sdk, IReadOnlyList<CatalogueEntry> Estimators)
{
    /// <summary>Null for a native library, or an assembly that does not use the Sdk.</summary>
    /// <exception cref="BadImageFormatException">It is no library at all.</exception>
    public static PluginFile? Read(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        if (image.PEHeaders.PEHeader is null)
            throw new BadImageFormatException("It has no header.");
        if (!image.HasMetadata)
            return null;

        var metadata = image.GetMetadataReader();
        if (ReferencedSdk(metadata) is not { } sdk)
            return null;

        List<CatalogueEntry> estimators = [];
        foreach (var handle in metadata.CustomAttributes)
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (MarksAnEstimator(metadata, attribute))
                estimators.Add(ReadEntry(metadata, attribute, path));
        }
        return new PluginFile(path, sdk, estimators);
    }

    /// <summary>Why this tool cannot use the plugin, and the cure; null if it can.</summary>
    public string? Incompatibility()
    {
        var ours = typeof(Result).Assembly.GetName().Version!;
        if (Sdk <= ours)
            return null;

        return $"it was built on Sdk {Sdk.ToString(3)}, which is newer than this tool's {ours.ToString(3)}. "
            + "Update SiteAmpGeo, or build the plugin on the older Sdk";
    }

    private static Version? ReferencedSdk(MetadataReader metadata)
    {
        string sdkName = typeof(Result).Assembly.GetName().Name!;
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            if (metadata.StringComparer.Equals(reference.Name, sdkName))
                return reference.Version;
        }
        return null;
    }

    /// <summary>Whether it is an <see cref="EstimatorAttribute"/> on a class.</summary>
    private static bool MarksAnEstimator(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute is not { Parent.Kind: HandleKind.TypeDefinition, Constructor.Kind: HandleKind.MemberReference })
            return false;

        var constructor = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor);
        if (constructor.Parent.Kind != HandleKind.TypeReference)
            return false;

        var type = metadata.GetTypeReference((TypeReferenceHandle)constructor.Parent);
        return metadata.StringComparer.Equals(type.Name, nameof(EstimatorAttribute))
            && metadata.StringComparer.Equals(type.Namespace, typeof(EstimatorAttribute).Namespace!);
    }

    private static CatalogueEntry ReadEntry(MetadataReader metadata, CustomAttribute attribute, string path)
    {
        // The blob is a two-byte prolog, and then the constructor's arguments.
        var blob = metadata.GetBlobReader(attribute.Value);
        blob.ReadUInt16();
        string name = blob.ReadSerializedString() ?? "";
        string summary = blob.ReadSerializedString() ?? "";
        return new CatalogueEntry(name, summary, path, MetadataTokens.GetToken(attribute.Parent));
    }
}
