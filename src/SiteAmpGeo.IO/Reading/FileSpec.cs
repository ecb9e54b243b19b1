namespace SiteAmpGeo.IO;

/// <summary>A path with an optional part after #: a layer, sheet, band or column.</summary>
internal sealed record FileSpec(string Path, string? Part = null)
{
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <summary>The file's name without its folder and extension.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Set for a member of an archive, whose neighbours are not simply those in its folder.</summary>
    public Func<string, string>? FindBeside { get; init; }

    /// <summary>A # that belongs to the name of an existing file is left in it.</summary>
    public static FileSpec Parse(string text)
    {
        if (Exists(text))
            return new FileSpec(text);

        for (int mark = text.LastIndexOf('#'); mark > 0; mark = text.LastIndexOf('#', mark - 1))
        {
            if (Exists(text[..mark]))
                return new FileSpec(text[..mark], text[(mark + 1)..]);
        }

        return new FileSpec(text);
    }

    /// <summary>Whether it is a file, a folder, or a pattern that matches some file.</summary>
    public static bool Exists(string path) => System.IO.Path.Exists(path) || FilePattern.Expand(path).Count > 0;

    /// <summary>A path that is relative to this file's folder.</summary>
    public string Beside(string name) =>
        FindBeside?.Invoke(name) ?? System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path)!, name);

    public override string ToString() => Part is null ? Path : $"{Path}#{Part}";
}
