namespace SiteAmpGeo.IO;

/// <summary>A file of a folder, a pattern or an archive.</summary>
/// <param name="Name">As messages show it, such as "a.tar#b.tar.gz#c.NS".</param>
/// <param name="Path">Where it can be opened. Null if it was not unpacked.</param>
internal sealed record FoundFile(string Name, string? Path)
{
    /// <summary>The user's own file that it came out of, if any.</summary>
    public string? Archive { get; init; }

    /// <summary>Set if it was not unpacked for being over this many bytes.</summary>
    public long? LimitPassed { get; init; }

    /// <summary>Its name within its archive.</summary>
    public string Member => Archive is null ? Name : Name[(Archive.Length + 1)..];
}
