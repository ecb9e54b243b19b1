using CsCheck;

namespace SiteAmpGeo.Tests;

internal sealed record ChangedByte(int Offset, byte Value);

/// <summary>A good file that may be cut short, and may have some bytes changed.</summary>
internal sealed record DamagedFile(string Name, byte[] Original, int BytesCut, ChangedByte[] Changes)
{
    private const int MaxChanges = 4;

    /// <summary>How far into a file a change may lie. Most lie in its header, where they do most harm.</summary>
    private static readonly Gen<int> Reach = Gen.OneOf(64, 640, 9999);

    /// <summary>Half are bytes that make a number extreme, or end it.</summary>
    private static readonly Gen<byte> NewValue = Gen.OneOf(Gen.Byte, Gen.OneOf("\0\u007f099e-,\n "u8.ToArray()));

    public static Gen<DamagedFile> From(IReadOnlyDictionary<string, byte[]> originals) =>
        from name in Gen.OneOf(originals.Keys.ToArray())
        let original = originals[name]
        from bytesCut in Gen.Frequency((2, Gen.Const(0)), (1, Gen.Int[1, original.Length]))
        from changes in ChangesWithin(original.Length - bytesCut)
        select new DamagedFile(name, original, bytesCut, changes);

    public byte[] ToBytes()
    {
        byte[] bytes = Original[..^BytesCut];
        foreach (var change in Changes)
            bytes[change.Offset] = change.Value;
        return bytes;
    }

    public override string ToString()
    {
        string changes = string.Join(", ", Changes.Select(change => $"byte {change.Offset} = {change.Value}"));
        return $"{Name}, less its last {BytesCut} bytes, with [{changes}]";
    }

    private static Gen<ChangedByte[]> ChangesWithin(int length)
    {
        if (length == 0)
            return Gen.Const(Array.Empty<ChangedByte>());

        var change =
            from reach in Reach
            from offset in Gen.Int[0, Math.Min(length, reach) - 1]
            from value in NewValue
            select new ChangedByte(offset, value);
        return change.Array[0, MaxChanges];
    }
}
