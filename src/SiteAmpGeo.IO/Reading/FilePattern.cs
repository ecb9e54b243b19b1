namespace SiteAmpGeo.IO;

internal static class FilePattern
{
    /// <summary>A file itself, every file in and below a folder, or the files whose names match * and ?. Sorted, without hidden ones.</summary>
    public static IReadOnlyList<string> Expand(string path)
    {
        if (File.Exists(path))
            return [path];
        bool whole = Directory.Exists(path);
        string folder =
            whole ? path
            : Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent
            : ".";
        return !Directory.Exists(folder)
            ? []
            :
            [
                .. Directory
                    .EnumerateFiles(
                        folder,
                        whole ? "*" : Path.GetFileName(path),
                        new EnumerationOptions { RecurseSubdirectories = whole, MaxRecursionDepth = 8 }
                    )
                    .Order(StringComparer.Ordinal),
            ];
    }
}
