using System.Text;

namespace SiteAmpGeo.Cli;

/// <summary>Lets the tool print any letter: a file or a pipe gets UTF-8, whatever the system's own encoding.</summary>
internal static class ConsoleText
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static void UseUnicode()
    {
        if (!OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
            return;
        }

        // UTF-8 would change the console's code page, which outlives a process that is killed. With UTF-16, .NET
        // writes through WriteConsoleW and leaves the code page alone.
        Console.OutputEncoding = Encoding.Unicode;
        if (Console.IsOutputRedirected)
            Console.SetOut(InUtf8(Console.OpenStandardOutput()));
        if (Console.IsErrorRedirected)
            Console.SetError(InUtf8(Console.OpenStandardError()));
    }

    private static StreamWriter InUtf8(Stream stream) => new(stream, Utf8) { AutoFlush = true };
}
