using System.Runtime.InteropServices;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Opens and closes GDAL's files, and turns its error state into exceptions.</summary>
internal static class Gdal
{
    /// <summary>CE_Failure. The types of error below it are only warnings.</summary>
    private const int Failure = 3;

    private static readonly Lazy<string> Started = new(GdalStartup.Run);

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
    public static string? ProjData => TakeList(OSRGetPROJSearchPaths()).Find(GdalSearch.HoldsProjData);

    /// <summary>The last error on this thread.</summary>
    public static string LastError
    {
        get
        {
            string? message = Text(CPLGetLastErrorMsg());
            return string.IsNullOrEmpty(message) ? "GDAL gave no reason" : message.Trim().TrimEnd('.');
        }
    }

    public static bool HasFailed => CPLGetLastErrorType() >= Failure;

    /// <exception cref="SetupException">GDAL is missing or too old.</exception>
    public static void Require() => _ = Started.Value;

    /// <summary>Copies a borrowed string.</summary>
    public static string? Text(nint borrowed) => Marshal.PtrToStringUTF8(borrowed);

    public static string? Metadata(nint item, string name) => Text(GDALGetMetadataItem(item, name, null));

    /// <summary>
    /// Opens a local file. Only the drivers named are tried, which keeps out formats that can point to a network.
    /// </summary>
    public static Dataset Open(string path, uint flags, string[] drivers, string what, params string[] options)
    {
        Require();
        CPLErrorReset();
        string fullPath = Path.GetFullPath(path);
        var dataset = GDALOpenEx(fullPath, flags | OpenVerbose, [.. drivers, null], [.. options, null], siblings: 0);
        if (dataset.IsInvalid)
        {
            throw new BadInputException(
                $"{path} cannot be read as {what}: {LastError}. Check that it is whole, or export it again from QGIS."
            );
        }

        return dataset;
    }

    /// <summary>
    /// A file and the sidecars that bear on its values. GDAL's own list would open its overviews, which may be a link.
    /// </summary>
    public static List<string> FilesOf(string path, params string[] sidecars)
    {
        var siblings = sidecars.Select(extension => Path.ChangeExtension(path, extension));
        string[] candidates = [path, .. siblings, $"{path}.msk", $"{path}.aux.xml"];
        return [.. candidates.Distinct().Where(File.Exists)];
    }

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
        var dataset = GDALCreate(Driver(driver), path, width, height, bands, type, [.. options, null]);
        if (dataset.IsInvalid)
            throw WriteFailure(path);
        return dataset;
    }

    public static nint Driver(string name)
    {
        nint driver = GDALGetDriverByName(name);
        if (driver == 0)
        {
            throw new SetupException(
                $"This GDAL ({GdalLibrary.Path}) has no {name} driver.\n{GdalLibrary.InstallHelp}"
            );
        }

        return driver;
    }

    /// <summary>Throws unless a call that writes returned 0.</summary>
    public static void Check(int status, string path)
    {
        if (status != 0)
            throw WriteFailure(path);
    }

    public static IOException WriteFailure(string path) =>
        new($"{Path.GetFileName(path)} could not be written: {LastError}.");

    /// <summary>
    /// Closes a file that was written. Most of its bytes reach the disk only now, so this is where a full disk shows.
    /// </summary>
    public static void Close(Dataset dataset, string path) => Checked(path, dataset.Dispose);

    /// <summary>Makes a call that writes, and whose failure shows only in the error state.</summary>
    public static void Checked(string path, Action write)
    {
        CPLErrorReset();
        write();
        if (HasFailed)
            throw WriteFailure(path);
    }

    /// <summary>Copies a list of strings that we own, and frees it.</summary>
    private static List<string> TakeList(nint list)
    {
        List<string> items = [];
        if (list == 0)
            return items;

        for (nint slot = list; Marshal.ReadIntPtr(slot) != 0; slot += nint.Size)
            items.Add(Text(Marshal.ReadIntPtr(slot))!);
        CSLDestroy(list);
        return items;
    }
}
