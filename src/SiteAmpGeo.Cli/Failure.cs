namespace SiteAmpGeo.Cli;

/// <summary>Turns an exception into a message for the user, and an exit code.</summary>
internal static class Failure
{
    private const string NothingLost = "Earlier outputs are as they were.";

    /// <returns>The exit code.</returns>
    public static int Report(Exception error, Terminal terminal)
    {
        // Bad input has a fault on each line.
        bool isBadInput = error is BadInputException;
        string[] messages = isBadInput ? error.Message.Split('\n') : [Explain(error)];
        foreach (string message in messages)
            terminal.PrintError(message);

        if (Environment.GetEnvironmentVariable("SITEAMP_DEBUG") == "1")
            terminal.Errors.WriteLine(error);
        return isBadInput ? ExitCode.BadInput : ExitCode.Failed;
    }

    private static string Explain(Exception error)
    {
        if (error is OperationCanceledException)
            return $"Stopped. {NothingLost}";
        if (error is SetupException)
            return error.Message.ReplaceLineEndings("\n  ");
        if (error is PluginException)
            return error.Message;
        if (error is IOException || DiskFault.Caused(error))
            return $"{error.Message} Check that the disk has room and the folder can be written. {NothingLost}";
        if (error is OutOfMemoryException)
            return $"There is not enough memory. Use a larger cell, a smaller area or fewer neighbours. {NothingLost}";
        return $"{error.Message} This is a fault in SiteAmpGeo. Please report it, with what SITEAMP_DEBUG=1 prints.";
    }
}
