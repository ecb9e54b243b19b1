namespace SiteAmpGeo.IO;

/// <summary>Loads GDAL's shared library.</summary>
internal static class GdalLibrary
{
    public const string Variable = "SITEAMP_GDAL";

    /// <summary>The QGIS plugin sets these to the library that QGIS has loaded, and to PROJ's folders.</summary>
    public const string QgisVariable = "SITEAMP_QGIS_GDAL";
    public const string QgisProjVariable = "SITEAMP_QGIS_PROJ";

    public const string InstallHelp = $"""
        SiteAmpGeo needs GDAL 3.4 or later. It finds the copy that comes with QGIS, or:
          Debian, Ubuntu   sudo apt-get install gdal-bin
          Fedora           sudo dnf install gdal-libs
          macOS            brew install gdal
          Windows          install QGIS or OSGeo4W
          conda            conda install -c conda-forge libgdal, and activate that environment
        If it is somewhere else, set {Variable} to the library's file or folder.
        """;

    private static readonly Lazy<GdalChoice> Choice = new(Choose);

    public static nint Handle => Choice.Value.Chosen!.Handle;

    public static string Path => Choice.Value.Chosen!.Path;

    /// <summary>A sentence for each other copy that was found.</summary>
    public static IReadOnlyList<string> PassedOver => Choice.Value.PassedOver;

    /// <summary>Where the chosen library's PROJ data are. Empty if the library is left to find them.</summary>
    public static string[] ProjFolders()
    {
        string[] ofQgis = Setting(QgisProjVariable)?.Split(System.IO.Path.PathSeparator) ?? [];
        if (Path == FullPathIn(QgisVariable) && ofQgis.Any(GdalSearch.HoldsProjData))
            return ofQgis;
        return GdalSearch.ProjDataBeside(Path) is { } beside ? [beside] : [];
    }

    /// <summary>The user's, or else that of the QGIS that started us, or else the newest.</summary>
    private static GdalChoice Choose()
    {
        var choice = new GdalChoice(GdalLoader.Load);
        if (FullPathIn(Variable) is { } named)
        {
            choice.Consider(Directory.Exists(named) ? GdalSearch.LibrariesIn(named) : [named]);
            return Require(choice, $"{Variable} is {named}, but no GDAL library could be loaded from there.");
        }

        if (FullPathIn(QgisVariable) is { } ofQgis)
            choice.Consider([ofQgis]);
        if (choice.Chosen is null)
            choice.Consider(GdalSearch.UsualLibraries());
        return Require(choice, choice.PassedOver.Count == 0 ? "GDAL was not found." : "No usable GDAL was found.");
    }

    private static GdalChoice Require(GdalChoice choice, string problem) =>
        choice.Chosen is null
            ? throw new SetupException(string.Join('\n', [problem, .. choice.PassedOver, InstallHelp]))
            : choice;

    private static string? Setting(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } value ? value : null;

    private static string? FullPathIn(string variable) =>
        Setting(variable) is { } path ? System.IO.Path.GetFullPath(path) : null;
}
