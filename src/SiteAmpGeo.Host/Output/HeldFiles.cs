using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SiteAmpGeo.Host;

/// <summary>
/// Finds files that another program keeps from being replaced. On Windows that is any file opened without
/// FILE_SHARE_DELETE, as QGIS and Excel open them. Elsewhere it takes an exclusive lock.
/// </summary>
internal static class HeldFiles
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int Busy = 16;
    private const int MostLooks = 10;

    /// <summary>A virus scanner holds a file for a moment, and QGIS takes one to let go.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.1);

    /// <summary>EWOULDBLOCK.</summary>
    private static int Locked => OperatingSystem.IsMacOS() ? 35 : 11;

    /// <summary>Those of the names whose files stay held for about a second.</summary>
    public static List<string> Among(string folder, IEnumerable<string> names)
    {
        var held = names.Where(name => IsHeld(Path.Combine(folder, name))).ToList();
        for (int look = 1; look < MostLooks && held.Count > 0; look++)
        {
            Thread.Sleep(Pause);
            held.RemoveAll(name => !IsHeld(Path.Combine(folder, name)));
        }
        return held;
    }

    /// <summary>Renames a file, waiting for about a second if it is held.</summary>
    /// <exception cref="HeldFileException">It stays held.</exception>
    public static void Move(string path, string target)
    {
        for (int look = 1; look <= MostLooks; look++)
        {
            try
            {
                File.Move(path, target);
                return;
            }
            catch (IOException error) when (Caused(error))
            {
                Thread.Sleep(Pause);
            }
        }
        throw new HeldFileException(path);
    }

    /// <summary>Whether it failed since a file is held.</summary>
    public static bool Caused(Exception error) =>
        error is IOException && (error.HResult is SharingViolation or LockViolation or Busy || error.HResult == Locked);

    private static bool IsHeld(string path)
    {
        if (!File.Exists(path))
            return false;
        if (OperatingSystem.IsWindows())
            return IsHeldOnWindows(path);

        try
        {
            File.OpenHandle(path, share: FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Caused(error);
        }
    }

    /// <summary>Asks for the rights to read and to rename. .NET cannot ask for the second without using it.</summary>
    private static bool IsHeldOnWindows(string path)
    {
        const uint GenericRead = 0x80000000;
        const uint Delete = 0x00010000;
        const FileShare All = FileShare.ReadWrite | FileShare.Delete;

        using var file = CreateFileW(path, GenericRead | Delete, All, 0, FileMode.Open, 0, 0);
        return file.IsInvalid && Marshal.GetHRForLastWin32Error() == SharingViolation;
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern SafeFileHandle CreateFileW(
        string path,
        uint access,
        FileShare share,
        nint security,
        FileMode mode,
        uint flags,
        nint template
    );
}
