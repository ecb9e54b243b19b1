using System.Runtime.InteropServices;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Starts GDAL, opens and closes its files, and turns its error state into exceptions.</summary>
internal static class Gdal
{
    private const int Failure = 3;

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
        "XLSX",
    ];

    private static readonly Lazy<string> Started = new(Start);

    public static string Version => Started.Value;

    public static string ProjVersion
    {
        get
        {
            OSRGetPROJVersion(out int major, out int minor, out int patch);
            return $"{major}.{minor}.{patch}";
        }
    }

    /// <summary>The folder of proj.db.</summary>
    public static string? ProjData =>
        Take(OSRGetPROJSearchPaths()).Find(folder => File.Exists(Path.Combine(folder, "proj.db")));

    /// <summary>The last error on this thread.</summary>
    public static string LastError =>
        Text(CPLGetLastErrorMsg()) is { Length: > 0 } message ? message.Trim().TrimEnd('.') : "GDAL gave no reason";

    public static bool HasFailed => CPLGetLastErrorType() >= Failure;

    /// <exception cref="SetupException">GDAL is missing or too old.</exception>
    public static void Require() => _ = Started.Value;

    /// <summary>Copies a borrowed string.</summary>
    public static string? Text(nint borrowed) => Marshal.PtrToStringUTF8(borrowed);

    /// <summary>Copies a list of strings that we own, and frees it.</summary>
    private static List<string> Take(nint list)
    {
        List<string> items = [];
        while (list != 0 && Marshal.ReadIntPtr(list, items.Count * nint.Size) is var item and not 0)
            items.Add(Text(item)!);
        CSLDestroy(list);
        return items;
    }

    public static string? Metadata(nint item, string name) => Text(GDALGetMetadataItem(item, name, null));

    /// <summary>Opens a local file. Only the drivers named are tried, which keeps out formats that can point to a network.</summary>
    public static Dataset Open(string path, uint flags, string[] drivers, string what, params string[] options)
    {
        Require();
        CPLErrorReset();
        var dataset = GDALOpenEx(
            Path.GetFullPath(path),
            flags | OpenVerbose,
            [.. drivers, null],
            [.. options, null],
            0
        );
        return dataset.IsInvalid
            ? throw new BadInputException(
                $"{path} cannot be read as {what}: {LastError}. Check that it is whole, or export it again from QGIS."
            )
            : dataset;
    }

    /// <summary>A file and the sidecars that bear on its values. GDAL's own list would open its overviews, which may be a link.</summary>
    public static List<string> FilesOf(string path, params string[] sidecars) =>
        [
            .. sidecars
                .Select(extension => Path.ChangeExtension(path, extension))
                .Prepend(path)
                .Concat([$"{path}.msk", $"{path}.aux.xml"])
                .Distinct()
                .Where(File.Exists),
        ];

    public static Dataset Create(
        string driver,
        string path,
        int width,
        int height,
        int bands,
        int type,
        params string[] options
    )
    {
        Require();
        CPLErrorReset();
        return Created(GDALCreate(Driver(driver), path, width, height, bands, type, [.. options, null]), path);
    }

    public static nint Driver(string name) =>
        GDALGetDriverByName(name) is var driver and not 0
            ? driver
            : throw new SetupException(
                $"This GDAL ({GdalLibrary.Path}) has no {name} driver.\n{GdalLibrary.InstallHelp}"
            );

    public static Dataset Created(Dataset dataset, string path)
    {
        Check(dataset.IsInvalid ? Failure : 0, path);
        return dataset;
    }

    /// <summary>Throws unless a call that writes returned 0.</summary>
    public static void Check(int status, string path)
    {
        if (status != 0)
            throw new IOException($"{Path.GetFileName(path)} could not be written: {LastError}.");
    }

    /// <summary>Closes a file that was written. Most of its bytes reach the disk only now, so this is where a full disk shows.</summary>
    public static void Close(Dataset dataset, string path) => Checked(path, dataset.Dispose);

    /// <summary>Makes a call that writes, and whose failure shows only in the error state.</summary>
    public static void Checked(string path, Action write)
    {
        CPLErrorReset();
        write();
        Check(HasFailed ? Failure : 0, path);
    }

    private static string Start()
    {
        CPLSetErrorHandler(NativeLibrary.GetExport(GdalLibrary.Handle, "CPLQuietErrorHandler"));
        string version = Text(GDALVersionInfo("RELEASE_NAME"))!;
        if (int.Parse(Text(GDALVersionInfo("VERSION_NUM"))!) < 3_04_00_00)
        {
            throw new SetupException(
                $"{GdalLibrary.Path} is GDAL {version}, which is too old.\n{GdalLibrary.InstallHelp}"
            );
        }

        if (GdalLibrary.BundledProjData is { } data)
            OSRSetPROJSearchPaths([data, null]);

        // By default the cache takes 5 % of the machine's memory.
        GDALSetCacheMax64(96 << 20);
        // Workbooks come as plain cells, to be understood like any text table.
        CPLSetConfigOption("OGR_XLSX_HEADERS", "DISABLE");
        CPLSetConfigOption("OGR_XLSX_FIELD_TYPES", "STRING");
        CPLSetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF");

        // A raster's sidecar, such as its mask, is opened by whichever driver takes it, and some drivers follow links.
        CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        GDALAllRegister();
        foreach (
            nint driver in Enumerable
                .Range(0, GDALGetDriverCount())
                .Select(GDALGetDriver)
                .Where(driver => !LocalDrivers.Contains(Text(GDALGetDescription(driver))))
                .ToList()
        )
        {
            GDALDeregisterDriver(driver);
        }

        return version;
    }
}
