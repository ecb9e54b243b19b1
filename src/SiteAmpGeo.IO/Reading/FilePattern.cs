namespace SiteAmpGeo.IO;

/// <summary>Finds the files that a path stands for. Hidden ones are left out.</summary>
internal static class FilePattern
{
    /// <summary>As a step of a path, any depth of folders.</summary>
    private const string AnyDepth = "**";

    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    public static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    /// <summary>
    /// A file itself, every file in and below a folder, or the files whose paths match * and ?. A pattern that matches
    /// folders alone gives their files. Sorted.
    /// </summary>
    /// <param name="path">With no part after #.</param>
    /// <param name="warn">Is told of the folders that a pattern matches beside files, which are not read.</param>
    public static IReadOnlyList<string> Expand(string path, Action<string>? warn = null)
    {
        if (File.Exists(path))
            return [path];

        var matches = Matching(path);
        var files = matches.FindAll(File.Exists);
        var folders = matches.FindAll(Directory.Exists);
        if (files.Count == 0)
        {
            files =
            [
                .. folders.SelectMany(WithSubfolders).SelectMany(folder => Entries(folder, "*")).Where(File.Exists),
            ];
        }
        else if (folders.Count > 0 && !path.Contains(AnyDepth, StringComparison.Ordinal))
        {
            warn?.Invoke(
                $"{path} also matches folders, which were not read: {Words.Some(folders)}. To read them, give them too."
            );
        }

        return [.. files.Distinct().Order(StringComparer.Ordinal)];
    }

    /// <summary>Files and folders alike.</summary>
    private static List<string> Matching(string pattern)
    {
        if (Path.Exists(pattern))
            return [pattern];
        if (!HasWildcard(pattern) || Path.GetDirectoryName(pattern) is not { } parent)
            return [];

        var folders = Matching(parent.Length > 0 ? parent : ".").Where(Directory.Exists);
        string step = Path.GetFileName(pattern);
        if (step == AnyDepth)
            return [.. folders.SelectMany(WithSubfolders)];
        if (HasWildcard(step))
            return [.. folders.SelectMany(folder => Entries(folder, step))];
        return [.. folders.Select(folder => Path.Combine(folder, step)).Where(Path.Exists)];
    }

    /// <summary>A folder that links lead to again is listed once.</summary>
    private static List<string> WithSubfolders(string top)
    {
        List<string> folders = [];
        HashSet<string> seen = [];
        Queue<string> waiting = new([top]);
        while (waiting.TryDequeue(out string? folder))
        {
            if (!seen.Add(RealPath(new DirectoryInfo(Path.TrimEndingDirectorySeparator(folder)))))
                continue;

            folders.Add(folder);
            foreach (string inner in Entries(folder, "*").Where(Directory.Exists))
                waiting.Enqueue(inner);
        }

        return folders;
    }

    private static string RealPath(DirectoryInfo folder)
    {
        if (folder.Parent is not { } parent)
            return folder.FullName;

        string inRealParent = Path.Combine(RealPath(parent), folder.Name);
        var target = Directory.Exists(inRealParent) ? Directory.ResolveLinkTarget(inRealParent, true) : null;
        return target is null
            ? inRealParent
            : RealPath(new DirectoryInfo(Path.TrimEndingDirectorySeparator(target.FullName)));
    }

    private static string[] Entries(string folder, string pattern)
    {
        try
        {
            return [.. Directory.GetFileSystemEntries(folder, pattern, Visible).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"The folder {folder} cannot be read: {error.Message}", error);
        }
    }
}
