using System.Reflection;
using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>Loads a file that may be GDAL, and asks what it is.</summary>
internal static class GdalLoader
{
    /// <summary>Null for a bare name that the system does not know.</summary>
    /// <exception cref="SetupException">It cannot be loaded, or is not GDAL.</exception>
    public static LoadedGdal? Load(string path)
    {
        if (!NativeLibrary.TryLoad(path, out nint handle))
            return Path.IsPathRooted(path) ? throw new SetupException(WhyUnloadable(path)) : null;

        if (!int.TryParse(AskVersion(handle), out int number) || number < 0)
        {
            NativeLibrary.Free(handle);
            throw new SetupException($"Passed over {path}: it is not GDAL.");
        }

        var called = typeof(Native).GetMethods(BindingFlags.Public | BindingFlags.Static);
        var missing = called.FirstOrDefault(function => !NativeLibrary.TryGetExport(handle, function.Name, out _));
        return new LoadedGdal(path, handle, GdalVersion.OfNumber(number), missing?.Name);
    }

    private static unsafe string? AskVersion(nint handle)
    {
        if (!NativeLibrary.TryGetExport(handle, nameof(Native.GDALVersionInfo), out nint address))
            return null;

        var versionInfo = (delegate* unmanaged<byte*, nint>)address;
        fixed (byte* request = "VERSION_NUM\0"u8)
            return Marshal.PtrToStringUTF8(versionInfo(request));
    }

    private static string WhyUnloadable(string path)
    {
        if (!File.Exists(path))
            return $"Passed over {path}: there is no such file.";

        try
        {
            NativeLibrary.Free(NativeLibrary.Load(path));
        }
        catch (BadImageFormatException)
        {
            return $"Passed over {path}: it is damaged, or built for another processor.";
        }
        catch (DllNotFoundException error) when (!OperatingSystem.IsWindows())
        {
            // .NET's advice comes first, and the system's own reason last.
            string reason = error.Message.Trim().Split('\n')[^1];
            return $"Passed over {path}: the system cannot load it ({reason}).";
        }
        catch (DllNotFoundException)
        {
            // Windows does not say which library is wanting.
        }

        return $"Passed over {path}: a library that it needs is missing, or is of another version.";
    }
}
