namespace SiteAmpGeo.Host;

/// <summary>
/// Copies a built plugin into the user's plugin folder, in place of any earlier build of it. None of its code is run.
/// </summary>
internal static class PluginInstaller
{
    /// <summary>How far down a project's folder its build is looked for.</summary>
    private const int MaxSearchDepth = 6;

    private static readonly string[] BuildExtensions = [".dll", ".json", ".pdb", ".so", ".dylib"];

    /// <param name="path">Its assembly, or a folder with one somewhere in it. Of several, the newest is taken.</param>
    /// <returns>What was done.</returns>
    public static string Install(string path)
    {
        var plugin = Find(path);
        string name = Path.GetFileNameWithoutExtension(plugin.Path);
        string source = Path.GetDirectoryName(Path.GetFullPath(plugin.Path))!;
        string target = Path.GetFullPath(Path.Combine(PluginCatalogue.UserFolder, name));
        if (Obstacle(plugin, source, target) is { } obstacle)
            throw new BadInputException($"{plugin.Path} is not installed: {obstacle}.");

        foreach (string file in FilesOf(plugin, source))
            CopyWhole(file, Path.Combine(target, Path.GetRelativePath(source, file)));

        string estimators = string.Join(", ", plugin.Estimators.Select(own => own.Name));
        return $"Installed {estimators} in {target}. To remove it, delete that folder.";
    }

    private static PluginFile Find(string path)
    {
        // A test project's output has a copy of the plugin, without its list of libraries.
        var candidates = AssembliesAt(path)
            .OrderByDescending(HasLibraryList)
            .ThenByDescending(File.GetLastWriteTimeUtc);
        foreach (string file in candidates)
        {
            try
            {
                if (PluginFile.Read(file) is { Estimators.Count: > 0 } plugin)
                    return plugin;
            }
            catch (BadImageFormatException)
            {
                // It is no assembly, so it is not the one.
            }
        }

        throw new BadInputException($"There is no built plugin at {path}. Build it first, with: dotnet build {path}");
    }

    private static string[] AssembliesAt(string path)
    {
        if (!Directory.Exists(path))
            return File.Exists(path) ? [path] : [];

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MaxSearchDepth };
        return Directory.GetFiles(path, "*.dll", search);
    }

    private static bool HasLibraryList(string assembly) => File.Exists(Path.ChangeExtension(assembly, ".deps.json"));

    /// <summary>Why it cannot be installed, and the cure; null if it can.</summary>
    private static string? Obstacle(PluginFile plugin, string source, string target)
    {
        if (source == target)
            return "it is installed there already";
        if (plugin.Incompatibility() is { } incompatibility)
            return incompatibility;
        if (plugin.Estimators.FirstOrDefault(own => !PluginCatalogue.IsValidName(own.Name)) is { } misnamed)
            return $"'{misnamed.Name}' is no name for an estimator. Use lower-case letters, digits and hyphens";

        var others = new PluginCatalogue([]).Entries.Where(entry => Path.GetDirectoryName(entry.File) != target);
        var rival = others.FirstOrDefault(entry => plugin.Estimators.Any(own => own.Name == entry.Name));
        return rival is null ? null : $"{rival.File} has an estimator '{rival.Name}' already. Rename yours";
    }

    /// <summary>A build's folder holds the plugin's libraries. A lone assembly may lie among anything.</summary>
    private static List<string> FilesOf(PluginFile plugin, string folder)
    {
        if (!HasLibraryList(plugin.Path))
            return [plugin.Path];

        var files = Directory
            .GetFiles(folder)
            .Where(file => BuildExtensions.Contains(Path.GetExtension(file)))
            .ToList();
        string runtimes = Path.Combine(folder, "runtimes");
        if (Directory.Exists(runtimes))
            files.AddRange(Directory.GetFiles(runtimes, "*", SearchOption.AllDirectories));
        return files;
    }

    /// <summary>By way of a temporary name, so that half a file is never taken for a plugin.</summary>
    private static void CopyWhole(string file, string copy)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        File.Copy(file, $"{copy}.part", overwrite: true);
        File.Move($"{copy}.part", copy, overwrite: true);
    }
}
