using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Reads a user's text file, whole or line by line, in any supported encoding and with any line ends.</summary>
internal static class TextFile
{
    /// <summary>Opens for reading even while Excel has the file open.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                Directory.Exists(path) ? $"{path} is a folder. Give a file."
                    : File.Exists(path) ? $"{path} cannot be read: {error.Message}"
                    : $"{path} does not exist. Check the path.",
                error
            );
        }
    }

    /// <summary>The first bytes of a file, or all of a shorter one.</summary>
    public static byte[] Start(string path, int length)
    {
        using var stream = Open(path);
        var bytes = new byte[Math.Min(length, stream.Length)];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static byte[] Bytes(string path, long limit)
    {
        Limits.CheckSize(path, limit);
        return Start(path, int.MaxValue);
    }

    /// <summary>The text, with every line ending in a line feed.</summary>
    public static string Read(string path, Encoding? given, long limit = Limits.TableBytes) =>
        Read(path, given, limit, out _);

    public static string Read(string path, Encoding? given, long limit, out Encoding used)
    {
        byte[] bytes = Bytes(path, limit);
        used = TextDecoder.Detect(bytes, given, path);
        return Lines(TextDecoder.Decode(bytes, used, path));
    }

    /// <summary>The whole lines of the first 64 kB, to tell a file's format by.</summary>
    public static string Head(string path, Encoding? given, out Encoding used)
    {
        const int Length = 1 << 16;
        ReadOnlySpan<byte> bytes = Start(path, Length);
        bool cut = bytes.Length == Length;

        // Up to the last line end, so that no character is cut.
        used = TextDecoder.Detect(
            cut && bytes.LastIndexOfAny("\r\n"u8) is var end and > 0 ? bytes[..end] : bytes,
            given,
            path
        );
        string text = Lines(Encoding.GetEncoding(used.CodePage).GetString(bytes).TrimStart('\ufeff'));
        return cut ? text[..(text.LastIndexOf('\n') + 1)] : text;
    }

    /// <summary>Opens a file so that its ASCII characters are single bytes. UTF-16 and UTF-32 go through a scratch copy in UTF-8.</summary>
    public static (FileStream Stream, Encoding Encoding) OpenAsBytes(string path, Encoding encoding)
    {
        if (encoding.GetByteCount("0") == 1)
            return (Open(path), encoding);
        using var source = Encoding.CreateTranscodingStream(
            Open(path),
            Encoding.GetEncoding(encoding.CodePage),
            Encoding.UTF8
        );
        var copy = File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose);
        source.CopyTo(copy);
        copy.Flush();
        return (copy, Encoding.UTF8);
    }

    private static string Lines(string text) =>
        text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\u001a');
}
