using System.Runtime.InteropServices;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Sets GDAL up, once for the process: quiet, and kept off the network.</summary>
internal static class GdalStartup
{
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
        string version = Gdal.Text(GDALVersionInfo("RELEASE_NAME"))!;

        // QGIS tells its PROJ where the data are, and so must we.
        if (GdalLibrary.ProjFolders() is { Length: > 0 } projFolders)
            OSRSetPROJSearchPaths([.. projFolders, null]);

        CPLSetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF");

        // The check can only warn, and to list its options the COG driver looks up every tiling scheme that it knows.
        CPLSetConfigOption("GDAL_VALIDATE_CREATION_OPTIONS", "NO");

        // A drawing's text comes a byte to a letter, since many declare another encoding than they have.
        CPLSetConfigOption("DXF_ENCODING", "ISO-8859-1");

        RegisterLocalDrivers();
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
