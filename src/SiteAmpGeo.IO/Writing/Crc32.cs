namespace SiteAmpGeo.IO;

/// <summary>The checksum that PNG and zip share.</summary>
internal static class Crc32
{
    /// <summary>The remainder before any byte. The checksum is the last remainder with its bits flipped.</summary>
    public const uint Start = uint.MaxValue;

    /// <summary>With its bits reversed.</summary>
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] RemainderOfByte = MakeTable();

    public static uint Of(ReadOnlySpan<byte> bytes) => ~Extend(Start, bytes);

    public static uint Extend(uint remainder, ReadOnlySpan<byte> bytes)
    {
        uint[] table = RemainderOfByte;
        foreach (byte next in bytes)
            remainder = table[(byte)(remainder ^ next)] ^ (remainder >> 8);
        return remainder;
    }

    private static uint[] MakeTable()
    {
        var table = new uint[256];
        for (uint i = 0; i < table.Length; i++)
        {
            uint remainder = i;
            for (int bit = 0; bit < 8; bit++)
                remainder = (remainder & 1) == 1 ? Polynomial ^ (remainder >> 1) : remainder >> 1;
            table[i] = remainder;
        }

        return table;
    }
}
