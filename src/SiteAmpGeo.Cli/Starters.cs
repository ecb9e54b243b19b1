using System.IO.Compression;

namespace SiteAmpGeo.Cli;

/// <summary>Writes out what ships with the tool: the samples, a new plugin's project, and the QGIS plugin. None of them replaces a file.</summary>
internal static class Starters
{
    /// <returns>What to do next.</returns>
    public static string Samples(string folder)
    {
        Copy("samples", folder, (name, bytes) => (name, bytes));
        return $"Wrote the sample studies to {folder}. To run the main one:\n  siteamp run {Path.Combine(folder, "hazard-zoning.toml")}";
    }

    /// <param name="folder">Its last part is the estimator's name.</param>
    /// <param name="catalogue">The names that are taken.</param>
    public static string Plugin(string folder, PluginCatalogue catalogue)
    {
        string name = OptionDescriptor.Spell(
            Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)))
        );
        if (!PluginCatalogue.IsValidName(name) || catalogue.Has(name))
        {
            throw new BadInputException(
                $"'{name}' cannot be a new estimator's name. Choose one of lower-case letters, digits and hyphens that 'siteamp --help' does not list."
            );
        }

        string type = string.Concat(
            name.Split('-', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => char.ToUpperInvariant(word[0]) + word[1..])
        );
        Copy("template", folder, (file, bytes) =>
            !file.EndsWith(".txt", StringComparison.Ordinal)
                ? (file, bytes)
                : (
                    file[..^4].Replace("Example", type),
                    System.Text.Encoding.UTF8.GetBytes(
                        System
                            .Text.Encoding.UTF8.GetString(bytes)
                            .Replace("Example", type)
                            .Replace("\"example\"", $"\"{name}\"")
                            .Replace("SDK_VERSION", Product.Version)
                    )
                )
        );
        return $"Wrote the estimator '{name}' to {folder}. To build, test and install it:\n  dotnet test {folder}\n  siteamp plugin add {folder}";
    }

    public static string Qgis(string path)
    {
        using (var zip = new ZipArchive(Create(path), ZipArchiveMode.Create))
        {
            foreach (string file in Directory.GetFiles(Shipped("qgis")).Append(Shipped("LICENSE")).Order())
                zip.CreateEntryFromFile(file, $"siteampgeo/{Path.GetFileName(file)}");
        }

        return $"Wrote {path}. In QGIS, choose Plugins > Manage and Install Plugins > Install from ZIP.";
    }

    private static string Shipped(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static FileStream Create(string path)
    {
        RefuseIfThere(path);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        return new FileStream(path, FileMode.CreateNew);
    }

    private static void RefuseIfThere(string path)
    {
        if (Path.Exists(path))
        {
            throw new BadInputException(
                $"{path} is there already, and nothing was written. Move it, or choose another name."
            );
        }
    }

    private static void Copy(string shipped, string folder, Func<string, byte[], (string Name, byte[] Bytes)> adapt)
    {
        var files = Directory
            .GetFiles(Shipped(shipped), "*", SearchOption.AllDirectories)
            .Select(file => adapt(Path.GetRelativePath(Shipped(shipped), file), File.ReadAllBytes(file)))
            .ToList();
        files.ForEach(file => RefuseIfThere(Path.Combine(folder, file.Name)));
        foreach (var (name, bytes) in files)
        {
            using var stream = Create(Path.Combine(folder, name));
            stream.Write(bytes);
        }
    }
}
