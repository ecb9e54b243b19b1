namespace SiteAmpGeo.Host;

/// <summary>Copies a built plugin into the user's plugin folder, in place of any earlier build of it. None of its code is run.</summary>
internal static class PluginInstaller
{
    /// <param name="path">Its assembly, or a folder with one somewhere in it. Of several, the newest is taken.</param>
    /// <returns>What was done.</returns>
    public static string Install(string path)
    {
        var (file, plugin) = Find(path);
        string name = Path.GetFileNameWithoutExtension(file),
            source = Path.GetDirectoryName(Path.GetFullPath(file))!,
            target = Path.GetFullPath(Path.Combine(PluginCatalogue.UserFolder, name));
        var others = new PluginCatalogue([PluginCatalogue.BuiltInFolder, PluginCatalogue.UserFolder]).Entries.Where(
            entry => Path.GetDirectoryName(entry.File) != target
        );
        string? fault =
            source == target
                ? "it is installed there already"
                : PluginCatalogue.FaultOf(plugin)
                    ?? plugin
                        .Estimators.Where(own => !PluginCatalogue.IsValidName(own.Name))
                        .Select(own =>
                            $"'{own.Name}' is no name for an estimator. Use lower-case letters, digits and hyphens"
                        )
                        .FirstOrDefault()
                    ?? others
                        .Where(entry => plugin.Estimators.Any(own => own.Name == entry.Name))
                        .Select(entry => $"{entry.File} has an estimator '{entry.Name}' already. Rename yours")
                        .FirstOrDefault();
        if (fault is not null)
            throw new BadInputException($"{file} is not installed: {fault}.");

        // A build's folder holds the plugin's libraries. A lone assembly may lie among anything.
        var files = !File.Exists(Path.ChangeExtension(file, ".deps.json"))
            ? [file]
            : Directory
                .GetFiles(source)
                .Where(one => Path.GetExtension(one) is ".dll" or ".json" or ".pdb" or ".so" or ".dylib")
                .Concat(
                    Directory.Exists(Path.Combine(source, "runtimes"))
                        ? Directory.GetFiles(Path.Combine(source, "runtimes"), "*", SearchOption.AllDirectories)
                        : []
                )
                .ToArray();
        foreach (string one in files)
        {
            string copy = Path.Combine(target, Path.GetRelativePath(source, one));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(one, $"{copy}.part", overwrite: true);
            File.Move($"{copy}.part", copy, overwrite: true);
        }

        return $"Installed {string.Join(", ", plugin.Estimators.Select(own => own.Name))} in {target}. To remove it, delete that folder.";
    }

    private static (string File, PluginFile Plugin) Find(string path)
    {
        // A test project's output has a copy of the plugin, without its list of libraries.
        var files =
            Directory.Exists(path)
                ? Directory.GetFiles(
                    path,
                    "*.dll",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 }
                )
            : File.Exists(path) ? [path]
            : [];
        foreach (
            string file in files.OrderByDescending(file =>
                (File.Exists(Path.ChangeExtension(file, ".deps.json")), File.GetLastWriteTimeUtc(file))
            )
        )
        {
            try
            {
                if (PluginFile.Read(file) is { Estimators.Count: > 0 } plugin)
                    return (file, plugin);
            }
            catch (BadImageFormatException)
            {
                // It is no assembly, so it is not the one.
            }
        }

        throw new BadInputException($"There is no built plugin at {path}. Build it first, with: dotnet build {path}");
    }
}
