namespace SiteAmpGeo.IO;

internal static class FilePattern
{
    private const int DeepestFolder = 8;

    /// <summary>
    /// A file itself, every file in and below a folder, or the files whose names match * and ?. Sorted, without hidden
    /// ones.
    /// </summary>
    public static IReadOnlyList<string> Expand(string path)
    {
        if (File.Exists(path))
            return [path];
        if (Directory.Exists(path))
            return Matching(path, "*", withSubfolders: true);

        string folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        return Directory.Exists(folder) ? Matching(folder, Path.GetFileName(path), withSubfolders: false) : [];
    }

    private static string[] Matching(string folder, string pattern, bool withSubfolders)
    {
        var search = new EnumerationOptions
        {
            RecurseSubdirectories = withSubfolders,
            MaxRecursionDepth = DeepestFolder,
        };
        return [.. Directory.EnumerateFiles(folder, pattern, search).Order(StringComparer.Ordinal)];
    }
}
