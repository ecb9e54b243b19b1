namespace SiteAmpGeo.IO;

/// <summary>
/// Writes a file without first emptying it where there is nothing to empty. .NET's own ways always do, and ext4 then
/// sends the file to the disk as it is closed, which makes it slow to write and slower to replace.
/// </summary>
internal static class NewFile
{
    public static FileStream Create(string path) =>
        new(path, File.Exists(path) ? FileMode.Create : FileMode.CreateNew, FileAccess.Write);

    /// <summary>In UTF-8, with no byte-order mark.</summary>
    public static void Write(string path, string text)
    {
        using var writer = new StreamWriter(Create(path));
        writer.Write(text);
    }
}
