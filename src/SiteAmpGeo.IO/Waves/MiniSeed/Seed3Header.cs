using System.Numerics;

namespace SiteAmpGeo.IO;

/// <summary>
/// The header of a miniSEED 3 record, by the FDSN's definition: fixed fields in little-endian order, the source's
/// identifier and extra headers. The start time includes any correction, so the extra headers are not needed.
/// </summary>
internal sealed class Seed3Header : SeedRecord
{
    private const int FixedLength = 40;
    private const int CrcLength = 4;
    private const string FdsnPrefix = "FDSN:";

    /// <param name="bytes">From the start of a record to the end of the file.</param>
    /// <exception cref="InvalidDataException">The record is not whole.</exception>
    public Seed3Header(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < FixedLength)
            throw CutShort();

        var record = new ByteView(bytes, bigEndian: false);
        int identifierLength = record.Byte(Offset.IdentifierLength);
        DataOffset = FixedLength + identifierLength + record.UnsignedShort(Offset.ExtraHeadersLength);
        long length = DataOffset + (long)(uint)record.Int(Offset.DataLength);
        Length = length <= bytes.Length ? (int)length : throw CutShort();
        if (CrcOf(bytes[..Length]) != (uint)record.Int(Offset.Crc))
            throw new InvalidDataException("the record fails its CRC check. The file is damaged; copy it again.");

        Channel = ChannelOf(record.Text(FixedLength, identifierLength));
        Start = ReadStart(record);
        SampleCount = int.CreateSaturating((uint)record.Int(Offset.SampleCount));
        Encoding = (SeedEncoding)record.Byte(Offset.Encoding);
        IsDataBigEndian = Encoding is SeedEncoding.Steim1 or SeedEncoding.Steim2;

        // A negative rate is a period.
        double stated = record.Double(Offset.RateOrPeriod);
        RateHz = stated < 0 ? -1 / stated : stated;
    }

    public override DateTimeOffset? Start { get; }

    public override bool IsDataInsideRecord => DataOffset < Length;

    public static bool IsAtStartOf(ReadOnlySpan<byte> bytes) => bytes is [(byte)'M', (byte)'S', 3, ..];

    /// <summary>CRC-32C of the whole record, with zeros in the place of the CRC itself.</summary>
    private static uint CrcOf(ReadOnlySpan<byte> record)
    {
        uint crc = uint.MaxValue;
        for (int at = 0; at < record.Length; at++)
        {
            bool isOwnField = at is >= Offset.Crc and < Offset.Crc + CrcLength;
            crc = BitOperations.Crc32C(crc, isOwnField ? (byte)0 : record[at]);
        }

        return ~crc;
    }

    /// <summary>From an identifier such as FDSN:IU_COLA_00_L_H_Z. One of another form names only the station.</summary>
    private static SeedChannel ChannelOf(string identifier)
    {
        string[] codes = identifier.Replace(FdsnPrefix, "").Split('_');
        if (codes is not [var network, var station, var location, _, _, _])
            return new SeedChannel(Network: "", Station: identifier, Location: "", Code: "");

        string[] channel = codes[3..];
        string separator = channel.All(code => code.Length <= 1) ? "" : "_";
        return new SeedChannel(network, station, location, string.Join(separator, channel));
    }

    private static DateTimeOffset? ReadStart(ByteView record) =>
        HeaderValues
            .TimeOf(
                record.UnsignedShort(Offset.Year),
                record.UnsignedShort(Offset.DayOfYear),
                record.Byte(Offset.Hour),
                record.Byte(Offset.Minute),
                record.Byte(Offset.Second)
            )
            ?.AddTicks((uint)record.Int(Offset.Nanosecond) / TimeSpan.NanosecondsPerTick);

    /// <summary>In bytes from the start of the record.</summary>
    private static class Offset
    {
        public const int Nanosecond = 4;
        public const int Year = 8;
        public const int DayOfYear = 10;
        public const int Hour = 12;
        public const int Minute = 13;
        public const int Second = 14;
        public const int Encoding = 15;
        public const int RateOrPeriod = 16;
        public const int SampleCount = 24;
        public const int Crc = 28;
        public const int IdentifierLength = 33;
        public const int ExtraHeadersLength = 34;
        public const int DataLength = 36;
    }
}
