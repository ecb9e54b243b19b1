using System.Diagnostics;

namespace SiteAmpGeo.IO;

/// <summary>Tells a library's version without loading it, since two copies of GDAL in a process may clash.</summary>
internal static class GdalVersion
{
    /// <summary>GDAL 3.0 is libgdal.so.26, and each release adds one.</summary>
    private const int SoVersionOfGdal3 = 26;

    public static Version Oldest { get; } = new(3, 4);

    /// <summary>From gdal310.dll, libgdal.so.36, libgdal.36.3.10.3.dylib or a DLL's resources; else null.</summary>
    public static Version? OfFile(string path) =>
        NumbersIn(Path.GetFileName(path)) switch
        {
            [_, int major, int minor, int patch] => new Version(major, minor, patch),
            [>= 100 and int joined] => new Version(joined / 100, joined % 100),
            [>= SoVersionOfGdal3 and int so, ..] => new Version(3, so - SoVersionOfGdal3),
            _ => OfResources(path),
        };

    /// <summary>From GDAL's VERSION_NUM, in which 3.10.3 is 3100300.</summary>
    public static Version OfNumber(int number) => new(number / 1_00_00_00, number / 1_00_00 % 100, number / 100 % 100);

    /// <summary>From a folder such as "QGIS 3.40.10". One without numbers comes out as the oldest.</summary>
    public static Version OfInstallation(string folder)
    {
        int[] numbers = [.. NumbersIn(Path.GetFileName(folder)), 0, 0, 0];
        return new Version(numbers[0], numbers[1], numbers[2]);
    }

    private static Version? OfResources(string path)
    {
        if (!OperatingSystem.IsWindows() || !File.Exists(path))
            return null;

        var file = FileVersionInfo.GetVersionInfo(path);
        return file.FileMajorPart == 0 ? null : new Version(file.FileMajorPart, file.FileMinorPart, file.FileBuildPart);
    }

    private static int[] NumbersIn(string name)
    {
        char[] digits = Array.ConvertAll(name.ToCharArray(), letter => char.IsAsciiDigit(letter) ? letter : ' ');
        string[] words = new string(digits).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(words, word => int.TryParse(word, out int number) ? number : int.MaxValue);
    }
}
