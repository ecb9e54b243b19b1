using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>Finds the name of a datum, in tables and meshes. 日本測地系2011 is JGD2011, and not the Tokyo datum.</summary>
internal static partial class DatumWords
{
    private const string World =
        "世界測地系?|新測地系?|(日本測地系|測地成果|jgd)[ _(-]?20(00|11|24)|(?<![a-z])jgd(?![a-z])|wgs[ _-]?(19)?84"
        + @"|epsg\W*(4326|4612|6668)";

    private const string Tokyo =
        @"旧?日本測地系?|旧測地系?|東京測地系|tokyo[ _-]?(datum|97)|(datum|測地系)\W{1,4}tokyo|epsg\W*4301";

    /// <summary>In a header or a cell of datums this is enough. In a title it is a city.</summary>
    private const string BareTokyo = "(?<![a-z])(tokyo|tky|bessel)(?![a-z])";

    /// <summary>Every name holds one. Texts with none are spared the time that a pattern takes to start.</summary>
    private static readonly string[] Hints = ["測地", "jgd", "wgs", "epsg", "tokyo", "tky", "bessel"];

    private static readonly string[] ColumnHeaders =
    [
        "測地系",
        "測地系区分",
        "測地基準系",
        "geodetic_datum",
        "horizontal_datum",
    ];

    /// <summary>These may hold something else, such as the datum of heights.</summary>
    private static readonly string[] LooseColumnHeaders = ["datum", "座標系", "crs", "epsg"];

    public static bool HeadsColumn(string header) => ColumnHeaders.Contains(NameIn(header));

    public static bool MayHeadColumn(string header) =>
        HeadsColumn(header) || LooseColumnHeaders.Contains(NameIn(header));

    /// <summary>Null if it names none, or both.</summary>
    public static Datum? InHeader(string header) =>
        MayName(header) && DatumsIn(InHeaders(), header) is [var only] ? only : null;

    public static Datum? InCell(string cell) =>
        Words.Key(cell) switch
        {
            "日本" or "旧" or "4301" => Datum.Tokyo,
            "世界" or "新" or "4326" or "4612" or "6668" => Datum.World,
            _ => InHeader(cell),
        };

    /// <summary>Of "converted from one to the other", only the other counts.</summary>
    public static Datum[] InTitle(string title) =>
        MayName(title) ? DatumsIn(InTitles(), Origin().Replace(Words.Key(title), "")) : [];

    /// <summary>Every name in a line, even that of a datum which was converted from.</summary>
    public static IEnumerable<DatumName> AllIn(string line) => MayName(line) ? NamesIn(InTitles(), line) : [];

    /// <summary>The key of a header, less its datum.</summary>
    public static string Without(string key) => MayName(key) ? InHeaders().Replace(key, " ") : key;

    private static bool MayName(string text) => Array.Exists(Hints, Words.Key(text).Contains);

    private static Datum[] DatumsIn(Regex names, string text) =>
        [.. NamesIn(names, text).Select(name => name.Datum).Distinct()];

    private static IEnumerable<DatumName> NamesIn(Regex names, string text) =>
        names
            .Matches(Words.Key(text))
            .Select(match => new DatumName(match.Groups["world"].Success ? Datum.World : Datum.Tokyo, match.Value));

    private static string NameIn(string header) => Units.Split(header).Name.Replace(' ', '_');

    [GeneratedRegex($"(?<world>{World})|{Tokyo}|{BareTokyo}")]
    private static partial Regex InHeaders();

    [GeneratedRegex($"(?<world>{World})|{Tokyo}")]
    private static partial Regex InTitles();

    [GeneratedRegex($"({World}|{Tokyo})[)」]? ?(から|より|→|⇒|->|ではな)|(from|not) (the )?({World}|{Tokyo})")]
    private static partial Regex Origin();
}
