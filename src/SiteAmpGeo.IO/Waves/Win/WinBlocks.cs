namespace SiteAmpGeo.IO;

/// <summary>A channel of WIN. WIN32 adds the numbers of its organization and network, as four hex digits.</summary>
internal readonly record struct WinChannel(int Number, string? Network)
{
    public string Name => $"{Number:x4}";
}

/// <summary>
/// The bytes of WIN and WIN32: a block for each second, which holds a block for each channel. That has the first
/// sample, and then differences of half a byte to four bytes. Numbers are big-endian, and times are decimal digits.
/// </summary>
internal sealed class WinBlocks
{
    /// <summary>Four bytes for the size of the whole block, and six for the time from the year's last digits.</summary>
    private const int WinHeaderBytes = 10;

    /// <summary>Eight bytes for the time, four for the frame's length in time, and four for the data's size.</summary>
    private const int Win32HeaderBytes = 16;

    private const int WordBytes = 4;
    private const int Win32FractionOffset = 7;
    private const int Win32SizeOffset = 12;

    /// <summary>The channel's number, the size of its differences with its rate, and its first sample.</summary>
    private const int ChannelHeaderBytes = 8;

    private const int NetworkBytes = 2;
    private const int HalfByteCode = 0;
    private const int RateBits = 12;

    /// <summary>WIN's two digits stand for 1981 to 2080.</summary>
    private const int FirstYear = 1981;

    private readonly ChannelPieces<WinChannel> pieces = new();
    private readonly bool isWin32;

    private WinBlocks(bool isWin32) => this.isWin32 = isWin32;

    public static bool StartsWin(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= WinHeaderBytes + ChannelHeaderBytes
        && bytes[0] == 0
        && BigEndian(bytes).Int(0) >= WinHeaderBytes + ChannelHeaderBytes
        && WinTime(bytes) is not null;

    /// <summary>The file's header is four zeros.</summary>
    public static bool StartsWin32(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= WordBytes + Win32HeaderBytes
        && BigEndian(bytes).Int(0) == 0
        && Win32Time(bytes[WordBytes..]) is not null;

    public static ChannelPieces<WinChannel> Read(string path)
    {
        byte[] bytes = TextFile.Bytes(path, Limits.RecordBytes);
        var blocks = new WinBlocks(StartsWin32(bytes));
        int offset = 0;
        try
        {
            while (offset < bytes.Length)
                offset += blocks.ReadSecond(bytes.AsSpan(offset));
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException($"{path}, at byte {offset:N0}: {error.Message}", error);
        }

        return blocks.pieces;
    }

    /// <returns>The block's length.</returns>
    private int ReadSecond(ReadOnlySpan<byte> rest)
    {
        // Zeros are padding, or the header of a WIN32 file, which comes again where files were joined end to end.
        var firstWord = rest[..Math.Min(rest.Length, WordBytes)];
        if (!firstWord.ContainsAnyExcept((byte)0))
            return firstWord.Length;

        int headerBytes = isWin32 ? Win32HeaderBytes : WinHeaderBytes;
        if (rest.Length < headerBytes)
            throw CutShort();

        var view = BigEndian(rest);
        long length = isWin32 ? headerBytes + (long)view.Int(Win32SizeOffset) : view.Int(0);
        if ((isWin32 ? Win32Time(rest) : WinTime(rest)) is not { } time || length < headerBytes)
            throw Damaged("no block of a second starts here");
        if (length > rest.Length)
            throw CutShort();
        if (isWin32 && rest[Win32FractionOffset] != 0)
            throw NotRead("blocks shorter than a second");

        var channels = rest[headerBytes..(int)length];
        while (!channels.IsEmpty)
            channels = channels[ReadChannel(channels, time)..];
        return (int)length;
    }

    /// <returns>The block's length.</returns>
    private int ReadChannel(ReadOnlySpan<byte> rest, DateTimeOffset time)
    {
        int prefixBytes = isWin32 ? NetworkBytes : 0;
        if (rest.Length < prefixBytes + ChannelHeaderBytes)
            throw Misfit();

        var header = BigEndian(rest[prefixBytes..]);
        int sizeCode = header.UnsignedShort(2) >> RateBits;
        int rateHz = header.UnsignedShort(2) & ((1 << RateBits) - 1);
        if (sizeCode > WordBytes)
            throw NotRead($"samples of the size code {sizeCode}");

        int differenceBytes = sizeCode == HalfByteCode ? rateHz / 2 : (rateHz - 1) * sizeCode;
        int length = prefixBytes + ChannelHeaderBytes + differenceBytes;
        if (rateHz == 0 || length > rest.Length)
            throw Misfit();

        string? network = isWin32 ? Convert.ToHexStringLower(rest[..NetworkBytes]) : null;
        double[] samples = Integrate(header.Int(4), header.Bytes[ChannelHeaderBytes..], sizeCode, rateHz);
        pieces.Add(new WinChannel(header.UnsignedShort(0), network), new Piece(time, 1.0 / rateHz, samples));
        return length;
    }

    private static double[] Integrate(int first, ReadOnlySpan<byte> differences, int sizeCode, int count)
    {
        var samples = new double[count];
        int sample = first;
        samples[0] = sample;
        for (int i = 1; i < count; i++)
        {
            sample += Difference(differences, i - 1, sizeCode);
            samples[i] = sample;
        }

        return samples;
    }

    /// <summary>Signed. Of two in a byte, the upper comes first.</summary>
    private static int Difference(ReadOnlySpan<byte> differences, int index, int sizeCode)
    {
        if (sizeCode == HalfByteCode)
            return (sbyte)(differences[index / 2] << (4 * (index % 2))) >> 4;

        var bytes = differences.Slice(index * sizeCode, sizeCode);
        int difference = (sbyte)bytes[0];
        foreach (byte lower in bytes[1..])
            difference = (difference << 8) | lower;
        return difference;
    }

    private static DateTimeOffset? WinTime(ReadOnlySpan<byte> block)
    {
        int? year = 1900 + TwoDigits(block[WordBytes]);
        return TimeOf(year < FirstYear ? year + 100 : year, block[(WordBytes + 1)..]);
    }

    private static DateTimeOffset? Win32Time(ReadOnlySpan<byte> block) =>
        TimeOf(100 * TwoDigits(block[0]) + TwoDigits(block[1]), block[2..]);

    /// <param name="year">In full.</param>
    /// <param name="rest">A byte each for month, day, hour, minute and second.</param>
    private static DateTimeOffset? TimeOf(int? year, ReadOnlySpan<byte> rest) =>
        HeaderValues.TimeOf(
            [year, TwoDigits(rest[0]), TwoDigits(rest[1]), TwoDigits(rest[2]), TwoDigits(rest[3]), TwoDigits(rest[4])],
            HeaderValues.Jst
        );

    private static int? TwoDigits(byte code) => code / 16 < 10 && code % 16 < 10 ? code / 16 * 10 + code % 16 : null;

    private static ByteView BigEndian(ReadOnlySpan<byte> bytes) => new(bytes, bigEndian: true);

    private static InvalidDataException CutShort() =>
        new("the file ends within a second's block. It was cut short; copy it again.");

    private static InvalidDataException Misfit() => Damaged("the channels do not fit their second's block");

    private static InvalidDataException Damaged(string finding) =>
        new($"{finding}. The file is damaged; copy it again.");

    private static InvalidDataException NotRead(string what) =>
        new($"{what} are not read. If the file is sound, convert it to SAC or miniSEED.");
}
