using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>What a mesh file tells of its datum.</summary>
/// <param name="IsTokyo">False for the world datum.</param>
/// <param name="Reason">Completes "since ...".</param>
internal sealed partial record DatumEvidence(bool IsTokyo, string Reason)
{
    /// <summary>J-SHIS's last version on the Tokyo datum.</summary>
    private const int LastTokyoVersion = 2;

    /// <summary>The sign is one that we could not confirm on J-SHIS's own pages or files.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>The strongest sign: a datum by name, then a version, then the codes. Null if there is none.</summary>
    public static DatumEvidence? In(string path, MeshLayout layout)
    {
        string heading = Lowered(layout.Heading);
        return Named(layout)
            ?? OfProduct(Lowered(Path.GetFileName(path)), "its name")
            ?? OfProduct(heading, "its header")
            ?? OfVersion(heading, layout)
            ?? OfCodes(layout);
    }

    /// <summary>A header that names both, as in "converted from ... to ...", must be asked about.</summary>
    public static bool NamesBoth(MeshLayout layout) => layout.DatumNames.DistinctBy(name => name.Datum).Count() > 1;

    /// <summary>Unlike a column's key, this keeps every mark and space.</summary>
    private static string Lowered(string text) => Words.Narrow(text).ToLowerInvariant();

    private static DatumEvidence? Named(MeshLayout layout) =>
        layout.DatumNames is [var name, ..]
            ? new DatumEvidence(name.Datum == Datum.Tokyo, $"its header says '{name.Text}'")
            : null;

    /// <summary>J-SHIS's pages give the datum of each deep model, D. The surface mesh, Z, is taken to follow.</summary>
    private static DatumEvidence? OfProduct(string text, string place)
    {
        if (Product().Match(text) is not { Success: true } product)
            return null;

        bool isTokyo = int.Parse(product.Groups["version"].Value) <= LastTokyoVersion;
        return new DatumEvidence(isTokyo, $"{place} gives J-SHIS's {product.Value.ToUpperInvariant()}")
        {
            IsAssumed = isTokyo && product.Value.StartsWith('z'),
        };
    }

    private static DatumEvidence? OfVersion(string heading, MeshLayout layout)
    {
        bool isJshis = layout.Header.Cells.Any(name => Units.Split(name).Name is "jcode" or "d0");
        if (!isJshis || EarlyVersion().Match(LayoutVersion().Replace(heading, "")) is not { Success: true } version)
            return null;
        return new DatumEvidence(IsTokyo: true, $"its header says '{version.Value}'") { IsAssumed = true };
    }

    private static DatumEvidence? OfCodes(MeshLayout layout) =>
        layout.CodesEndInN ? new DatumEvidence(IsTokyo: true, "its codes end in N") { IsAssumed = true } : null;

    /// <summary>As in D-V2-STRUCT_DEEP-LYRD.csv.</summary>
    [GeneratedRegex("(?<![a-z0-9])[dz]-v(?<version>[1-9])(?![0-9])")]
    private static partial Regex Product();

    [GeneratedRegex(@"((?<![a-z])(version|ver\.?)|バージョン)[ =:]{0,4}v?[12](?![0-9])|(?<![a-z0-9])v[12](?![0-9a-z])")]
    private static partial Regex EarlyVersion();

    /// <summary>"VER. = 1.0" numbers the file's layout and not the model: version 4 is headed so too.</summary>
    [GeneratedRegex(@"ver\. ?= ?1\.[0-9]")]
    private static partial Regex LayoutVersion();
}
