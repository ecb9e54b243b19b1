using System.ComponentModel;
using System.Diagnostics;

namespace SiteAmpGeo.Cli;

/// <summary>
/// A second process of the tool's, which waits for a cancelled one to end and then removes its <see cref="Leftover"/>.
/// </summary>
internal static class Sweeper
{
    private const string Word = "--sweep-after";
    private const string NewFolder = "new";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static void StartIfNeeded()
    {
        while (Leftover.All.TryDequeue(out var leftover))
        {
            string age = leftover.IsNew ? NewFolder : "old";
            string[] command = [.. OwnCommand(), Word, $"{Environment.ProcessId}", age, leftover.Folder];
            try
            {
                Process.Start(new ProcessStartInfo(command[0], command[1..]) { CreateNoWindow = true })?.Dispose();
            }
            catch (Win32Exception)
            {
                // The next run into the folder clears it.
            }
        }
    }

    /// <summary>False if this process was not started to sweep.</summary>
    public static bool TryRun(string[] arguments)
    {
        if (arguments is not [Word, string process, string age, string folder] || !int.TryParse(process, out int id))
            return false;

        WaitForEnd(id);
        new Leftover(folder, IsNew: age == NewFolder).Sweep();
        return true;
    }

    private static string[] OwnCommand()
    {
        string program = Environment.ProcessPath!;
        bool isHosted = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        return isHosted ? [program, typeof(Sweeper).Assembly.Location] : [program];
    }

    private static void WaitForEnd(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            process.WaitForExit(Patience);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // It has ended already.
        }
    }
}
