using System.Runtime.InteropServices;

namespace SiteAmpGeo.Cli;

/// <summary>
/// On Windows, a read that waits on a pipe blocks every other use of it. A library that looks at standard input as it
/// loads would then hang, so the pipe is polled.
/// </summary>
internal static class WindowsPipe
{
    private const int StandardInput = -10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>Returns once there is something to read, or if the input is closed or is no pipe.</summary>
    public static void WaitWhileInputIsEmpty()
    {
        nint input = GetStdHandle(StandardInput);
        while (PeekNamedPipe(input, 0, 0, 0, out int waiting, 0) && waiting == 0)
            Thread.Sleep(Pause);
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern bool PeekNamedPipe(nint pipe, nint buffer, int size, nint read, out int waiting, nint left);
}
