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
    private const string UnplacedFolder = "unplaced";

    private readonly string folder;
    private readonly Leftover leftover;
    private readonly FileSwap swap;
    private readonly FileStream guard;
    private readonly NameProbe probe;
    private readonly InputGuard inputs;
    private readonly EarlierOutputs earlier;
    private readonly List<string> staged = [];

    /// <param name="folder">Made if it does not exist.</param>
    /// <param name="inputs">The files that the run reads, none of which may be replaced.</param>
    public OutputFolder(string folder, IEnumerable<string> inputs)
    {
        this.folder = folder;
        leftover = new Leftover(Path.GetFullPath(folder), IsNew: !Directory.Exists(folder));
        swap = new FileSwap(folder);
        guard = FolderLock.Take(folder);
        try
        {
            NameHeldFile(swap.RollBack);
            earlier = new EarlierOutputs(folder);
            probe = new NameProbe(folder, Scratch());
            this.inputs = new InputGuard(folder, probe, inputs);
            foreach (string name in earlier.Names.Append(Package))
                this.inputs.Check(name);
            CheckNoneIsHeld();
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
        earlier.CopyPackage(path);
        return path;
    }

    /// <summary>Copies each of our earlier files that the user has since changed into kept/N, and says so.</summary>
    public void KeepEdits(Action<string> warn)
    {
        var edited = earlier.Edited();
        if (edited.Count == 0)
            return;

        string kept = NextNumberIn(KeptFolder);
        Directory.CreateDirectory(kept);
        // As .bak, so that nothing takes them for current layers.
        foreach (string name in edited)
            earlier.Copy(name, Path.Combine(kept, $"{Path.GetFileName(name)}.bak"));
        warn($"{Words.Some(edited)} had been changed since the last run. Your versions are in {kept}.");
    }

    /// <summary>Swaps the staged files for all of the earlier run's. If one is held, both sets are kept.</summary>
    public void Commit()
    {
        staged.ForEach(CheckMayReplace);
        if (earlier.Held() is { Count: > 0 } held)
            throw SetAside(held);

        try
        {
            swap.Commit(earlier.Names, staged);
        }
        catch (HeldFileException error)
        {
            NameHeldFile(swap.Undo);
            throw SetAside([Path.GetFileName(error.File)]);
        }
    }

    public void Dispose()
    {
        try
        {
            swap.RollBack();
        }
        catch (HeldFileException)
        {
            Leftover.All.Enqueue(leftover);
        }
        finally
        {
            guard.Dispose();
        }

        leftover.DeleteEmptyFolders();
    }

    private static void NameHeldFile(Action move)
    {
        try
        {
            move();
        }
        catch (HeldFileException error)
        {
            throw new BadInputException(
                $"{error.File} is open in QGIS or another program, so an unfinished run cannot be cleared away. "
                    + "Close it there, and run again.",
                error
            );
        }
    }

    private string FinalPath(string name) => Path.Combine(folder, name);

    private string StagedPath(string name) => Path.Combine(swap.Fresh, name);

    private string NextNumberIn(string subfolder)
    {
        for (int number = 1; ; number++)
        {
            string path = Path.Combine(folder, subfolder, $"{number}");
            if (!Path.Exists(path))
                return path;
        }
    }

    /// <summary>Saves the finished outputs that cannot be put in place, and gives the error that says where.</summary>
    private BadInputException SetAside(List<string> held)
    {
        string aside = NextNumberIn(UnplacedFolder);
        foreach (string name in staged)
        {
            string copy = Path.Combine(aside, name);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(StagedPath(name), copy);
        }

        return new BadInputException(
            $"Files in {folder} were opened in QGIS or another program during the run: {Words.Some(held)}. "
                + $"The earlier outputs are as they were, and the new ones are in {aside}. "
                + "Use them there, or close the files and run again."
        );
    }

    private void CheckMayReplace(string name)
    {
        inputs.Check(name);

        string path = FinalPath(name);
        if (Directory.Exists(path) || (File.Exists(path) && !IsOurs(name)))
        {
            throw new BadInputException(
                $"{path} was not written by SiteAmpGeo, and this run would replace it. "
                    + "Move it, or choose another --out."
            );
        }
    }

    private bool IsOurs(string name) =>
        name is Package or Manifest.FileName || earlier.Names.Contains(name) || probe.IsAmong(name, earlier.Names);

    private void CheckNoneIsHeld()
    {
        if (earlier.Held() is { Count: > 0 } held)
        {
            throw new BadInputException(
                $"Files in {folder} are open in QGIS or another program: {Words.Some(held)}. "
                    + "Close them there, or choose another --out. QGIS may hold a removed layer until its project "
                    + "is closed. Nothing was changed."
            );
        }
    }
}
