using System.Runtime.InteropServices;

namespace SiteAmpGeo.Cli;

/// <summary>
/// Ends the process without the C library's exit handlers, which would take GDAL apart under threads that may still be
/// inside it.
/// </summary>
internal static class AbruptExit
{
    /// <summary>The runtime's sockets for debuggers, which its own exit handler would remove.</summary>
    private static readonly string[] RuntimeFiles = ["clr-debug-pipe", "dotnet-diagnostic"];

    public static void With(int code)
    {
        if (OperatingSystem.IsWindows())
        {
            TerminateProcess(GetCurrentProcess(), code);
            return;
        }

        RemoveRuntimeFiles();
        PosixExit(code);
    }

    private static void RemoveRuntimeFiles()
    {
        try
        {
            foreach (string name in RuntimeFiles)
                Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"{name}-{Environment.ProcessId}-*"), File.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // They are empty, and no reason not to end.
        }
    }

    [DllImport("libc", EntryPoint = "_exit")]
    private static extern void PosixExit(int code);

    [DllImport("kernel32")]
    private static extern nint GetCurrentProcess();

    [DllImport("kernel32")]
    private static extern void TerminateProcess(nint process, int code);
}
