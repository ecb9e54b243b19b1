using System.Buffers.Binary;
using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>Small synthetic records in the binary formats, laid out by hand from their definitions.</summary>
internal static class RecordBytes
{
    /// <summary>
    /// A block for each size of difference, at 4 Hz. Each starts at 100, and then has the differences +1, -2 and +7.
    /// </summary>
    private static readonly string[] WinChannels =
    [
        "00a0 0004 00000064 1e70",
        "00a1 1004 00000064 01 fe 07",
        "00a2 2004 00000064 0001 fffe 0007",
        "00a3 3004 00000064 000001 fffffe 000007",
        "00a4 4004 00000064 00000001 fffffffe 00000007",
    ];

    public static double[] WinSecond => [100, 101, 99, 106];

    /// <summary>Seconds of the minute 2030-01-02 03:04.</summary>
    public static byte[] Win(params int[] seconds)
    {
        byte[] channels = Hex(string.Concat(WinChannels));
        return
        [
            .. seconds.SelectMany(second => Hex($"{channels.Length + 10:x8} 3001020304{second:00}").Concat(channels)),
        ];
    }

    /// <inheritdoc cref="Win"/>
    public static byte[] Win32(params int[] seconds)
    {
        byte[] channels = Hex(string.Concat(WinChannels.Select(channel => $"0101 {channel}")));
        var blocks = seconds.SelectMany(second =>
            Hex($"203001020304{second:00}00 0000000a {channels.Length:x8}").Concat(channels)
        );
        return [0, 0, 0, 0, .. blocks];
    }

    /// <summary>Four 32-bit integers from 2030-02-01 01:02:03.45.</summary>
    public static byte[] MiniSeed3(string identifier, double rateOrPeriod, uint count = 4)
    {
        const int CrcOffset = 28;
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Hex("4d53 03 00"));
        writer.Write(450_000_000);
        writer.Write((ushort)2030);
        writer.Write((ushort)32);
        writer.Write(Hex("01 02 03 03"));
        writer.Write(rateOrPeriod);
        writer.Write(count);
        writer.Write(Hex($"00000000 01 {identifier.Length:x2} 0200 10000000"));
        writer.Write(Encoding.ASCII.GetBytes(identifier + "{}"));
        Array.ForEach([1, -2, 3, -999], writer.Write);

        byte[] record = stream.ToArray();
        BinaryPrimitives.WriteUInt32LittleEndian(record.AsSpan(CrcOffset), Crc32C(record));
        return record;
    }

    /// <summary>A blank record, or one of a volume's control headers.</summary>
    public static byte[] TextRecord(string text) => Encoding.ASCII.GetBytes(text.PadRight(512));

    public static byte[] Fixture(string name) => File.ReadAllBytes(Repository.At($"tests/fixtures/{name}"));

    /// <summary>The headers of a volume of 512-byte records, whose blockette 10 comes second.</summary>
    public static byte[] SeedHeaders() =>
        [.. TextRecord("000001V 011  21  1SYN01     2010  13 2.4 9"), .. TextRecord("000002S 050  12SYN01")];

    /// <summary>Bit by bit, from Castagnoli's polynomial.</summary>
    private static uint Crc32C(byte[] bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ (crc % 2 * 0x82F63B78);
        }

        return ~crc;
    }

    private static byte[] Hex(string digits) => Convert.FromHexString(digits.Replace(" ", ""));
}
