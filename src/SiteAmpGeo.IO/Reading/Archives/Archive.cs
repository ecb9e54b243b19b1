namespace SiteAmpGeo.IO;

/// <summary>Tells a zip, a tar and a gzip by their content, and lists their files.</summary>
internal static class Archive
{
    /// <summary>Workbooks and many other formats are zips too, so a zip must also be named as one.</summary>
    private static readonly string[] ZipExtensions = [".zip", ".kmz"];

    private static readonly string[] OtherExtensions = [".gz", ".tgz", ".tar"];

    public static bool IsNamedAsOne(string name) => IsNamedAsZip(name) || OtherExtensions.Contains(ExtensionOf(name));

    /// <summary>A browser may unpack a download and leave its name, or the other way round.</summary>
    public static bool Recognizes(string path)
    {
        ReadOnlySpan<byte> start = TextFile.Start(path, Tar.BlockBytes);
        bool isZip = IsNamedAsZip(path) && start.StartsWith(Zip.Signature);
        return isZip || start.StartsWith(Gzip.Signature) || Tar.IsHeader(start);
    }

    /// <param name="file">One that is recognized.</param>
    /// <param name="source">Its name in messages.</param>
    /// <param name="meter">Wraps each stream of unpacked bytes, even of those that are skipped.</param>
    public static IEnumerable<ArchiveEntry> Entries(FileStream file, string source, Func<Stream, Stream> meter)
    {
        byte[] start = StartOf(file);
        file.Position = 0;
        if (start.AsSpan().StartsWith(Gzip.Signature))
            return EntriesOfGzip(file, meter);
        if (Tar.IsHeader(start))
            return Tar.Entries(meter(file));

        return Zip.Entries(file, source)
            .Select(entry => entry.Content is null ? entry : entry with { Content = meter(entry.Content) });
    }

    private static IEnumerable<ArchiveEntry> EntriesOfGzip(FileStream file, Func<Stream, Stream> meter)
    {
        bool holdsTar;
        using (var trial = Gzip.Open(file))
            holdsTar = Tar.IsHeader(StartOf(trial));

        file.Position = 0;
        using var content = Gzip.Open(file);
        var entries = holdsTar ? Tar.Entries(meter(content)) : [new(NameInGzip(file.Name), null, meter(content))];
        foreach (var entry in entries)
            yield return entry;
    }

    private static string NameInGzip(string path) =>
        IsNamedAsOne(path) ? Path.GetFileNameWithoutExtension(path) : Path.GetFileName(path);

    private static byte[] StartOf(Stream stream)
    {
        var start = new byte[Tar.BlockBytes];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    private static bool IsNamedAsZip(string name) => ZipExtensions.Contains(ExtensionOf(name));

    private static string ExtensionOf(string name) => new FileSpec(name).Extension;
}
