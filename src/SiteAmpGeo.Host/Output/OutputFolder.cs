namespace SiteAmpGeo.Host;

/// <summary>
/// Makes a run's outputs appear whole or not at all, and replaces nothing but what an earlier run wrote. Files are
/// staged out of sight, and a <see cref="FileSwap"/> puts them in place at the end.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const string Package = "results.gpkg";
    public const string Project = "map.qgz";
    public const string Report = "report.html";
    public const string Figures = "figures";

    private const string KeptFolder = "kept";

    private readonly string folder;
    private readonly bool existed;
    private readonly FileSwap swap;
    private readonly FileStream guard;
    private readonly Dictionary<string, string> earlierHashes;
    private readonly HashSet<string> inputs;
    private readonly List<string> staged = [];

    /// <param name="folder">Made if it does not exist.</param>
    /// <param name="inputs">The files that the run reads, none of which may be replaced.</param>
    public OutputFolder(string folder, IEnumerable<string> inputs)
    {
        this.folder = folder;
        this.inputs = [.. inputs.Select(RealPath)];
        existed = Directory.Exists(folder);
        swap = new FileSwap(folder);
        guard = FolderLock.Take(folder);
        try
        {
            swap.RollBack();
            earlierHashes = Manifest.Read(folder);
            foreach (string name in earlierHashes.Keys.Append(Package))
                CheckNotInput(name);
            CheckPackageIsClosed();
            Directory.CreateDirectory(StagedPath(Figures));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The staged files and their hashes.</summary>
    public IEnumerable<KeyValuePair<string, string>> Hashes =>
        staged.Select(name => KeyValuePair.Create(name, Manifest.HashOfOutput(StagedPath(name))));

    /// <summary>Whether a name from a manifest or a journal stays among the outputs.</summary>
    public static bool IsOutputName(string name)
    {
        string file = Path.GetFileName(name);
        return name == file || name == $"{Figures}/{file}";
    }

    /// <summary>A path that will not appear in the output.</summary>
    public string Scratch() => Path.Combine(swap.Work, Path.GetRandomFileName());

    /// <summary>Where to write the file that will appear under this name.</summary>
    public string Stage(string name)
    {
        CheckMayReplace(name);
        staged.Add(name);
        return StagedPath(name);
    }

    /// <summary>Stages the GeoPackage. One that is there is copied, so that the user's own layers carry over.</summary>
    public string StagePackage()
    {
        string path = Stage(Package);
        CheckPackageIsClosed();
        if (File.Exists(FinalPath(Package)))
            File.Copy(FinalPath(Package), path);
        return path;
    }

    /// <summary>Copies each of our earlier files that the user has since changed into kept/N, and says so.</summary>
    public void KeepEdits(Action<string> warn)
    {
        var edited = earlierHashes.Keys.Where(WasEdited).ToList();
        if (edited.Count == 0)
            return;

        string kept = NextKeptFolder();
        Directory.CreateDirectory(kept);
        // As .bak, so that nothing takes them for current layers.
        foreach (string name in edited)
            File.Copy(FinalPath(name), Path.Combine(kept, $"{Path.GetFileName(name)}.bak"));
        warn($"{Words.Some(edited)} had been changed since the last run. Your versions are in {kept}.");
    }

    /// <summary>Swaps the staged files for all of the earlier run's.</summary>
    public void Commit()
    {
        staged.ForEach(CheckMayReplace);
        CheckPackageIsClosed();
        swap.Commit(earlierHashes.Keys, staged);
    }

    public void Dispose()
    {
        try
        {
            swap.RollBack();
        }
        finally
        {
            guard.Dispose();
        }

        DeleteIfEmpty(FinalPath(Figures));
        if (!existed)
            DeleteIfEmpty(folder);
    }

    private static void DeleteIfEmpty(string path)
    {
        if (Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
            Directory.Delete(path);
    }

    /// <summary>The full path with every link followed.</summary>
    private static string RealPath(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;

        string inRealParent = Path.Combine(RealPath(parent), Path.GetFileName(full));
        if (!File.Exists(inRealParent) && !Directory.Exists(inRealParent))
            return inRealParent;

        var target = File.ResolveLinkTarget(inRealParent, returnFinalTarget: true);
        return target is null ? inRealParent : RealPath(target.FullName);
    }

    private string FinalPath(string name) => Path.Combine(folder, name);

    private string StagedPath(string name) => Path.Combine(swap.Fresh, name);

    private bool WasEdited(string name) =>
        File.Exists(FinalPath(name)) && Manifest.HashOfOutput(FinalPath(name)) != earlierHashes[name];

    private string NextKeptFolder()
    {
        for (int number = 1; ; number++)
        {
            string path = Path.Combine(folder, KeptFolder, $"{number}");
            if (!Path.Exists(path))
                return path;
        }
    }

    private void CheckMayReplace(string name)
    {
        CheckNotInput(name);

        string path = FinalPath(name);
        bool isOurs = name is Package or Manifest.FileName || earlierHashes.ContainsKey(name);
        if (Directory.Exists(path) || (File.Exists(path) && !isOurs))
        {
            throw new BadInputException(
                $"{path} was not written by SiteAmpGeo, and this run would replace it. "
                    + "Move it, or choose another --out."
            );
        }
    }

    private void CheckNotInput(string name)
    {
        string path = FinalPath(name);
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
        string path = FinalPath(Package);
        if (HasLog(path) && File.Exists(path))
            GeoPackageWriter.Settle(path);
        if (HasLog(path))
        {
            throw new BadInputException(
                $"{path} is open in QGIS or another program. "
                    + "Close it there, or choose another --out. Nothing was changed."
            );
        }
    }

    private static bool HasLog(string database) => File.Exists($"{database}-wal") || File.Exists($"{database}-journal");
}
