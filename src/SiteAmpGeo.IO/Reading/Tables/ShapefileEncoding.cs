using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>A shapefile's encoding: what the user says, or else its .cpg file, or else its bytes.</summary>
internal static class ShapefileEncoding
{
    /// <summary>Field names are cut at this length, perhaps inside a character.</summary>
    private const int FieldNameBytes = 10;

    private const int CpgBytes = 64;

    public static Encoding Of(string path, IEnumerable<byte[]> texts, ReadOptions options)
    {
        var encoding = options.Encoding ?? Declared(path) ?? Detect(texts, path);
        if (options.Encoding is not null)
            options.Used("encoding");
        options.Note("encoding", TextDecoder.NameOf(encoding));
        return encoding;
    }

    private static Encoding? Declared(string path)
    {
        string[] candidates = [Path.ChangeExtension(path, ".cpg"), Path.ChangeExtension(path, ".CPG")];
        if (Array.Find(candidates, File.Exists) is not { } cpg)
            return null;
        return TextDecoder.Named(Encoding.ASCII.GetString(TextFile.Start(cpg, CpgBytes)));
    }

    /// <summary>Texts that may have been cut count only if there are no others.</summary>
    private static Encoding Detect(IEnumerable<byte[]> texts, string path)
    {
        var beyondAscii = texts.Where(text => !Ascii.IsValid(text)).ToList();
        var uncut = beyondAscii.FindAll(text => text.Length != FieldNameBytes);
        var evidence = uncut.Count > 0 ? uncut : beyondAscii;

        byte[] lines = [.. evidence.SelectMany(text => text.Append((byte)'\n'))];
        return TextDecoder.Detect(lines, given: null, path);
    }
}
