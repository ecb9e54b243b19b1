using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>Archives as .NET's own writers make them.</summary>
internal static class Packed
{
    public static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + "\n");

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(content);
        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] files) => Zip(names: null, files);

    public static byte[] Zip(Encoding? names, params (string Name, byte[] Content)[] files)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (name, content) in files)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2024, 1, 1);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return packed.ToArray();
    }

    public static byte[] Tar(params (string Name, byte[] Content)[] files) =>
        Tar(files.Select(file => Filled(new GnuTarEntry(TarEntryType.RegularFile, file.Name), file.Content)));

    public static byte[] Tar(IEnumerable<TarEntry> entries)
    {
        using var packed = new MemoryStream();
        using (var tar = new TarWriter(packed, leaveOpen: true))
        {
            foreach (var entry in entries)
                tar.WriteEntry(entry);
        }

        return packed.ToArray();
    }

    public static TarEntry Filled(TarEntry entry, byte[] content)
    {
        entry.DataStream = new MemoryStream(content);
        entry.ModificationTime = DateTimeOffset.UnixEpoch;
        return entry;
    }
}
