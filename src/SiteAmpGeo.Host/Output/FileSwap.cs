namespace SiteAmpGeo.Host;

/// <summary>
/// Swaps new files for old ones, whole or not at all. The new files wait in a hidden work folder inside the output
/// folder, and are renamed into place under a journal, which the next run uses to undo a swap that was cut short.
/// </summary>
internal sealed class FileSwap(string folder)
{
    public string Work { get; } = Path.Combine(folder, ".siteamp-work");

    /// <summary>Where the new files wait.</summary>
    public string Fresh => Path.Combine(Work, "new");

    private string Old => Path.Combine(Work, "old");

    private string Journal => Path.Combine(Work, "journal");

    /// <param name="earlier">The names of the files to take away.</param>
    /// <param name="staged">The names of those in <see cref="Fresh"/>.</param>
    public void Commit(IEnumerable<string> earlier, IReadOnlyList<string> staged)
    {
        Directory.CreateDirectory(Old);
        File.WriteAllLines($"{Journal}.part", staged);
        File.Move($"{Journal}.part", Journal);

        foreach (string name in earlier.Union(staged).Where(name => Holds(folder, name)))
            Move(name, folder, Old);
        foreach (string name in staged)
            Move(name, Fresh, folder);

        File.Delete(Journal);
    }

    /// <summary>
    /// Undoes a swap that did not finish, and clears the work folder. Safe to repeat if it is itself cut short.
    /// </summary>
    /// <exception cref="HeldFileException">One of the files is open.</exception>
    public void RollBack()
    {
        Undo();
        if (Directory.Exists(Work))
            ClearWork();
    }

    /// <summary>Puts the old files back in place and the new ones back in <see cref="Fresh"/>.</summary>
    public void Undo()
    {
        if (!File.Exists(Journal))
            return;

        foreach (string name in File.ReadAllLines(Journal).Where(OutputFolder.IsOutputName))
        {
            bool wasMovedIn = !Holds(Fresh, name) && Holds(folder, name);
            if (wasMovedIn)
                Move(name, folder, Fresh);
        }

        foreach (string path in Directory.GetFiles(Old, "*", SearchOption.AllDirectories))
            Move(Path.GetRelativePath(Old, path), Old, folder);

        File.Delete(Journal);
    }

    private static bool Holds(string place, string name) => File.Exists(Path.Combine(place, name));

    private static void Move(string name, string from, string to)
    {
        string target = Path.Combine(to, name);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        HeldFiles.Move(Path.Combine(from, name), target);
    }

    /// <summary>Windows deletes no file that is open or read-only, nor at once one that is being scanned.</summary>
    private void ClearWork()
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                foreach (var file in new DirectoryInfo(Work).EnumerateFiles("*", SearchOption.AllDirectories))
                    file.IsReadOnly = false;
            }
            Directory.Delete(Work, recursive: true);
        }
        catch (Exception error) when (OperatingSystem.IsWindows() && DiskFault.Caused(error))
        {
            throw new HeldFileException(Work);
        }
    }
}
