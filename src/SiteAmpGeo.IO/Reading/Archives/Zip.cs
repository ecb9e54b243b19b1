using System.IO.Compression;

namespace SiteAmpGeo.IO;

/// <summary>The files of a zip, each checked against its CRC, which .NET does not do.</summary>
internal static class Zip
{
    /// <summary>Of a Unix file mode, which lies in the upper half of an entry's attributes.</summary>
    private const int TypeBits = 0xF000;
    private const int LinkType = 0xA000;

    private const char UnreadableLetter = '\ufffd';

    public static ReadOnlySpan<byte> Signature => "PK"u8;

    public static IEnumerable<ArchiveEntry> Entries(Stream file, string source)
    {
        using var zip = Open(file);
        foreach (var entry in zip.Entries)
        {
            bool isFolder = entry.FullName is [.., '/' or '\\'];
            if (isFolder)
                continue;
            if (entry.IsEncrypted)
                throw new BadInputException($"{source} has a password. Unpack it first, and give its files.");

            bool isLink = ((entry.ExternalAttributes >> 16) & TypeBits) == LinkType;
            using var content = isLink ? null : OpenEntry(entry, source);
            yield return new ArchiveEntry(
                entry.FullName,
                entry.Length,
                content is null ? null : Checked(content, entry)
            );
        }
    }

    /// <summary>Japanese Windows writes names in CP932, and does not say so.</summary>
    private static ZipArchive Open(Stream file)
    {
        var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (!zip.Entries.Any(entry => entry.FullName.Contains(UnreadableLetter)))
            return zip;

        zip.Dispose();
        return new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true, EntryNames.Cp932);
    }

    private static Stream OpenEntry(ZipArchiveEntry entry, string source)
    {
        try
        {
            return entry.Open();
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw new BadInputException(
                $"{source}#{entry.FullName} cannot be unpacked: {error.Message} Unpack it with another program.",
                error
            );
        }
    }

    private static ReaderStream Checked(Stream content, ZipArchiveEntry entry)
    {
        uint remainder = Crc32.Start;
        return new ReaderStream(buffer =>
        {
            int count = content.Read(buffer);
            remainder = Crc32.Extend(remainder, buffer[..count]);
            if (count == 0 && ~remainder != entry.Crc32)
                throw new InvalidDataException();
            return count;
        });
    }
}
