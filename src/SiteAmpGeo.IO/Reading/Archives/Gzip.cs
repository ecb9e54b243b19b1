using System.IO.Compression;

namespace SiteAmpGeo.IO;

/// <summary>The gzip format of RFC 1952.</summary>
internal static class Gzip
{
    private const int PaddingBytes = 16;

    public static ReadOnlySpan<byte> Signature => [0x1F, 0x8B, 0x08];

    /// <summary>
    /// .NET takes a file that was cut short for a whole one. So a few zeros are put after the file: a whole stream
    /// stops before them, and only one that was cut asks for more.
    /// </summary>
    public static Stream Open(Stream file)
    {
        bool isPadded = false;
        var padded = new ReaderStream(buffer =>
        {
            int count = file.Read(buffer);
            if (count > 0)
                return count;
            if (isPadded)
                throw new EndOfStreamException();

            isPadded = true;
            buffer[..PaddingBytes].Clear();
            return PaddingBytes;
        });
        return new GZipStream(padded, CompressionMode.Decompress);
    }
}
