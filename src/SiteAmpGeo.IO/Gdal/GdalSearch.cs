using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>Where the installers of each system put GDAL's library and PROJ's data.</summary>
internal static class GdalSearch
{
    // GDAL 3.4 is libgdal.so.30, and each release adds one.
    private const int OldestSoVersion = 30;
    private const int NewestSoVersion = 45;

    private static readonly string[] LibraryPatterns = ["libgdal.so*", "libgdal.*dylib", "gdal3??.dll", "gdal.dll"];

    /// <summary>Relative to the library's folder.</summary>
    private static readonly string[] ProjDataFolders =
    [
        "../share/proj",
        "../Resources/proj",
        "../Resources/qgis/proj",
        "../../Resources/proj",
        "maxrev.gdal.core.libshared",
        ".",
    ];

    /// <summary>Names and paths to try, the most likely first.</summary>
    public static IEnumerable<string> UsualLibraries() => SystemNames().Concat(UsualFolders().SelectMany(LibrariesIn));

    public static IEnumerable<string> LibrariesIn(string folder)
    {
        if (!Path.IsPathFullyQualified(folder) || !Directory.Exists(folder))
            return [];
        return LibraryPatterns.SelectMany(pattern => Directory.GetFiles(folder, pattern).OrderDescending());
    }

    /// <summary>The folder of the PROJ data that ships with a library, if any does.</summary>
    public static string? ProjDataBeside(string library)
    {
        string? folder = Path.GetDirectoryName(library);
        if (string.IsNullOrEmpty(folder))
            return null;
        return ProjDataFolders.Select(relative => Path.GetFullPath(relative, folder)).FirstOrDefault(HoldsProjData);
    }

    public static bool HoldsProjData(string folder) => File.Exists(Path.Combine(folder, "proj.db"));

    private static IEnumerable<string> SystemNames()
    {
        if (!OperatingSystem.IsLinux())
            yield break;
        for (int version = NewestSoVersion; version >= OldestSoVersion; version--)
            yield return $"libgdal.so.{version}";
        yield return "libgdal.so";
    }

    private static IEnumerable<string> UsualFolders() =>
        [
            .. UnderVariable("OSGEO4W_ROOT", "bin"),
            .. UnderQgis(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "bin"),
            .. UnderQgis("/Applications", "Contents/Frameworks", "Contents/MacOS/lib"),
            @"C:\OSGeo4W\bin",
            .. UnderVariable("CONDA_PREFIX", "lib", "Library/bin"),
            "/opt/homebrew/lib",
            "/usr/local/lib",
            "/home/linuxbrew/.linuxbrew/lib",
            Path.Combine(AppContext.BaseDirectory, "runtimes", RuntimeInformation.RuntimeIdentifier, "native"),
        ];

    private static IEnumerable<string> UnderVariable(string variable, params string[] subfolders)
    {
        string? root = Environment.GetEnvironmentVariable(variable);
        return string.IsNullOrEmpty(root) ? [] : Under(root, subfolders);
    }

    private static IEnumerable<string> UnderQgis(string programsFolder, params string[] subfolders)
    {
        if (!Directory.Exists(programsFolder))
            return [];
        var installations = Directory.GetDirectories(programsFolder, "QGIS*").OrderDescending();
        return installations.SelectMany(root => Under(root, subfolders));
    }

    private static IEnumerable<string> Under(string root, string[] subfolders) =>
        subfolders.Select(subfolder => Path.Combine(root, subfolder));
}
