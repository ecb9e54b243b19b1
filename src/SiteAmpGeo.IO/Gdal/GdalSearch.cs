using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>Where the installers of each system put GDAL's library and PROJ's data.</summary>
internal static class GdalSearch
{
    // GDAL 3.4 is libgdal.so.30, and each release adds one.
    private const int OldestSoVersion = 30;
    private const int NewestSoVersion = 45;
    private const int HighestSoVersionAskedFor = 70;

    private static readonly string[] LibraryNames = ["libgdal.so", "libgdal.dylib", "gdal.dll", "libgdal.dll"];

    /// <summary>Linux's own. A library there knows where its PROJ data are.</summary>
    private static readonly string[] SystemFolders =
    [
        "/usr/lib/x86_64-linux-gnu",
        "/usr/lib/aarch64-linux-gnu",
        "/usr/lib64",
        "/usr/lib",
    ];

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

    /// <summary>Linux has none, and asking takes milliseconds.</summary>
    private static string ProgramFiles =>
        OperatingSystem.IsLinux() ? "" : Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles);

    /// <summary>Paths, and then bare names for the system to look up. Of equal versions the earlier is taken.</summary>
    public static IEnumerable<string> UsualLibraries()
    {
        string[] paths = [.. LinuxFolders().Concat(UsualFolders()).SelectMany(LibrariesIn)];
        return paths.Concat(SystemNames().Except(paths.Select(path => Path.GetFileName(path))));
    }

    public static IEnumerable<string> LibrariesIn(string folder)
    {
        if (!Path.IsPathFullyQualified(folder) || !Directory.Exists(folder))
            return [];
        if (SystemFolders.Contains(folder))
            return LibrariesOfSystem(folder);
        return Directory.GetFiles(folder, "*gdal*", new EnumerationOptions()).Where(IsLibrary).OrderDescending();
    }

    /// <summary>The folder of the PROJ data that ships with a library, if any does.</summary>
    public static string? ProjDataBeside(string library)
    {
        string? folder = Path.GetDirectoryName(library);
        if (string.IsNullOrEmpty(folder) || SystemFolders.Contains(folder))
            return null;
        return ProjDataFolders.Select(relative => Path.GetFullPath(relative, folder)).FirstOrDefault(HoldsProjData);
    }

    public static bool HoldsProjData(string folder) => File.Exists(Path.Combine(folder, "proj.db"));

    /// <summary>Such a folder has thousands of links, so it is asked for each name in place of being listed.</summary>
    private static List<string> LibrariesOfSystem(string folder)
    {
        List<string> candidates = [];
        for (int version = HighestSoVersionAskedFor; version > 0; version--)
            candidates.Add(Path.Combine(folder, $"libgdal.so.{version}"));
        candidates.Add(Path.Combine(folder, "libgdal.so"));
        return candidates.FindAll(File.Exists);
    }

    /// <summary>Whether it has one of the library's names, with any version in it, such as gdal310.dll.</summary>
    private static bool IsLibrary(string path)
    {
        string[] parts = Path.GetFileName(path).ToLowerInvariant().Split('.', '-');
        var words = parts.Select(part => string.Concat(part.Where(letter => !char.IsAsciiDigit(letter))));
        return LibraryNames.Contains(string.Join('.', words.Where(word => word.Length > 0)));
    }

    private static string[] LinuxFolders()
    {
        string[] preferred = Environment.GetEnvironmentVariable("LD_LIBRARY_PATH")?.Split(':') ?? [];
        return OperatingSystem.IsLinux() ? [.. preferred, .. SystemFolders] : [];
    }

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
            .. UnderQgis(ProgramFiles, "bin"),
            .. UnderQgis("/Applications", "Contents/Frameworks", "Contents/MacOS/lib"),
            @"C:\OSGeo4W\bin",
            .. UnderVariable("LOCALAPPDATA", "Programs/OSGeo4W/bin"),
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
        var installations = Directory.GetDirectories(programsFolder, "QGIS*");
        return installations.OrderByDescending(GdalVersion.OfInstallation).SelectMany(root => Under(root, subfolders));
    }

    private static IEnumerable<string> Under(string root, string[] subfolders) =>
        subfolders.Select(subfolder => Path.GetFullPath(Path.Combine(root, subfolder)));
}
