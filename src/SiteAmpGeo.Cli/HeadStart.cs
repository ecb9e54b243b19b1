using System.Diagnostics;
using System.Runtime;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace SiteAmpGeo.Cli;

/// <summary>Gets ready on another core what every run will need, while this one reads the command line.</summary>
internal static class HeadStart
{
    /// <summary>The launcher names a list of the methods that a run calls, which it records after each build.</summary>
    private const string ProfileVariable = "SITEAMP_JIT_PROFILE";

    /// <summary>To be called before any other thread is started.</summary>
    public static void Begin(CommandLine line)
    {
        if (!line.MayReadData)
            return;

        KeepBlasFromSpinning();

        // No background thread, since the process must not end while a library is half loaded.
        new Thread(LoadLibraries).Start();
        PrepareMethods();
    }

    /// <summary>Debian's GDAL brings OpenBLAS, whose idle threads would hold the other cores for 0.1 s.</summary>
    private static void KeepBlasFromSpinning()
    {
        // .NET's own setter does not reach native libraries.
        if (OperatingSystem.IsLinux())
            _ = SetNativeVariable("OPENBLAS_THREAD_TIMEOUT\0"u8.ToArray(), "4\0"u8.ToArray(), overwrite: 0);
    }

    private static void LoadLibraries()
    {
        try
        {
            LinkSystemCalls();
            Gdal.Require();

            // On Linux, the first hash loads OpenSSL.
            SHA256.HashData([]);
        }
        catch (Exception)
        {
            // The run meets the same fault if it needs the library, and reports it.
        }
    }

    /// <summary>
    /// .NET links each system call when it is first made, under a lock that loading GDAL holds throughout. So those
    /// that the other threads will soon need are made once beforehand.
    /// </summary>
    private static void LinkSystemCalls()
    {
        _ = PluginFile.Read(typeof(HeadStart).Assembly.Location);
        _ = Path.Exists(Path.GetFullPath("."));
        _ = Stopwatch.GetTimestamp();
        _ = Path.GetRandomFileName();
        _ = Random.Shared.Next();
    }

    /// <summary>.NET's multi-core JIT loads and compiles the listed methods on its own thread, and runs none.</summary>
    private static void PrepareMethods()
    {
        if (Environment.GetEnvironmentVariable(ProfileVariable) is not { Length: > 0 } profile)
            return;

        BuiltInPlugins.OfferByName();
        ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(Path.GetFullPath(profile))!);
        ProfileOptimization.StartProfile(Path.GetFileName(profile));
    }

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetNativeVariable(byte[] name, byte[] value, int overwrite);
}
