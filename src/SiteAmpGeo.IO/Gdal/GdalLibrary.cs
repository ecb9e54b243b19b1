using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>Loads GDAL's shared library.</summary>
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

    private static readonly Lazy<LoadedLibrary> Loaded = new(Load);

    public static nint Handle => Loaded.Value.Handle;

    public static string Path => Loaded.Value.Path;

    private static LoadedLibrary Load()
    {
        string? setting = Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrEmpty(setting))
            return LoadFirst(GdalSearch.UsualLibraries()) ?? throw Missing("GDAL was not found.");

        string chosen = System.IO.Path.GetFullPath(setting);
        var candidates = Directory.Exists(chosen) ? GdalSearch.LibrariesIn(chosen) : [chosen];
        return LoadFirst(candidates)
            ?? throw Missing($"{Variable} is {chosen}, but no GDAL library could be loaded from there.");
    }

    private static LoadedLibrary? LoadFirst(IEnumerable<string> candidates)
    {
        foreach (string candidate in candidates)
        {
            if (!NativeLibrary.TryLoad(candidate, out nint handle))
                continue;
            if (NativeLibrary.TryGetExport(handle, "GDALVersionInfo", out _))
                return new LoadedLibrary(handle, candidate);
        }

        return null;
    }

    private static SetupException Missing(string problem) => new($"{problem}\n{InstallHelp}");

    private sealed record LoadedLibrary(nint Handle, string Path);
}
