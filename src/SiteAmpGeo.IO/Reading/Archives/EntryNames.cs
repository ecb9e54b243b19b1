using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace SiteAmpGeo.IO;

/// <summary>The names of an archive's files, which are its maker's word and nothing more.</summary>
internal static partial class EntryNames
{
    /// <summary>At three bytes to a letter, this fits any file system.</summary>
    private const int LongestFileName = 80;

    private const int Cp932Page = 932;

    public static Encoding Cp932 => CodePagesEncodingProvider.Instance.GetEncoding(Cp932Page)!;

    public static string Decode(ReadOnlySpan<byte> name) =>
        (Utf8.IsValid(name) ? Encoding.UTF8 : Cp932).GetString(name);

    /// <summary>As messages show it: with / between folders, and nothing that a terminal would act on.</summary>
    public static string Tidy(string name)
    {
        var steps = name.Split('/', '\\').Where(step => step is not ("" or "."));
        return string.Concat(string.Join('/', steps).Select(letter => char.IsControl(letter) ? '_' : letter));
    }

    /// <summary>What a Mac or Windows adds to a folder of its own accord.</summary>
    public static bool IsLitter(string name) =>
        name.Split('/').Any(step => step is "__MACOSX" or "Thumbs.db" or "desktop.ini" or ['.', not '.', ..]);

    /// <summary>
    /// The last step of a name, made so that on any system it is a plain file of the folder that it is put in. Readers
    /// need it for the extension, the sidecars and the site's name.
    /// </summary>
    public static string AsFileName(string name)
    {
        string last = name[(name.LastIndexOf('/') + 1)..];
        string plain = Unsafe().Replace(last[Math.Max(0, last.Length - LongestFileName)..], "_");
        return plain.Length == 0 || WindowsDevice().IsMatch(plain) ? $"_{plain}" : plain;
    }

    [GeneratedRegex("""[\\:*?"<>|]|^\p{Cs}|[. ]$""")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
