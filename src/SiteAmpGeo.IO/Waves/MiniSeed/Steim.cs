namespace SiteAmpGeo.IO;

/// <summary>
/// Steim's compressions 1 and 2 (SEED manual, appendix B): frames of sixteen words, the first of which says in a
/// two-bit nibble how each word holds differences. The first frame also has the first and the last sample.
/// </summary>
internal static class Steim
{
    private const int WordBytes = 4;
    private const int WordBits = 32;
    private const int FrameWords = 16;
    private const int FrameBytes = FrameWords * WordBytes;

    // Words of the first frame. The manual calls the two samples the forward and the reverse integration constant.
    private const int FirstSampleWord = 1;
    private const int LastSampleWord = 2;

    public static double[] Decode(ByteView data, SeedEncoding encoding, int count)
    {
        var differences = ReadDifferences(data, encoding, count);
        if (differences.Count < count)
            throw SeedSamples.TooFew();

        // The first difference is from the record before, and is not needed.
        var samples = new double[count];
        int sample = data.Int(FirstSampleWord * WordBytes);
        samples[0] = sample;
        for (int i = 1; i < count; i++)
        {
            sample += differences[i];
            samples[i] = sample;
        }

        if (sample != data.Int(LastSampleWord * WordBytes))
        {
            throw new InvalidDataException(
                "the record's samples do not add up to its check value. The file is damaged; copy it again."
            );
        }

        return samples;
    }

    private static List<int> ReadDifferences(ByteView data, SeedEncoding encoding, int count)
    {
        // The last word may hold a few more than are asked for, and no byte holds over two.
        List<int> differences = new(capacity: Math.Min(count, 2 * data.Length) + 8);
        for (int frame = 0; frame + FrameBytes <= data.Length && differences.Count < count; frame += FrameBytes)
        {
            int nibbles = data.Int(frame);
            int firstWord = frame == 0 ? LastSampleWord + 1 : 1;
            for (int word = firstWord; word < FrameWords && differences.Count < count; word++)
            {
                int at = frame + WordBytes * word;
                int nibble = (nibbles >> (2 * (FrameWords - 1 - word))) & 0b11;
                var packing = encoding == SeedEncoding.Steim1 ? Steim1(nibble) : Steim2(nibble, data.Int(at));
                Unpack(data, at, packing, differences);
            }
        }

        return differences;
    }

    private static Packing Steim1(int nibble) =>
        nibble switch
        {
            0b00 => new(Count: 0, Bits: 0),
            0b01 => new(Count: 4, Bits: 8),
            0b10 => new(Count: 2, Bits: 16),
            _ => new(Count: 1, Bits: 32),
        };

    private static Packing Steim2(int nibble, int word)
    {
        // The manual's "dnib": the word's own top two bits.
        int decodeNibble = word >>> (WordBits - 2);
        return (nibble, decodeNibble) switch
        {
            (0b00, _) => new(Count: 0, Bits: 0),
            (0b01, _) => new(Count: 4, Bits: 8),
            (0b10, 0b01) => new(Count: 1, Bits: 30),
            (0b10, 0b10) => new(Count: 2, Bits: 15),
            (0b10, 0b11) => new(Count: 3, Bits: 10),
            (0b11, 0b00) => new(Count: 5, Bits: 6),
            (0b11, 0b01) => new(Count: 6, Bits: 5),
            (0b11, 0b10) => new(Count: 7, Bits: 4),
            _ => throw new InvalidDataException(
                "a Steim-2 word has an impossible code. The file is damaged; copy it again."
            ),
        };
    }

    /// <summary>
    /// Bytes and Steim-1's half words lie in order in memory, whatever the byte order. Other fields are cut from the
    /// whole word.
    /// </summary>
    private static void Unpack(ByteView data, int at, Packing packing, List<int> differences)
    {
        int word = data.Int(at);
        for (int i = 0; i < packing.Count; i++)
        {
            int difference = packing.Bits switch
            {
                8 => data.SignedByte(at + i),
                16 => data.Short(at + 2 * i),
                _ => SignedField(word, i, packing),
            };
            differences.Add(difference);
        }
    }

    /// <summary>Shifts a field up to the top of the word and down again, which extends its sign.</summary>
    private static int SignedField(int word, int index, Packing packing)
    {
        int bitsAbove = WordBits - packing.Bits * (packing.Count - index);
        return (word << bitsAbove) >> (WordBits - packing.Bits);
    }

    /// <summary>How many differences a word holds, and of how many bits each.</summary>
    private readonly record struct Packing(int Count, int Bits);
}
