using System.Text;
using System.Text.Unicode;

namespace SiteAmpGeo.IO;

/// <summary>The one place where bytes become text: UTF-8, UTF-16, UTF-32, CP932 or EUC-JP, or whatever the user names.</summary>
internal static class TextDecoder
{
    private const int Cp932 = 932,
        EucJp = 51932;

    private static readonly Encoding[] Unicode =
    [
        new UTF32Encoding(false, true, true),
        new UTF32Encoding(true, true, true),
        new UTF8Encoding(true, true),
        new UnicodeEncoding(false, true, true),
        new UnicodeEncoding(true, true, true),
    ];

    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>An encoding that throws on bytes it cannot read; null if the name is unknown. Shift_JIS means CP932, which has 髙 and ①.</summary>
    public static Encoding? Named(string name)
    {
        string key = Words.Key(name).Replace("-", "").Replace("_", "");
        string digits =
            key.StartsWith("cp", StringComparison.Ordinal) ? key[2..]
            : key.StartsWith("ansi ", StringComparison.Ordinal) ? key[5..]
            : key;
        try
        {
            return Strict(
                key switch
                {
                    "sjis" or "shiftjis" or "ms932" or "windows31j" => Cp932,
                    "eucjp" => EucJp,
                    "utf8" => 65001,
                    "utf16" => 1200,
                    "88591" => 28591,
                    _ => int.TryParse(digits, out int page) && page > 0
                        ? page
                        : Encoding.GetEncoding(name.Trim()).CodePage,
                }
            );
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>A byte-order mark outranks <paramref name="given"/>, which outranks detection.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> bytes, Encoding? given, string source)
    {
        foreach (var marked in Unicode)
        {
            if (bytes.StartsWith(marked.Preamble))
                return marked;
        }
        if (given is not null)
            return given;

        var start = bytes[..Math.Min(bytes.Length, 4096)];
        int zeros = start.Count((byte)0),
            oddZeros = 0;
        for (int i = 1; i < start.Length; i += 2)
            oddZeros += start[i] == 0 ? 1 : 0;
        if (zeros > start.Length / 8 && Math.Max(oddZeros, zeros - oddZeros) > 0.9 * zeros)
            return 2 * oddZeros > zeros ? Unicode[3] : Unicode[4];
        if (zeros > 0)
            throw new BadInputException($"{source} is not a text file. Check its name, or save it as CSV.");
        if (Utf8.IsValid(bytes))
            return Unicode[2];

        // EUC-JP read as CP932 is a mess of half-width kana; CP932 is seldom valid EUC-JP at all.
        string? shifted = TryDecode(bytes, Strict(Cp932)),
            extended = TryDecode(bytes, Strict(EucJp));
        static int Oddities(string? text) =>
            text?.Count(c =>
                c is (>= '\uff61' and <= '\uff9f') or (>= '\u0080' and <= '\u00a0') or (>= '\ue000' and <= '\uf8ff')
            ) ?? int.MaxValue;
        return shifted is null && extended is null
            ? throw new BadInputException(
                $"{source} is not in UTF-8, UTF-16, CP932 or EUC-JP. Name its encoding with --encoding, such as --encoding cp1252."
            )
            : Strict(Oddities(extended) < Oddities(shifted) ? EucJp : Cp932);
    }

    public static string Decode(ReadOnlySpan<byte> bytes, Encoding encoding, string source) =>
        TryDecode(bytes, encoding)?.TrimStart('\ufeff') ?? throw Undecodable(source, encoding);

    public static BadInputException Undecodable(string source, Encoding encoding) =>
        new(
            $"{source} has bytes that are not {NameOf(encoding)}. Name its real encoding with --encoding, such as cp932 or utf-8."
        );

    public static string NameOf(Encoding encoding) => encoding.CodePage == Cp932 ? "cp932" : encoding.WebName;

    private static Encoding Strict(int codePage) =>
        Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    private static string? TryDecode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
