using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace SiteAmpGeo.IO;

/// <summary>
/// The one place where bytes become text: UTF-8, UTF-16, UTF-32, CP932 or EUC-JP, or whatever the user names.
/// </summary>
internal static partial class TextDecoder
{
    private const int Cp932Page = 932;
    private const int EucJpPage = 51932;
    private const int Utf8Page = 65001;
    private const int Utf16Page = 1200;
    private const int Latin1Page = 28591;

    private const int BytesSearchedForZeros = 4096;

    /// <summary>Our own mark: four kanji's worth.</summary>
    private const int FewestTellingKana = 8;

    private static readonly Encoding StrictUtf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16LittleEndian = StrictUtf16(bigEndian: false);
    private static readonly Encoding Utf16BigEndian = StrictUtf16(bigEndian: true);

    /// <summary>UTF-32 comes first, since its mark can begin with UTF-16's.</summary>
    private static readonly Encoding[] WithByteOrderMark =
    [
        StrictUtf32(bigEndian: false),
        StrictUtf32(bigEndian: true),
        StrictUtf8,
        Utf16LittleEndian,
        Utf16BigEndian,
    ];

    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>An encoding that throws on bytes it cannot read; null if the name is unknown.</summary>
    public static Encoding? Named(string name)
    {
        try
        {
            return Strict(CodePageOf(name));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>A byte-order mark outranks <paramref name="given"/>, which outranks detection.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> bytes, Encoding? given, string source)
    {
        foreach (var marked in WithByteOrderMark)
        {
            if (bytes.StartsWith(marked.Preamble))
                return marked;
        }

        if (given is not null)
            return given;

        var start = bytes[..Math.Min(bytes.Length, BytesSearchedForZeros)];
        if (start.Contains((byte)0))
        {
            return DetectUtf16(start)
                ?? throw new BadInputException($"{source} is not a text file. Check its name, or save it as CSV.");
        }

        return Utf8.IsValid(bytes) ? StrictUtf8 : DetectJapanese(bytes, source);
    }

    public static string Decode(ReadOnlySpan<byte> bytes, Encoding encoding, string source)
    {
        string text = TryDecode(bytes, encoding) ?? throw Undecodable(source, encoding);
        return WithoutByteOrderMark(text);
    }

    public static bool CanDecode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            encoding.GetCharCount(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    /// <summary>Whether a byte below '@', such as a comma or a quote, is never part of another character.</summary>
    public static bool KeepsAsciiMarks(Encoding encoding) =>
        encoding.CodePage is Utf8Page or Cp932Page or EucJpPage or Latin1Page;

    /// <summary>For bytes that may end within a character.</summary>
    public static string DecodeLeniently(ReadOnlySpan<byte> bytes, Encoding encoding) =>
        WithoutByteOrderMark(Encoding.GetEncoding(encoding.CodePage).GetString(bytes));

    public static BadInputException Undecodable(string source, Encoding encoding) =>
        new(
            $"{source} has bytes that are not {NameOf(encoding)}. "
                + "Name its real encoding with --encoding, such as cp932 or utf-8."
        );

    public static string NameOf(Encoding encoding) => encoding.CodePage == Cp932Page ? "cp932" : encoding.WebName;

    /// <summary>Shift_JIS means CP932, which has 髙 and ①.</summary>
    private static int CodePageOf(string name)
    {
        string key = Words.Key(name).Replace("-", "").Replace("_", "");
        return key switch
        {
            "sjis" or "shiftjis" or "ms932" or "windows31j" => Cp932Page,
            "eucjp" => EucJpPage,
            "utf8" => Utf8Page,
            "utf16" => Utf16Page,
            "88591" => Latin1Page,
            _ => PageNumberIn(key) ?? Encoding.GetEncoding(name.Trim()).CodePage,
        };
    }

    /// <summary>As in "1252", "cp1252" or "ansi 1252".</summary>
    private static int? PageNumberIn(string key)
    {
        string[] prefixes = ["cp", "ansi "];
        string prefix = Array.Find(prefixes, start => key.StartsWith(start, StringComparison.Ordinal)) ?? "";
        return int.TryParse(key[prefix.Length..], out int page) && page > 0 ? page : null;
    }

    /// <summary>In UTF-16, each ASCII character has a zero byte, and always on the same side.</summary>
    private static Encoding? DetectUtf16(ReadOnlySpan<byte> bytes)
    {
        int zeros = bytes.Count((byte)0);
        int oddZeros = 0;
        for (int i = 1; i < bytes.Length; i += 2)
        {
            if (bytes[i] == 0)
                oddZeros++;
        }

        int evenZeros = zeros - oddZeros;
        bool areMany = zeros > bytes.Length / 8;
        bool areOnOneSide = Math.Max(oddZeros, evenZeros) > 0.9 * zeros;
        if (!areMany || !areOnOneSide)
            return null;
        return oddZeros > evenZeros ? Utf16LittleEndian : Utf16BigEndian;
    }

    /// <summary>EUC-JP read as CP932 is a mess of half-width kana; CP932 is seldom valid EUC-JP at all.</summary>
    private static Encoding DetectJapanese(ReadOnlySpan<byte> bytes, string source)
    {
        string? asCp932 = TryDecode(bytes, Strict(Cp932Page));
        string? asEucJp = TryDecode(bytes, Strict(EucJpPage));
        if (asCp932 is null && asEucJp is null)
        {
            throw new BadInputException(
                $"{source} is not in UTF-8, UTF-16, CP932 or EUC-JP. "
                    + "Name its encoding with --encoding, such as --encoding cp1252."
            );
        }

        bool isEucJp = asCp932 is null || (asEucJp is not null && IsLikelierEucJp(asEucJp, asCp932));
        return Strict(isEucJp ? EucJpPage : Cp932Page);
    }

    private static bool IsLikelierEucJp(string asEucJp, string asCp932) =>
        asEucJp.Count(IsOdd) < asCp932.Count(IsOdd) && !IsSpeltInHalfWidthKana(asCp932);

    /// <summary>
    /// Two half-width kana are also one kanji of EUC-JP, but more than a few kanji seldom spell well as kana.
    /// </summary>
    private static bool IsSpeltInHalfWidthKana(string text)
    {
        if (MisspeltKana().IsMatch(text))
            return false;
        return text.AsSpan().ContainsAny('ﾞ', 'ﾟ') || text.Where(IsOdd).Distinct().Count() >= FewestTellingKana;
    }

    private static bool IsOdd(char character)
    {
        bool isHalfWidthKana = character is >= '\uff61' and <= '\uff9f';
        bool isControl = character is >= '\u0080' and <= '\u00a0';
        bool isPrivateUse = character is >= '\ue000' and <= '\uf8ff';
        return isHalfWidthKana || isControl || isPrivateUse;
    }

    private static string WithoutByteOrderMark(string text) => text.TrimStart('\ufeff');

    private static Encoding Strict(int codePage)
    {
        var onUnknownBytes =
            codePage == Cp932Page
                ? new Cp932Duplicates(Encoding.GetEncoding(Cp932Page))
                : DecoderFallback.ExceptionFallback;
        return Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, onUnknownBytes);
    }

    private static UnicodeEncoding StrictUtf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: true, throwOnInvalidBytes: true);

    private static UTF32Encoding StrictUtf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: true, throwOnInvalidCharacters: true);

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

    /// <summary>Anything but ASCII and half-width kana, or a small kana or a mark where none can stand.</summary>
    [GeneratedRegex(
        @"[^\x00-\x7f･ｧ-ﾟ]|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾞﾟ])[ｬｭｮ]|(?<![ｳｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]|(?<![ｧ-ﾟ])[ｯｰﾝ]"
    )]
    private static partial Regex MisspeltKana();
}
