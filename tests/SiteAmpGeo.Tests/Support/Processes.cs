using System.Diagnostics;

namespace SiteAmpGeo.Tests;

internal static class Processes
{
    /// <summary>Waits until a process prints this line, or ends.</summary>
    public static void WaitForLine(this Process process, string awaited)
    {
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (line == awaited)
                return;
        }
    }
}
