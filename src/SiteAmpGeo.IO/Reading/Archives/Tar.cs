using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// The files of a tar, as POSIX and GNU write it. .NET's own reader loses names in CP932, and allocates what the header
/// of a long name asks for.
/// </summary>
internal static class Tar
{
    public const int BlockBytes = 512;

    private const int LongestExtendedHeader = 1 << 16;

    private static readonly Range NameField = 0..100;
    private static readonly Range SizeField = 124..136;
    private static readonly Range ChecksumField = 148..156;
    private static readonly Index TypeField = 156;
    private static readonly Range MagicField = 257..263;
    private static readonly Range PrefixField = 345..500;

    /// <summary>A header holds the sum of its bytes, with spaces in the place of that sum.</summary>
    public static bool IsHeader(ReadOnlySpan<byte> block)
    {
        if (block.Length < BlockBytes)
            return false;

        long sum = 0;
        for (int i = 0; i < BlockBytes; i++)
        {
            bool isInChecksum = i >= ChecksumField.Start.Value && i < ChecksumField.End.Value;
            sum += isInChecksum ? ' ' : block[i];
        }

        return Octal(block[ChecksumField]) == sum && Octal(block[SizeField]) is not null;
    }

    public static IEnumerable<ArchiveEntry> Entries(Stream tar)
    {
        string? longName = null;
        while (NextHeader(tar) is { } header)
        {
            long size = Octal(header.AsSpan(SizeField))!.Value;
            char type = (char)header[TypeField];
            var content = Next(size, tar);
            if (type is 'L' or 'x')
            {
                longName = LongName(type, size, content) ?? longName;
            }
            else if (type is not ('K' or 'g'))
            {
                string name = longName ?? NameIn(header);
                longName = null;

                bool isFolder = type == '5' || name.EndsWith('/');
                bool isFile = type is '0' or '\0' or '7';
                if (!isFolder)
                    yield return new ArchiveEntry(name, size, isFile ? content : null);
            }

            content.CopyTo(Stream.Null);
            long padding = (BlockBytes - size % BlockBytes) % BlockBytes;
            Next(padding, tar).CopyTo(Stream.Null);
        }

        // A gzip's checksum lies at its very end.
        tar.CopyTo(Stream.Null);
    }

    /// <summary>Null at the block of zeros that ends an archive.</summary>
    private static byte[]? NextHeader(Stream tar)
    {
        var block = new byte[BlockBytes];
        tar.ReadExactly(block);
        if (!block.AsSpan().ContainsAnyExcept((byte)0))
            return null;
        return IsHeader(block) ? block : throw new InvalidDataException();
    }

    private static ReaderStream Next(long bytes, Stream tar) =>
        new(buffer =>
        {
            int count = (int)Math.Min(buffer.Length, bytes);
            tar.ReadExactly(buffer[..count]);
            bytes -= count;
            return count;
        });

    private static string NameIn(ReadOnlySpan<byte> header)
    {
        string name = TextOf(header[NameField]);
        bool isPosix = header[MagicField].SequenceEqual("ustar\0"u8);
        return isPosix ? $"{TextOf(header[PrefixField])}/{name}" : name;
    }

    /// <summary>GNU's entry L holds the next file's name. POSIX's entry x may, as a line "LENGTH path=NAME".</summary>
    private static string? LongName(char type, long size, Stream content)
    {
        const string PathKey = " path=";
        if (size > LongestExtendedHeader)
            return null;

        var bytes = new byte[size];
        content.ReadExactly(bytes);
        if (type == 'L')
            return TextOf(bytes);

        int start = bytes.AsSpan().IndexOf(Encoding.ASCII.GetBytes(PathKey));
        return start < 0 ? null : TextOf(bytes.AsSpan(start + PathKey.Length));
    }

    private static string TextOf(ReadOnlySpan<byte> field)
    {
        int end = field.IndexOfAny("\0\n"u8);
        return EntryNames.Decode(end < 0 ? field : field[..end]);
    }

    private static long? Octal(ReadOnlySpan<byte> field)
    {
        long number = 0;
        foreach (byte digit in field.Trim("\0 "u8))
        {
            if (digit is < (byte)'0' or > (byte)'7')
                return null;
            number = 8 * number + (digit - '0');
        }

        return number;
    }
}
