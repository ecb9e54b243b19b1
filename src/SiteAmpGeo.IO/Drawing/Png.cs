using System.Buffers.Binary;
using System.IO.Compression;

namespace SiteAmpGeo.IO;

/// <summary>Writes a PNG with a palette, in which index 0 is transparent.</summary>
internal static class Png
{
    private const byte BitsPerPixel = 8;
    private const byte IndexedColour = 3;
    private const byte Deflate = 0;
    private const byte NoFilter = 0;
    private const byte NotInterlaced = 0;
    private const byte Transparent = 0;

    /// <param name="pixels">Row by row from the top: 0, or 1 more than the index of a colour.</param>
    /// <param name="width">Of a row.</param>
    /// <param name="colours">As #rrggbb.</param>
    public static byte[] Encode(byte[] pixels, int width, IEnumerable<string> colours)
    {
        int height = pixels.Length / width;
        byte[] size = [.. BigEndian((uint)width), .. BigEndian((uint)height)];
        byte[] palette = [.. colours.Prepend("#000000").SelectMany(colour => Convert.FromHexString(colour.AsSpan(1)))];

        using var file = new MemoryStream();
        file.Write([0x89, .. "PNG\r\n\u001a\n"u8]);
        WriteChunk(file, "IHDR"u8, [.. size, BitsPerPixel, IndexedColour, Deflate, NoFilter, NotInterlaced]);
        WriteChunk(file, "PLTE"u8, palette);
        WriteChunk(file, "tRNS"u8, [Transparent]);
        WriteChunk(file, "IDAT"u8, Compress(pixels, width));
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static byte[] Compress(byte[] pixels, int width)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            foreach (byte[] row in pixels.Chunk(width))
                zlib.Write([NoFilter, .. row]);
        }

        return packed.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] typeAndData = [.. type, .. data];
        file.Write(BigEndian((uint)data.Length));
        file.Write(typeAndData);
        file.Write(BigEndian(Crc32.Of(typeAndData)));
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
