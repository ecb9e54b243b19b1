namespace SiteAmpGeo.Host;

/// <summary>
/// Asks the output folder's file system whether two spellings name one file, by making an empty file under one and
/// looking for it under the other. That covers letter case, and on macOS the two ways to write a voiced kana.
/// </summary>
internal sealed class NameProbe
{
    private readonly string scratch;

    /// <summary>The scratch folder as seen from the output folder. No other folder has one of that name.</summary>
    private readonly string mark;

    /// <param name="folder">The output folder.</param>
    /// <param name="scratch">A new folder somewhere inside it, of a random name.</param>
    public NameProbe(string folder, string scratch)
    {
        this.scratch = scratch;
        mark = Path.GetRelativePath(folder, scratch);
        Directory.CreateDirectory(Path.Combine(scratch, OutputFolder.Figures));
    }

    /// <summary>Whether a path leads to the output folder, however it is spelt or mounted.</summary>
    public bool IsOutputFolder(string path) => Directory.Exists(Path.Combine(path, mark));

    /// <summary>Whether any of the others names the same file. All are relative to the output folder.</summary>
    public bool IsAmong(string name, IReadOnlyCollection<string> others)
    {
        if (others.Count == 0)
            return false;

        string standIn = Path.Combine(scratch, name);
        NewFile.Create(standIn).Dispose();
        bool isAmong = others.Any(other => File.Exists(Path.Combine(scratch, other)));
        File.Delete(standIn);
        return isAmong;
    }
}
