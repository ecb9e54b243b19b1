namespace SiteAmpGeo.Host;

/// <summary>What the last run wrote in a folder: which files the user has changed, and which are in use.</summary>
internal sealed class EarlierOutputs(string folder)
{
    private readonly Dictionary<string, string> hashes = Manifest.Read(folder);

    /// <summary>Files that were held when we came to save the user's work from them, and so must stay.</summary>
    private readonly List<string> unread = [];

    public IReadOnlyCollection<string> Names => hashes.Keys;

    /// <summary>The files that cannot be replaced while another program has them.</summary>
    public List<string> Held()
    {
        var held = HeldFiles.Among(folder, Names.Union([OutputFolder.Package, Manifest.FileName]));
        if (!held.Contains(OutputFolder.Package) && IsPackageBeingEdited())
            held.Add(OutputFolder.Package);
        return [.. held.Union(unread)];
    }

    public List<string> Edited() => [.. Names.Where(WasEdited)];

    public void CopyPackage(string copy)
    {
        if (IsPackageBeingEdited())
            unread.Add(OutputFolder.Package);
        else if (File.Exists(PathOf(OutputFolder.Package)))
            Copy(OutputFolder.Package, copy);
    }

    public void Copy(string name, string copy) => UnlessHeld(name, () => File.Copy(PathOf(name), copy));

    private static bool HasLog(string database) => File.Exists($"{database}-wal") || File.Exists($"{database}-journal");

    private string PathOf(string name) => Path.Combine(folder, name);

    private bool WasEdited(string name)
    {
        bool differs = false;
        if (File.Exists(PathOf(name)))
            UnlessHeld(name, () => differs = Manifest.HashOfOutput(PathOf(name)) != hashes[name]);
        return differs;
    }

    private void UnlessHeld(string name, Action read)
    {
        try
        {
            read();
        }
        catch (Exception error) when (HeldFiles.Caused(error.GetBaseException()))
        {
            unread.Add(name);
        }
    }

    /// <summary>Copying or swapping a database under a live write-ahead log would corrupt it.</summary>
    private bool IsPackageBeingEdited()
    {
        string path = PathOf(OutputFolder.Package);
        if (HasLog(path) && File.Exists(path))
            GeoPackageWriter.Settle(path);
        return HasLog(path);
    }
}
