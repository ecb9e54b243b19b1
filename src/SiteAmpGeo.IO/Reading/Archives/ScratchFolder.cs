using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// A private folder in the system's temporary one, removed when this is disposed. One that a killed run left is removed
/// by the next run that makes one.
/// </summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string Prefix = "siteamp-unpacked-";
    private const string LockName = "in-use";

    /// <summary>A younger folder may be about to be locked.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(1);

    private static readonly ConcurrentDictionary<ScratchFolder, bool> Live = [];

    private readonly string root = Directory.CreateTempSubdirectory(Prefix).FullName;
    private readonly FileStream guard;
    private readonly Regex subfolderPath;

    /// <summary>What each subfolder stands for, by its number.</summary>
    private readonly List<string> shownFolders = [];

    public ScratchFolder()
    {
        guard = Lock(root, FileMode.CreateNew);
        Live[this] = true;
        subfolderPath = new Regex(Regex.Escape(root) + @"[/\\]([0-9]+)[/\\]");
        foreach (var other in Directory.GetParent(root)!.EnumerateDirectories($"{Prefix}*"))
            RemoveIfAbandoned(other);
    }

    /// <summary>Makes a subfolder that is named by a number.</summary>
    /// <param name="shown">What stands before the names of its files in messages, such as "a.zip#folder/".</param>
    public string Add(string shown)
    {
        string folder = Directory.CreateDirectory(Path.Combine(root, $"{shownFolders.Count}")).FullName;
        shownFolders.Add(shown);
        return folder;
    }

    /// <summary>The text with the archive and member in the place of each path in here.</summary>
    public string Show(string text) =>
        subfolderPath.Replace(text, path => shownFolders[int.Parse(path.Groups[1].Value)]);

    public void Dispose()
    {
        guard.Dispose();
        Attempt(() => Directory.Delete(root, recursive: true));
        Live.TryRemove(this, out _);
    }

    /// <summary>For a process that is about to end while its readers are still at work.</summary>
    public static void RemoveAll()
    {
        foreach (var folder in Live.Keys)
            folder.Dispose();
    }

    private static FileStream Lock(string folder, FileMode mode) =>
        new(Path.Combine(folder, LockName), mode, FileAccess.ReadWrite, FileShare.None);

    private static void RemoveIfAbandoned(DirectoryInfo folder)
    {
        if (folder.LinkTarget is not null || DateTime.UtcNow - folder.LastWriteTimeUtc < Grace)
            return;

        Attempt(() =>
        {
            Lock(folder.FullName, FileMode.Open).Dispose();
            folder.Delete(recursive: true);
        });
    }

    private static void Attempt(Action remove)
    {
        try
        {
            remove();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is in use, or another user's. That is no reason for this run to fail.
        }
    }
}
