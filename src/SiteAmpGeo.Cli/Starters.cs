using System.IO.Compression;
using System.Text;

namespace SiteAmpGeo.Cli;

/// <summary>
/// Writes out what ships with the tool: the samples, a new plugin's project, and the QGIS plugin. None of them
/// replaces a file, and each returns what to do next.
/// </summary>
internal static class Starters
{
    /// <summary>Marks a file of the template that has names to fill in.</summary>
    private const string TemplateSuffix = ".txt";

    public static string Samples(string folder)
    {
        var files = ReadShipped("samples");
        WriteAll(folder, files);

        string mainStudy = Path.Combine(folder, "hazard-zoning.toml");
        List<string> lines =
        [
            $"Wrote the sample studies to {folder}. To run the main one:",
            $"  siteamp run {mainStudy}",
        ];

        string[] studies = [.. files.Select(file => file.Name).Where(IsStudyOfRealData).Order()];
        if (studies.Length > 0)
            lines.Add("These take real data. Run one without --data, and it says what to download:");
        lines.AddRange(studies.Select(study => $"  siteamp run {Path.Combine(folder, study)} --data FOLDER"));
        return string.Join('\n', lines);
    }

    /// <param name="folder">Its last part is the estimator's name.</param>
    /// <param name="catalogue">The names that are taken.</param>
    public static string Plugin(string folder, PluginCatalogue catalogue)
    {
        string lastPart = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        string name = OptionDescriptor.Spell(lastPart);
        if (!PluginCatalogue.IsValidName(name) || catalogue.Has(name))
        {
            throw new BadInputException(
                $"'{name}' cannot be a new estimator's name. "
                    + "Choose one of lower-case letters, digits and hyphens that 'siteamp --help' does not list."
            );
        }

        WriteAll(folder, ReadShipped("template").ConvertAll(file => FillIn(file, name)));
        return $"Wrote the estimator '{name}' to {folder}. To build, test and install it:\n"
            + $"  dotnet test {folder}\n"
            + $"  siteamp plugin add {folder}";
    }

    public static string Qgis(string path)
    {
        using (var zip = new ZipArchive(Create(path), ZipArchiveMode.Create))
        {
            foreach (string name in ReadShipped("qgis").Select(file => file.Name.Replace('\\', '/')).Order())
                zip.CreateEntryFromFile(ShippedPath($"qgis/{name}"), $"siteampgeo/{name}");
            zip.CreateEntryFromFile(ShippedPath("LICENSE"), "siteampgeo/LICENSE");
        }

        return $"Wrote {path}. In QGIS, choose Plugins > Manage and Install Plugins > Install from ZIP.";
    }

    private static bool IsStudyOfRealData(string name) => Path.GetDirectoryName(name) == "studies";

    private static ShippedFile FillIn(ShippedFile file, string estimatorName)
    {
        if (!file.Name.EndsWith(TemplateSuffix, StringComparison.Ordinal))
            return file;

        string className = ClassNameOf(estimatorName);
        string fileName = file.Name[..^TemplateSuffix.Length].Replace("Example", className);
        string template = Encoding.UTF8.GetString(file.Bytes);
        string text = template
            .Replace("Example", className)
            .Replace("\"example\"", $"\"{estimatorName}\"")
            .Replace("SDK_VERSION", Product.Version);
        return new ShippedFile(fileName, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>my-method as MyMethod.</summary>
    private static string ClassNameOf(string estimatorName)
    {
        string[] words = estimatorName.Split('-', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
    }

    private static string ShippedPath(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static List<ShippedFile> ReadShipped(string name)
    {
        string folder = ShippedPath(name);
        string[] paths = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        return [.. paths.Select(path => new ShippedFile(Path.GetRelativePath(folder, path), File.ReadAllBytes(path)))];
    }

    /// <summary>Writes none if any is there already.</summary>
    private static void WriteAll(string folder, List<ShippedFile> files)
    {
        foreach (var file in files)
            RefuseIfThere(Path.Combine(folder, file.Name));

        foreach (var file in files)
        {
            using var stream = Create(Path.Combine(folder, file.Name));
            stream.Write(file.Bytes);
        }
    }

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

    /// <summary>Its name is relative to the folder that it is written in.</summary>
    private sealed record ShippedFile(string Name, byte[] Bytes);
}
