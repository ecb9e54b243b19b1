using System.Buffers.Binary;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Numbers at offsets in bytes, in either byte order.</summary>
internal readonly ref struct ByteView(ReadOnlySpan<byte> bytes, bool bigEndian)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int Length => Bytes.Length;

    public int Byte(int at) => Bytes[at];

    public int SignedByte(int at) => (sbyte)Bytes[at];

    public int Short(int at) =>
        bigEndian
            ? BinaryPrimitives.ReadInt16BigEndian(Bytes[at..])
            : BinaryPrimitives.ReadInt16LittleEndian(Bytes[at..]);

    public int UnsignedShort(int at) => (ushort)Short(at);

    public int Int(int at) =>
        bigEndian
            ? BinaryPrimitives.ReadInt32BigEndian(Bytes[at..])
            : BinaryPrimitives.ReadInt32LittleEndian(Bytes[at..]);

    public float Float(int at) => BitConverter.Int32BitsToSingle(Int(at));

    public double Double(int at) =>
        bigEndian
            ? BinaryPrimitives.ReadDoubleBigEndian(Bytes[at..])
            : BinaryPrimitives.ReadDoubleLittleEndian(Bytes[at..]);

    /// <summary>A single-precision number as it was typed: 0.01, and not 0.009999999776.</summary>
    public double FloatAsTyped(int at) => double.Parse($"{Float(at)}");

    /// <summary>ASCII, which may be padded with spaces or ended by a zero.</summary>
    public string Text(int at, int length) => Encoding.ASCII.GetString(Bytes.Slice(at, length)).Split('\0')[0].Trim();
}
