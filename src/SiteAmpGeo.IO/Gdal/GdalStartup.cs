using System.Runtime.InteropServices;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Sets GDAL up, once for the process: quiet, sparing of memory, and kept off the network.</summary>
internal static class GdalStartup
{
    /// <summary>3.4.0, as GDAL's VERSION_NUM gives it.</summary>
    private const int OldestVersion = 3_04_00_00;

    /// <summary>By default the cache takes 5 % of the machine's memory.</summary>
    private const long CacheBytes = 96 * 1024 * 1024;

    private static readonly string[] LocalDrivers =
    [
        .. RasterSource.Drivers,
        "COG",
        "MEM",
        "Memory",
        "PNG",
        "JPEG",
        "WEBP",
        "GPKG",
        "SQLite",
        "ESRI Shapefile",
        "GeoJSON",
        "TopoJSON",
        "FlatGeobuf",
        "DXF",
    ];

    /// <returns>GDAL's version.</returns>
    /// <exception cref="SetupException">GDAL is missing or too old.</exception>
    public static string Run()
    {
        CPLSetErrorHandler(NativeLibrary.GetExport(GdalLibrary.Handle, "CPLQuietErrorHandler"));
        string version = RequireRecentVersion();

        // A program started outside QGIS has to point to QGIS's PROJ data itself.
        if (GdalSearch.ProjDataBeside(GdalLibrary.Path) is { } projData)
            OSRSetPROJSearchPaths([projData, null]);

        GDALSetCacheMax64(CacheBytes);
        CPLSetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF");

        // A drawing's text comes a byte to a letter, since many declare another encoding than they have.
        CPLSetConfigOption("DXF_ENCODING", "ISO-8859-1");

        RegisterLocalDrivers();
        return version;
    }

    private static string RequireRecentVersion()
    {
        string version = Gdal.Text(GDALVersionInfo("RELEASE_NAME"))!;
        int number = int.Parse(Gdal.Text(GDALVersionInfo("VERSION_NUM"))!);
        if (number < OldestVersion)
        {
            throw new SetupException(
                $"{GdalLibrary.Path} is GDAL {version}, which is too old.\n{GdalLibrary.InstallHelp}"
            );
        }

        return version;
    }

    /// <summary>
    /// A raster's sidecar, such as its mask, is opened by whichever driver takes it, and some drivers follow links.
    /// </summary>
    private static void RegisterLocalDrivers()
    {
        CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        GDALAllRegister();

        // From the last, since removing a driver renumbers those after it.
        for (int i = GDALGetDriverCount() - 1; i >= 0; i--)
        {
            nint driver = GDALGetDriver(i);
            string? name = Gdal.Text(GDALGetDescription(driver));
            if (!LocalDrivers.Contains(name))
                GDALDeregisterDriver(driver);
        }
    }
}
