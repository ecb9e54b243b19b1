using System.Collections.Concurrent;

namespace SiteAmpGeo.Host;

/// <summary>
/// An output folder with a run's unfinished files in it. Windows deletes no open file, so those of a step that goes
/// on after Cancel can be removed only once its process has ended.
/// </summary>
/// <param name="Folder">The output folder.</param>
/// <param name="IsNew">Whether the run made it, so that it goes too if it is empty.</param>
internal sealed record Leftover(string Folder, bool IsNew)
{
    /// <summary>Those that this process could not clear.</summary>
    public static ConcurrentQueue<Leftover> All { get; } = [];

    /// <summary>Does nothing if another run has begun there, as that clears the folder itself.</summary>
    public void Sweep()
    {
        try
        {
            using (FolderLock.Take(Folder))
                new FileSwap(Folder).RollBack();
            DeleteEmptyFolders();
        }
        catch (Exception error) when (error is BadInputException or HeldFileException || DiskFault.Caused(error))
        {
            // The next run into the folder tries again.
        }
    }

    public void DeleteEmptyFolders()
    {
        DeleteIfEmpty(Path.Combine(Folder, OutputFolder.Figures));
        if (IsNew)
            DeleteIfEmpty(Folder);
    }

    private static void DeleteIfEmpty(string path)
    {
        try
        {
            if (Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
                Directory.Delete(path);
        }
        catch (IOException)
        {
            // Windows keeps a folder that a program stands in. An empty one does no harm.
        }
    }
}
