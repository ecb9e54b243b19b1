using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>In fields of fixed width a minus sign may take the place of the space, as in -102.125-103.500.</summary>
internal static partial class RunTogether
{
    /// <summary>The text with a space before each such sign. A date has no decimal points, and is left alone.</summary>
    public static string Parted(string text) => SignBetweenDecimals().Replace(text, " -");

    [GeneratedRegex(@"-(?<=\.[0-9]{1,20}([eE][-+][0-9]{2,3})?-)(?=[0-9]{0,20}\.)")]
    private static partial Regex SignBetweenDecimals();
}
