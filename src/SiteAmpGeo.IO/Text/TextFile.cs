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
            throw new BadInputException(Directory.Exists(path) ? $"{path} is a folder. Give a file."
                : File.Exists(path) ? $"{path} cannot be read: {error.Message}"
                : $"{path} does not exist. Check the path.", error);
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
    public static string Read(string path, Encoding? given, long limit = Limits.TableBytes) => Read(path, given, limit, out _);

    public static string Read(string path, Encoding? given, long limit, out Encoding used)
    {
        byte[] bytes = Bytes(path, limit);
        used = TextDecoder.Detect(bytes, given, path);
        return TextDecoder.Decode(bytes, used, path).Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\u001a');
    }
}
