using System.Text.Json.Nodes;
using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

/// <summary>Writes an output folder as a run does, but without GDAL, so that tests/windows can run it too.</summary>
public abstract class OutputFolderSandbox : Sandbox
{
    /// <summary>As QGIS does on Windows. Elsewhere only an exclusive lock stands in the way.</summary>
    protected static FileStream Hold(string path) =>
        File.Open(path, FileMode.Open, FileAccess.Read, OperatingSystem.IsWindows() ? FileShare.Read : FileShare.None);

    /// <summary>A run up to its swap, whose files all hold one text.</summary>
    private protected OutputFolder Staged(string text, params string[] names)
    {
        var folder = new OutputFolder(Out, []);
        foreach (string name in names)
            File.WriteAllText(folder.Stage(name), text);

        var files = new JsonObject();
        foreach (var (name, hash) in folder.Hashes)
            files[name] = hash;
        var record = new JsonObject
        {
            ["tool"] = "SiteAmpGeo",
            ["format"] = 1,
            ["files"] = files,
        };
        File.WriteAllText(folder.Stage("run.json"), record.ToJsonString());
        return folder;
    }

    protected void WriteOutputs(string text, params string[] names)
    {
        using var folder = Staged(text, names);
        folder.Commit();
    }

    protected string TextOf(string output) => File.ReadAllText(Path.Combine(Out, output));

    protected string[] Entries() =>
        [.. new DirectoryInfo(Out).GetFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal)];
}
