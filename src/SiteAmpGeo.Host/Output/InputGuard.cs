namespace SiteAmpGeo.Host;

/// <summary>Keeps a run from replacing a file that it reads, by whatever link or spelling that was given.</summary>
internal sealed class InputGuard
{
    private readonly string folder;
    private readonly NameProbe probe;
    private readonly HashSet<string> inputs;

    /// <summary>The inputs that lie in the output folder or one level down, relative to it.</summary>
    private readonly List<string> neighbours = [];

    public InputGuard(string folder, NameProbe probe, IEnumerable<string> inputs)
    {
        this.folder = folder;
        this.probe = probe;
        this.inputs = [.. inputs.Select(RealPath)];

        foreach (var files in this.inputs.GroupBy(path => Path.GetDirectoryName(path) ?? path))
        {
            string[] places = [files.Key, Path.GetDirectoryName(files.Key) ?? files.Key];
            if (places.FirstOrDefault(probe.IsOutputFolder) is { } place)
                neighbours.AddRange(files.Select(path => Path.GetRelativePath(place, path)));
        }
    }

    /// <param name="name">Of an output.</param>
    public void Check(string name)
    {
        string path = Path.Combine(folder, name);
        if (File.Exists(path) && (inputs.Contains(RealPath(path)) || probe.IsAmong(name, neighbours)))
        {
            throw new BadInputException(
                $"{path} is an input of this run, and writing to its folder would replace it. Choose another --out."
            );
        }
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
}
