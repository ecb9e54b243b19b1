using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>Something that the tool needs is not installed. The message says what to do.</summary>
internal sealed class SetupException(string message) : Exception(message);

/// <summary>Finds and loads GDAL's shared library.</summary>
internal static class GdalLibrary
{
    public const string Variable = "SITEAMP_GDAL";

    public const string InstallHelp = $"""
        SiteAmpGeo needs GDAL 3.4 or later. It finds the copy that comes with QGIS, or:
          Debian, Ubuntu   sudo apt-get install gdal-bin
          Fedora           sudo dnf install gdal-libs
          macOS            brew install gdal
          Windows          install QGIS or OSGeo4W
          conda            conda install -c conda-forge libgdal, and activate that environment
        If it is somewhere else, set {Variable} to the library's file or folder.
        """;

    private static readonly Lazy<(nint Handle, string Path)> Loaded = new(Load);

    public static nint Handle => Loaded.Value.Handle;

    public static string Path => Loaded.Value.Path;

    /// <summary>The PROJ data that ships beside the library. A program started outside QGIS has to point to it itself.</summary>
    public static string? BundledProjData =>
        System.IO.Path.GetDirectoryName(Path) is { Length: > 0 } folder
            ? new[]
            {
                "../share/proj",
                "../Resources/proj",
                "../Resources/qgis/proj",
                "../../Resources/proj",
                "maxrev.gdal.core.libshared",
                ".",
            }
                .Select(part => System.IO.Path.GetFullPath(part, folder))
                .FirstOrDefault(place => File.Exists(System.IO.Path.Combine(place, "proj.db")))
            : null;

    private static (nint, string) Load()
    {
        string? chosen = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } value
            ? System.IO.Path.GetFullPath(value)
            : null;
        var candidates =
            chosen is null ? SystemNames().Concat(Folders().SelectMany(LibrariesIn))
            : Directory.Exists(chosen) ? LibrariesIn(chosen)
            : [chosen];
        foreach (string candidate in candidates)
        {
            if (
                NativeLibrary.TryLoad(candidate, out nint handle)
                && NativeLibrary.TryGetExport(handle, "GDALVersionInfo", out _)
            )
            {
                return (handle, candidate);
            }
        }
        throw new SetupException(
            (
                chosen is null
                    ? "GDAL was not found."
                    : $"{Variable} is {chosen}, but no GDAL library could be loaded from there."
            ) + $"\n{InstallHelp}"
        );
    }

    /// <summary>GDAL 3.4 is libgdal.so.30, and each release adds one.</summary>
    private static IEnumerable<string> SystemNames() =>
        OperatingSystem.IsLinux()
            ? Enumerable.Range(30, 16).Reverse().Select(n => $"libgdal.so.{n}").Append("libgdal.so")
            : [];

    private static IEnumerable<string> Folders()
    {
        static IEnumerable<string> Under(string variable, params string[] parts) =>
            Environment.GetEnvironmentVariable(variable) is { Length: > 0 } root
                ? parts.Select(part => System.IO.Path.Combine(root, part))
                : [];
        static IEnumerable<string> Programs(string root, params string[] parts) =>
            !Directory.Exists(root)
                ? []
                : Directory
                    .GetDirectories(root, "QGIS*")
                    .OrderDescending()
                    .SelectMany(app => parts.Select(part => System.IO.Path.Combine(app, part)));

        return
        [
            .. Under("OSGEO4W_ROOT", "bin"),
            .. Programs(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "bin"),
            .. Programs("/Applications", "Contents/Frameworks", "Contents/MacOS/lib"),
            @"C:\OSGeo4W\bin",
            .. Under("CONDA_PREFIX", "lib", "Library/bin"),
            "/opt/homebrew/lib",
            "/usr/local/lib",
            "/home/linuxbrew/.linuxbrew/lib",
            System.IO.Path.Combine(
                AppContext.BaseDirectory,
                "runtimes",
                RuntimeInformation.RuntimeIdentifier,
                "native"
            ),
        ];
    }

    private static IEnumerable<string> LibrariesIn(string folder) =>
        !System.IO.Path.IsPathFullyQualified(folder) || !Directory.Exists(folder)
            ? []
            : new[] { "libgdal.so*", "libgdal.*dylib", "gdal3??.dll", "gdal.dll" }.SelectMany(pattern =>
                Directory.GetFiles(folder, pattern).OrderDescending()
            );
}
