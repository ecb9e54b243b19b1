using System.Buffers;

namespace SiteAmpGeo.IO;

/// <summary>The records of SEED that hold no data: the control headers of a full volume, and padding.</summary>
internal static class SeedControl
{
    private const int SequenceLength = 6;
    private const int ShortestRecord = 64;

    /// <summary>After the sequence number, the record's type and its continuation mark.</summary>
    private const int FirstBlockette = 8;

    // A control blockette is text. It starts with its type and its length, and a volume's goes on with the format's
    // version and the records' length as a power of two.
    private const int TypeDigits = 3;
    private const int LengthDigits = 4;
    private const int PowerOffset = 11;
    private const int PowerDigits = 2;

    private static readonly SearchValues<byte> SequenceCharacters = SearchValues.Create("0123456789 \0"u8);

    private static ReadOnlySpan<byte> Blanks => " \0"u8;

    public static bool HasSequenceNumber(ReadOnlySpan<byte> bytes) =>
        !bytes[..Math.Min(bytes.Length, SequenceLength)].ContainsAnyExcept(SequenceCharacters);

    /// <summary>A record of the volume, abbreviation, station or time span headers.</summary>
    public static bool IsAtStartOf(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= FirstBlockette && HasSequenceNumber(bytes) && "VAST"u8.Contains(bytes[SequenceLength]);

    public static bool StartsVolume(ReadOnlySpan<byte> bytes) =>
        IsAtStartOf(bytes) && bytes[SequenceLength..].StartsWith("V "u8) && RecordLength(bytes) is not null;

    /// <summary>How many bytes of blank records come first. These "noise records" may have a sequence number.</summary>
    public static int PaddingLength(ReadOnlySpan<byte> bytes)
    {
        int length = 0;
        while (length < bytes.Length)
        {
            var block = bytes.Slice(length, Math.Min(ShortestRecord, bytes.Length - length));
            bool isNumbered = block.Length == ShortestRecord && HasSequenceNumber(block);
            if (block[(isNumbered ? SequenceLength : 0)..].ContainsAnyExcept(Blanks))
                break;
            length += block.Length;
        }

        return length;
    }

    /// <summary>From blockette 5, 8 or 10, which need not be the first. Null if there is none.</summary>
    public static int? RecordLength(ReadOnlySpan<byte> volume)
    {
        int at = FirstBlockette;
        while (at + PowerOffset + PowerDigits <= volume.Length)
        {
            if (Number(volume, at, TypeDigits) is 5 or 8 or 10)
            {
                int? power = Number(volume, at + PowerOffset, PowerDigits);
                return power is >= 8 and <= 20 ? 1 << power : null;
            }

            if (Number(volume, at + TypeDigits, LengthDigits) is not (> TypeDigits + LengthDigits and int length))
                return null;
            at += length;
        }

        return null;
    }

    private static int? Number(ReadOnlySpan<byte> text, int at, int digits) =>
        int.TryParse(text.Slice(at, digits), out int number) ? number : null;
}
