using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SiteAmpGeo.Host;

/// <summary>What an assembly's metadata says, read without loading it or running any of its code.</summary>
/// <param name="Sdk">The version of the Sdk that it was built on.</param>
/// <param name="Estimators">Its classes that are marked as estimators.</param>
internal sealed record PluginFile(Version Sdk, IReadOnlyList<(string Name, string Summary, int Token)> Estimators)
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
        string sdkName = typeof(Result).Assembly.GetName().Name!;
        var sdk = metadata
            .AssemblyReferences.Select(metadata.GetAssemblyReference)
            .Where(reference => metadata.StringComparer.Equals(reference.Name, sdkName))
            .Select(reference => reference.Version)
            .FirstOrDefault();
        if (sdk is null)
            return null;

        List<(string, string, int)> estimators = [];
        foreach (var attribute in metadata.CustomAttributes.Select(metadata.GetCustomAttribute))
        {
            if (
                attribute is { Parent.Kind: HandleKind.TypeDefinition, Constructor.Kind: HandleKind.MemberReference }
                && metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
                    is { Kind: HandleKind.TypeReference } owner
                && metadata.GetTypeReference((TypeReferenceHandle)owner) is var type
                && metadata.StringComparer.Equals(type.Name, nameof(EstimatorAttribute))
                && metadata.StringComparer.Equals(type.Namespace, typeof(EstimatorAttribute).Namespace!)
            )
            {
                // The blob is a two-byte prolog, and then the constructor's arguments.
                var blob = metadata.GetBlobReader(attribute.Value);
                blob.ReadUInt16();
                estimators.Add(
                    (
                        blob.ReadSerializedString() ?? "",
                        blob.ReadSerializedString() ?? "",
                        System.Reflection.Metadata.Ecma335.MetadataTokens.GetToken(attribute.Parent)
                    )
                );
            }
        }
        return new PluginFile(sdk, estimators);
    }
}
