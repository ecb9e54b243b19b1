using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>A header such as "日本測地系 緯度(分)" or "lat_dms", taken apart.</summary>
/// <param name="Stem">What is left without the rest, with underscores between its words.</param>
/// <param name="Datum">The one that it names.</param>
/// <param name="Part">The one part of an angle that it names.</param>
/// <param name="Packing">The last of several parts that are written as one number.</param>
internal sealed partial record CoordinateHeader(string Stem, Datum? Datum, AnglePart? Part, AnglePart? Packing)
{
    private const string Separators = " _-()[]{}<>【】〔〕,.:/・";

    private static readonly string[] LongAngleWords = ["緯度", "経度", "北緯", "東経", "longitude", "latitude"];
    private static readonly string[] ShortAngleWords = ["lon", "long", "lng", "lat"];

    /// <summary>Headers with none of these are spared the time that the patterns below take to start.</summary>
    private static readonly string[] Hints = ["分", "秒", "進", "度度", "dm", "mm", "dd", "deg", "dec", "min", "sec"];

    /// <summary>It says that its degrees are decimal.</summary>
    public bool IsDecimal { get; private init; }

    /// <summary>It is some longitude or latitude, though perhaps an epicentre's.</summary>
    public bool NamesAngle =>
        Array.Exists(LongAngleWords, Stem.Contains)
        || Array.Exists(Stem.Split('_'), ShortAngleWords.Contains)
        || CoordinateFinder.IsOfStation(Stem);

    public static CoordinateHeader Parse(string header)
    {
        string key = DatumWords.Without(Words.Key(header));
        bool mayNameForm = Array.Exists(Hints, key.Contains);
        var packing = mayNameForm ? PackingIn(key) : null;
        bool isDecimal = mayNameForm && DecimalWord().IsMatch(key);
        if (mayNameForm)
            key = PartAfterName().Replace(DecimalWord().Replace(PackedWord().Replace(key, " "), " "), " $0");

        int bracket = key.TrimStart().IndexOfAny(['(', '[']);
        var words = WordsOf(bracket > 0 ? key.TrimStart()[..bracket] : key);
        var remarks = WordsOf(key).Skip(words.Count);
        var part = remarks.Select(PartNamed).FirstOrDefault(named => named is not null);
        if (words.Count > 1 && PartNamed(words[^1]) is { } last)
        {
            part = last;
            words.RemoveAt(words.Count - 1);
        }

        var datum = DatumWords.InHeader(header);
        return new CoordinateHeader(string.Join('_', words), datum, part, packing) { IsDecimal = isDecimal };
    }

    /// <summary>Null unless the word is that of one part of an angle.</summary>
    public static AnglePart? PartNamed(string word) =>
        Words.Key(word) switch
        {
            "度" or "°" or "d" or "deg" or "degree" or "degrees" => AnglePart.Degrees,
            "分" or "'" or "′" or "’" or "m" or "min" or "minute" or "minutes" => AnglePart.Minutes,
            "秒" or "\"" or "''" or "′′" or "”" or "s" or "sec" or "second" or "seconds" => AnglePart.Seconds,
            _ => null,
        };

    /// <summary>It tells how a coordinate is written, and not which it is.</summary>
    public static bool IsOnlyForm(string text) => PartNamed(text) is not null || Parse(text).Stem.Length == 0;

    /// <summary>A header for another part of the same angle.</summary>
    public string NameOfPart(string part) =>
        Datum switch
        {
            IO.Datum.Tokyo => $"{Stem} ({part}, 日本測地系)",
            IO.Datum.World => $"{Stem} ({part}, 世界測地系)",
            _ => $"{Stem} ({part})",
        };

    private static AnglePart? PackingIn(string key)
    {
        var match = PackedWord().Match(key);
        if (!match.Success)
            return null;
        return match.Groups["seconds"].Success ? AnglePart.Seconds : AnglePart.Minutes;
    }

    private static List<string> WordsOf(string key) =>
        [.. key.Split(Separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries)];

    [GeneratedRegex(
        "(?<seconds>(?<![緯経])度[ .,・]?分[ .,・]?秒|60進法?"
            + @"|(?<![a-z])(dms|d{2,3}[ .°]?mm[ .']?ss(\.?s+)?|deg[ ._]?min[ ._]?sec)(?![a-z]))"
            + @"|(?<![緯経])度[ .,・]?分|(?<![a-z])(dm|d{2,3}[ .°]?mm(\.m+)?)(?![a-z])"
    )]
    private static partial Regex PackedWord();

    [GeneratedRegex("(10|十)進(法|数|度)?|(?<![a-z])(decimal|dec|dd)(?![a-z])")]
    private static partial Regex DecimalWord();

    /// <summary>With nothing between, as in 緯度分 and LatDeg.</summary>
    [GeneratedRegex("(?<=緯度|経度|北緯|東経)[度分秒]|(?<=lat|lon|long|itude)(deg|min|sec)(?![a-z])")]
    private static partial Regex PartAfterName();
}
