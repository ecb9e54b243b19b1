using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Reads a user's text file, whole or in part, in any supported encoding and with any line ends.</summary>
internal static class TextFile
{
    /// <summary>Ctrl-Z, with which DOS programs end a file.</summary>
    public const char EndOfFileMark = '\u001a';

    private const int HeadBytes = 1 << 16;
    private const int CopyBufferBytes = 1 << 16;

    /// <summary>Opens for reading even while Excel has the file open.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(WhyUnreadable(path, error), error);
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

    /// <summary>The text of a table, with a word on its encoding.</summary>
    public static string ReadTable(string path, ReadOptions options)
    {
        string text = Read(path, options.Encoding, Limits.TableBytes, out var used);
        options.Note("encoding", TextDecoder.NameOf(used));
        if (options.Encoding is not { } given)
            return text;

        if (given.CodePage == used.CodePage)
        {
            options.Used("encoding");
            return text;
        }

        options.Warn(
            $"{path} was read as {TextDecoder.NameOf(used)}, which its byte-order mark names, "
                + $"and not as the {TextDecoder.NameOf(given)} of --encoding."
        );
        return text;
    }

    public static string Read(string path, Encoding? given, long limit, out Encoding used)
    {
        byte[] bytes = Bytes(path, limit);
        used = TextDecoder.Detect(bytes, given, path);
        return WithLineFeeds(TextDecoder.Decode(bytes, used, path));
    }

    /// <summary>The whole lines of the first 64 kB, to tell a file's format by.</summary>
    public static string Head(string path, Encoding? given) => Head(path, given, out _);

    public static string Head(string path, Encoding? given, out Encoding used)
    {
        ReadOnlySpan<byte> bytes = Start(path, HeadBytes);
        bool isCut = bytes.Length == HeadBytes;

        // Half a character would mislead the detection.
        int lastLineEnd = bytes.LastIndexOfAny("\r\n"u8);
        var wholeLines = isCut && lastLineEnd > 0 ? bytes[..lastLineEnd] : bytes;
        used = TextDecoder.Detect(wholeLines, given, path);

        string text = WithLineFeeds(TextDecoder.DecodeLeniently(bytes, used));
        return isCut ? text[..(text.LastIndexOf('\n') + 1)] : text;
    }

    /// <summary>
    /// Opens a file so that its ASCII characters are single bytes. UTF-16 and UTF-32 go through a scratch copy in
    /// UTF-8.
    /// </summary>
    public static (FileStream Stream, Encoding Encoding) OpenAsBytes(string path, Encoding encoding)
    {
        if (encoding.GetByteCount("0") == 1)
            return (Open(path), encoding);

        var lenient = Encoding.GetEncoding(encoding.CodePage);
        using var source = Encoding.CreateTranscodingStream(Open(path), lenient, Encoding.UTF8);
        var copy = File.Create(Path.GetTempFileName(), CopyBufferBytes, FileOptions.DeleteOnClose);

        // Only Windows deletes it when a process ends without closing it.
        if (!OperatingSystem.IsWindows())
            File.Delete(copy.Name);

        source.CopyTo(copy);
        copy.Flush();
        return (copy, Encoding.UTF8);
    }

    private static string WhyUnreadable(string path, Exception error)
    {
        if (Directory.Exists(path))
            return $"{path} is a folder. Give a file.";
        if (File.Exists(path))
            return $"{path} cannot be read: {error.Message}";
        return $"{path} does not exist. Check the path.";
    }

    private static string WithLineFeeds(string text) =>
        text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd(EndOfFileMark);
}
