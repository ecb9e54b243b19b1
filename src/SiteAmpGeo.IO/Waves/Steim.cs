namespace SiteAmpGeo.IO;

/// <summary>
/// Steim's compressions 1 and 2 (SEED manual, appendix B): frames of sixteen words, the first of which says in two bits how each
/// of the others holds differences. The first frame also has the first and the last sample, and the last one checks the rest.
/// </summary>
internal static class Steim
{
    private const int Frame = 64;

    public static double[] Decode(ByteView data, int version, int count)
    {
        List<int> differences = new(Math.Min(count + 8, 2 * data.Bytes.Length));
        for (int frame = 0; frame + Frame <= data.Bytes.Length && differences.Count < count; frame += Frame)
        {
            for (int word = frame == 0 ? 3 : 1; word < 16 && differences.Count < count; word++)
                Unpack(data, frame + 4 * word, version, (data.Int(frame) >> (30 - 2 * word)) & 3, differences);
        }

        if (differences.Count < count)
        {
            throw new InvalidDataException(
                "the record has fewer samples than its header says. The file is damaged; copy it again."
            );
        }

        var samples = new double[count];
        for (int i = 0, value = data.Int(4); i < count; i++)
            samples[i] = i == 0 ? value : value += differences[i];
        return samples[^1] == data.Int(8)
            ? samples
            : throw new InvalidDataException(
                "the record's samples do not add up to its check value. The file is damaged; copy it again."
            );
    }

    /// <summary>Bytes and Steim-1's half words lie in order in memory, whatever the byte order. Other fields are cut from the whole word.</summary>
    private static void Unpack(ByteView data, int at, int version, int code, List<int> differences)
    {
        int word = data.Int(at);
        var (fields, bits) = (version, code, word >>> 30) switch
        {
            (_, 0, _) => (0, 0),
            (_, 1, _) => (4, 8),
            (1, 2, _) => (2, 16),
            (1, _, _) => (1, 32),
            (_, 2, 1) => (1, 30),
            (_, 2, 2) => (2, 15),
            (_, 2, 3) => (3, 10),
            (_, 3, 0) => (5, 6),
            (_, 3, 1) => (6, 5),
            (_, 3, 2) => (7, 4),
            _ => throw new InvalidDataException(
                "a Steim-2 word has an impossible code. The file is damaged; copy it again."
            ),
        };
        for (int i = 0; i < fields; i++)
        {
            differences.Add(
                bits == 8 ? (sbyte)data.Bytes[at + i]
                : bits == 16 ? data.Short(at + 2 * i)
                : word << (32 - bits * (fields - i)) >> (32 - bits)
            );
        }
    }
}
