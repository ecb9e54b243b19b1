using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>Degrees, minutes and seconds, as in 135°30'15"E, 135度30分15秒, 135:30:15 or N35 41 22.4.</summary>
internal static partial class Sexagesimal
{
    /// <summary>A lone comma, as in 135,504, is left to the file's number style.</summary>
    private const string NotCommaDecimal = "(?![0-9]+,[0-9]+$)";

    private const string SideBefore = "(?<side>[NSEWnsew+-]|北緯|南緯|東経|西経)? ?";
    private const string SideAfter = " ?(?<side>[NSEW])?";
    private const string ThreeDigits = "(?<part>[0-9]{1,3}([.,][0-9]+)?)";
    private const string TwoDigits = "(?<part>[0-9]{1,2}([.,][0-9]+)?)";

    // Each part begins with the mark of the part before it. A last "s" is seconds only after an "m".
    private const string Seconds = $"(['′’分m:] ?| ){TwoDigits}([\"″”秒]|''|(?<=m ?[0-9.]+)s)?";
    private const string Minutes = $"([°º度d:] ?| ){TwoDigits}({Seconds}|['′’分])?";
    private const string Degrees = $"{ThreeDigits}({Minutes}|[°º度])?";

    /// <summary>Null if the text is no angle.</summary>
    public static double? ToDegrees(string text)
    {
        var match = Angle().Match(Words.Narrow(text).Trim());
        if (!match.Success)
            return null;

        double[] parts = [.. match.Groups["part"].Captures.Select(part => double.Parse(part.Value.Replace(',', '.')))];
        if (parts.Skip(1).Contains(60))
            return null;

        double? degrees = FromParts(parts);
        return match.Groups["side"].Captures.Any(IsSouthOrWest) ? -degrees : degrees;
    }

    /// <summary>The sign of the degrees is that of the whole. Null if the parts are no angle.</summary>
    /// <param name="parts">Degrees, and perhaps minutes and seconds. The last may have been rounded up to 60.</param>
    public static double? FromParts(double[] parts)
    {
        bool areInRange = double.IsFinite(parts[0]) && parts.Skip(1).All(part => part is >= 0 and <= 60);
        if (!areInRange || !parts.SkipLast(1).All(double.IsInteger) || parts is [_, 60, _])
            return null;

        double size = parts.Select((part, i) => Math.Abs(part) / Math.Pow(60, i)).Sum();
        return Math.CopySign(size, parts[0]);
    }

    private static bool IsSouthOrWest(Capture side) =>
        side.Value is "-" or "S" or "W" or "s" or "w" or "南緯" or "西経";

    [GeneratedRegex($"^{NotCommaDecimal}{SideBefore}{Degrees}{SideAfter}$")]
    private static partial Regex Angle();
}
