namespace SiteAmpGeo.Host;

/// <summary>
/// Makes a run's outputs appear whole or not at all. Files are written in a hidden folder inside the output folder, and
/// renamed into place at the end under a journal, which the next run uses to undo a swap that was cut short.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const string Package = "results.gpkg",
        WorkFolder = ".siteamp-work",
        KeptFolder = "kept",
        Figures = "figures";

    private readonly string folder,
        work;
    private readonly FileStream guard;
    private readonly bool existed;
    private readonly Dictionary<string, string> earlier;
    private readonly HashSet<string> inputs;
    private readonly List<string> staged = [];

    /// <param name="folder">Made if it does not exist.</param>
    /// <param name="inputs">The files that the run reads, none of which may be replaced.</param>
    public OutputFolder(string folder, IEnumerable<string> inputs)
    {
        (this.folder, work, existed) = (folder, Path.Combine(folder, WorkFolder), Directory.Exists(folder));
        this.inputs = [.. inputs.Select(RealPath)];
        guard = Lock(folder);
        try
        {
            RollBack();
            earlier = Manifest.Read(folder);
            foreach (string name in earlier.Keys.Append(Package))
                CheckNotInput(name);
            CheckPackageIsClosed();
            Directory.CreateDirectory(Path.Combine(Fresh, Figures));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The staged files and their hashes.</summary>
    public IEnumerable<KeyValuePair<string, string>> Hashes =>
        staged.Select(name => KeyValuePair.Create(name, Manifest.HashOfOutput(Path.Combine(Fresh, name))));

    private string Fresh => Path.Combine(work, "new");

    private string Old => Path.Combine(work, "old");

    private string Journal => Path.Combine(work, "journal");

    /// <summary>Whether a name from a manifest or a journal stays among the outputs.</summary>
    public static bool IsOutputName(string name) =>
        Path.GetFileName(name) is var file && (name == file || name == $"{Figures}/{file}");

    /// <summary>Whether a write failed for want of room or of leave. .NET reports a file too large for its disk as a bad argument.</summary>
    public static bool IsDiskFault(Exception error) =>
        error is UnauthorizedAccessException
        || error.GetType() == typeof(IOException)
        || (
            error is ArgumentOutOfRangeException { ParamName: "value" }
            && error.StackTrace?.Contains("at System.IO.") == true
        );

    /// <summary>A path that will not appear in the output.</summary>
    public string Scratch() => Path.Combine(work, Path.GetRandomFileName());

    /// <summary>Where to write the file that will appear under this name.</summary>
    public string Stage(string name)
    {
        CheckMayReplace(name);
        staged.Add(name);
        return Path.Combine(Fresh, name);
    }

    /// <summary>Stages the GeoPackage. One that is there is copied, so that any layers of the user's carry over.</summary>
    public string StagePackage()
    {
        string path = Stage(Package),
            present = Path.Combine(folder, Package);
        CheckPackageIsClosed();
        if (File.Exists(present))
            File.Copy(present, path);
        return path;
    }

    /// <summary>Copies each of our earlier files that the user has since changed into kept/N, and says so.</summary>
    public void KeepEdits(Action<string> warn)
    {
        var edited = earlier
            .Where(pair =>
                Path.Combine(folder, pair.Key) is var path
                && File.Exists(path)
                && Manifest.HashOfOutput(path) != pair.Value
            )
            .Select(pair => pair.Key)
            .ToList();
        if (edited.Count == 0)
            return;
        string kept = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(n => Path.Combine(folder, KeptFolder, $"{n}"))
            .First(path => !Path.Exists(path));
        Directory.CreateDirectory(kept);
        // As .bak, so that nothing takes them for current layers.
        edited.ForEach(name =>
            File.Copy(Path.Combine(folder, name), Path.Combine(kept, $"{Path.GetFileName(name)}.bak"))
        );
        warn($"{Words.Some(edited)} had been changed since the last run. Your versions are in {kept}.");
    }

    /// <summary>Swaps the staged files for all of the earlier run's.</summary>
    public void Commit()
    {
        staged.ForEach(CheckMayReplace);
        CheckPackageIsClosed();
        Directory.CreateDirectory(Old);
        File.WriteAllLines($"{Journal}.part", staged);
        File.Move($"{Journal}.part", Journal);
        foreach (string name in earlier.Keys.Union(staged).Where(name => File.Exists(Path.Combine(folder, name))))
            Move(name, folder, Old);
        foreach (string name in staged)
            Move(name, Fresh, folder);
        File.Delete(Journal);
    }

    public void Dispose()
    {
        try
        {
            RollBack();
        }
        finally
        {
            guard.Dispose();
        }
        foreach (
            string made in existed ? [Path.Combine(folder, Figures)] : new[] { Path.Combine(folder, Figures), folder }
        )
        {
            if (Directory.Exists(made) && !Directory.EnumerateFileSystemEntries(made).Any())
                Directory.Delete(made);
        }
    }

    private static void Move(string name, string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, name))!);
        File.Move(Path.Combine(from, name), Path.Combine(to, name));
    }

    private static FileStream Lock(string folder)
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
                1,
                FileOptions.DeleteOnClose
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                File.Exists(folder) ? $"{folder} is a file. Give a folder as --out."
                    : error is IOException && File.Exists(path)
                        ? $"Another run is writing to {folder}. Wait for it, or choose another --out."
                    : $"Nothing can be written in {folder}: {error.Message} Choose another --out.",
                error
            );
        }
    }

    /// <summary>The full path with every link followed.</summary>
    private static string RealPath(string path)
    {
        path = Path.GetFullPath(path);
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        path = Path.Combine(RealPath(parent), Path.GetFileName(path));
        return File.Exists(path) || Directory.Exists(path)
            ? (File.ResolveLinkTarget(path, returnFinalTarget: true) is { } target ? RealPath(target.FullName) : path)
            : path;
    }

    /// <summary>Undoes a swap that did not finish, and clears the work folder. Safe to repeat if it is itself cut short.</summary>
    private void RollBack()
    {
        if (File.Exists(Journal))
        {
            foreach (string name in File.ReadAllLines(Journal).Where(IsOutputName))
            {
                if (!File.Exists(Path.Combine(Fresh, name)) && File.Exists(Path.Combine(folder, name)))
                    Move(name, folder, Fresh);
            }
            foreach (string path in Directory.GetFiles(Old, "*", SearchOption.AllDirectories))
                Move(Path.GetRelativePath(Old, path), Old, folder);
            File.Delete(Journal);
        }
        if (Directory.Exists(work))
            Directory.Delete(work, recursive: true);
    }

    private void CheckMayReplace(string name)
    {
        string path = Path.Combine(folder, name);
        CheckNotInput(name);
        if (
            Directory.Exists(path)
            || (File.Exists(path) && name is not (Package or Manifest.FileName) && !earlier.ContainsKey(name))
        )
        {
            throw new BadInputException(
                $"{path} was not written by SiteAmpGeo, and this run would replace it. Move it, or choose another --out."
            );
        }
    }

    private void CheckNotInput(string name)
    {
        string path = Path.Combine(folder, name);
        if (File.Exists(path) && inputs.Contains(RealPath(path)))
        {
            throw new BadInputException(
                $"{path} is an input of this run, and writing to its folder would replace it. Choose another --out."
            );
        }
    }

    /// <summary>Swapping a database under a live write-ahead log would corrupt it.</summary>
    private void CheckPackageIsClosed()
    {
        string path = Path.Combine(folder, Package);
        bool HasLog() => File.Exists($"{path}-wal") || File.Exists($"{path}-journal");
        if (HasLog() && File.Exists(path))
            GeoPackageWriter.Settle(path);
        if (HasLog())
        {
            throw new BadInputException(
                $"{path} is open in QGIS or another program. Close it there, or choose another --out. Nothing was changed."
            );
        }
    }
}
