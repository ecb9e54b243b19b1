namespace SiteAmpGeo.IO;

/// <summary>The fixed header of a miniSEED 2 record and the blockettes after it, by the SEED manual 2.4.</summary>
internal sealed class SeedHeader : SeedRecord
{
    private const int FixedLength = 48;

    /// <summary>The activity flag that says that the start time includes the correction.</summary>
    private const int CorrectionApplied = 0b10;

    private const double TickSeconds = 1e-4;

    private readonly DateTimeOffset? statedStart;
    private double correctionSeconds;

    /// <param name="bytes">From the start of a record to the end of the file.</param>
    /// <exception cref="InvalidDataException">No whole record starts there.</exception>
    public SeedHeader(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < FixedLength)
            throw CutShort();
        if (!IsAtStartOf(bytes))
            throw new InvalidDataException("no miniSEED record starts here. The file is damaged; copy it again.");

        var record = new ByteView(bytes, bigEndian: HasDate(bytes, bigEndian: true));
        Channel = ReadChannel(record);
        SampleCount = record.UnsignedShort(Offset.SampleCount);
        DataOffset = record.UnsignedShort(Offset.BeginningOfData);
        RateHz = NominalRate(record);
        statedStart = ReadStart(record);
        if ((record.Byte(Offset.ActivityFlags) & CorrectionApplied) == 0)
            correctionSeconds = TickSeconds * record.Int(Offset.TimeCorrection);

        Length = ReadBlockettes(record)
            ?? throw new InvalidDataException(
                "the record does not give its length in a blockette 1000. Convert the file to standard miniSEED 2."
            );
        if (Length > bytes.Length)
            throw CutShort();
    }

    public override DateTimeOffset? Start => statedStart?.AddSeconds(correctionSeconds);

    public override bool IsDataInsideRecord => DataOffset >= FixedLength && DataOffset < Length;

    public static bool IsAtStartOf(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= FixedLength
        && SeedControl.HasSequenceNumber(bytes)
        && "DRQM"u8.Contains(bytes[Offset.Quality])
        && bytes[Offset.Reserved] is 0 or (byte)' '
        && (HasDate(bytes, bigEndian: true) || HasDate(bytes, bigEndian: false));

    /// <summary>The header does not state its own byte order, so it is the one in which the date makes sense.</summary>
    private static bool HasDate(ReadOnlySpan<byte> bytes, bool bigEndian)
    {
        var record = new ByteView(bytes, bigEndian);
        return HeaderValues.IsYear(record.UnsignedShort(Offset.Year))
            && HeaderValues.IsDayOfYear(record.UnsignedShort(Offset.DayOfYear));
    }

    private static SeedChannel ReadChannel(ByteView record) =>
        new(
            Network: record.Text(Offset.Network, length: 2),
            Station: record.Text(Offset.Station, length: 5),
            Location: record.Text(Offset.Location, length: 2),
            Code: record.Text(Offset.Channel, length: 3)
        );

    private static DateTimeOffset? ReadStart(ByteView record) =>
        HeaderValues.TimeOf(
            record.UnsignedShort(Offset.Year),
            record.UnsignedShort(Offset.DayOfYear),
            record.Byte(Offset.Hour),
            record.Byte(Offset.Minute),
            record.Byte(Offset.Second) + TickSeconds * record.UnsignedShort(Offset.Ticks)
        );

    private static double NominalRate(ByteView record) =>
        RateTerm(record.Short(Offset.RateFactor)) * RateTerm(record.Short(Offset.RateMultiplier));

    /// <summary>A negative factor or multiplier divides.</summary>
    private static double RateTerm(double stated) => stated < 0 ? -1 / stated : stated;

    /// <returns>The record's length, if a blockette gives one.</returns>
    private int? ReadBlockettes(ByteView record)
    {
        int? recordLength = null;
        int at = record.UnsignedShort(Offset.FirstBlockette);

        // Each blockette must lie after the one before, so the chain ends.
        int earliest = FixedLength;
        while (at >= earliest)
        {
            if (at + Blockette.ShortestLength > record.Length)
                throw CutShort();

            switch (record.UnsignedShort(at + Blockette.Type))
            {
                case Blockette1000.Type:
                    Encoding = (SeedEncoding)record.Byte(at + Blockette1000.Encoding);
                    IsDataBigEndian = record.Byte(at + Blockette1000.WordOrder) == 1;
                    int power = record.Byte(at + Blockette1000.LengthAsPowerOfTwo);
                    recordLength = power is >= 6 and <= 20 ? 1 << power : null;
                    break;
                case Blockette1001.Type:
                    correctionSeconds += 1e-6 * record.SignedByte(at + Blockette1001.Microseconds);
                    break;
                case Blockette100.Type:
                    RateHz = record.FloatAsTyped(at + Blockette100.ActualRate);
                    break;
            }

            earliest = at + Blockette.Contents;
            at = record.UnsignedShort(at + Blockette.Next);
        }

        return recordLength;
    }

    /// <summary>The fixed section of the data header, in bytes from the start of the record.</summary>
    private static class Offset
    {
        public const int Quality = 6;
        public const int Reserved = 7;
        public const int Station = 8;
        public const int Location = 13;
        public const int Channel = 15;
        public const int Network = 18;
        public const int Year = 20;
        public const int DayOfYear = 22;
        public const int Hour = 24;
        public const int Minute = 25;
        public const int Second = 26;
        public const int Ticks = 28;
        public const int SampleCount = 30;
        public const int RateFactor = 32;
        public const int RateMultiplier = 34;
        public const int ActivityFlags = 36;
        public const int TimeCorrection = 40;
        public const int BeginningOfData = 44;
        public const int FirstBlockette = 46;
    }

    /// <summary>What all blockettes share, in bytes from their own start.</summary>
    private static class Blockette
    {
        public const int Type = 0;
        public const int Next = 2;
        public const int Contents = 4;
        public const int ShortestLength = 8;
    }

    /// <summary>Sample Rate.</summary>
    private static class Blockette100
    {
        public const int Type = 100;

        public const int ActualRate = 4;
    }

    /// <summary>Data Only SEED.</summary>
    private static class Blockette1000
    {
        public const int Type = 1000;

        public const int Encoding = 4;
        public const int WordOrder = 5;
        public const int LengthAsPowerOfTwo = 6;
    }

    /// <summary>Data Extension.</summary>
    private static class Blockette1001
    {
        public const int Type = 1001;

        public const int Microseconds = 5;
    }
}
