using System.Buffers.Binary;
using System.IO.Compression;

namespace SiteAmpGeo.IO;

/// <summary>Writes a PNG with a palette, in which index 0 is transparent.</summary>
internal static class Png
{
    private static readonly uint[] CrcTable =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(n =>
                Enumerable.Range(0, 8).Aggregate((uint)n, (c, _) => (c & 1) == 1 ? 0xedb88320 ^ (c >> 1) : c >> 1)
            ),
    ];

    /// <param name="pixels">Row by row from the top: 0, or 1 more than the index of a colour.</param>
    /// <param name="width">Of a row.</param>
    /// <param name="colours">As #rrggbb.</param>
    public static byte[] Encode(byte[] pixels, int width, IEnumerable<string> colours)
    {
        using MemoryStream file = new(),
            packed = new();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            // Each row starts with its filter, which is none.
            foreach (byte[] row in pixels.Chunk(width))
                zlib.Write([0, .. row]);
        }

        file.Write([0x89, .. "PNG\r\n\u001a\n"u8]);
        Chunk(file, [.. "IHDR"u8, .. Word((uint)width), .. Word((uint)(pixels.Length / width)), 8, 3, 0, 0, 0]);
        Chunk(file, [.. "PLTE"u8, 0, 0, 0, .. colours.SelectMany(colour => Convert.FromHexString(colour.AsSpan(1)))]);
        Chunk(file, [.. "tRNS"u8, 0]);
        Chunk(file, [.. "IDAT"u8, .. packed.ToArray()]);
        Chunk(file, [.. "IEND"u8]);
        return file.ToArray();
    }

    private static byte[] Word(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private static void Chunk(Stream file, byte[] typeAndData)
    {
        uint crc = uint.MaxValue;
        foreach (byte b in typeAndData)
            crc = CrcTable[(crc ^ b) & 255] ^ (crc >> 8);
        file.Write([.. Word((uint)typeAndData.Length - 4), .. typeAndData, .. Word(~crc)]);
    }
}
