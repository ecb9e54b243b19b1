namespace SiteAmpGeo.Host;

/// <summary>Keeps two runs from writing to one folder.</summary>
internal static class FolderLock
{
    /// <summary>Makes the folder if need be. The lock lasts until the stream is closed or the process ends.</summary>
    public static FileStream Take(string folder)
    {
        string path = Path.Combine(folder, ".siteamp-lock");
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(
                path,
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.None,
                bufferSize: 1,
                FileOptions.DeleteOnClose
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(Explain(error, folder, path), error);
        }
    }

    private static string Explain(Exception error, string folder, string lockPath)
    {
        if (File.Exists(folder))
            return $"{folder} is a file. Give a folder as --out.";
        if (error is IOException && File.Exists(lockPath))
            return $"Another run is writing to {folder}. Wait for it, or choose another --out.";
        return $"Nothing can be written in {folder}: {error.Message} Choose another --out.";
    }
}
