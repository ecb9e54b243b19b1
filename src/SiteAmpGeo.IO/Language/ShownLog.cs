namespace SiteAmpGeo.IO;

/// <summary>For translators: keeps every text that is shown, in English, in a file for each process.</summary>
internal static class ShownLog
{
    public const string FolderVariable = "SITEAMP_TEXT_LOG";

    private static readonly string? Folder = Environment.GetEnvironmentVariable(FolderVariable);
    private static readonly HashSet<string> Logged = [];

    public static void Add(string text)
    {
        if (string.IsNullOrEmpty(Folder))
            return;

        lock (Logged)
        {
            if (Logged.Add(text))
                Append(Folder, text);
        }
    }

    private static void Append(string folder, string text)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.AppendAllText(Path.Combine(folder, $"{Environment.ProcessId}.txt"), Xml.Clean(text) + "\n");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The text may be an error that the user must see, whatever becomes of the log.
        }
    }
}
