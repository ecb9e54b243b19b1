namespace SiteAmpGeo.IO;

/// <summary>
/// Fonts for the command's language. Left to choose, a system may draw Japanese with a Chinese font's glyphs.
/// </summary>
internal static class Fonts
{
    /// <summary>Those of macOS, Windows and Linux in turn, for HTML and SVG, which may be opened on any.</summary>
    private const string JapaneseCss =
        "'Hiragino Sans', 'Yu Gothic UI', Meiryo, 'Noto Sans CJK JP', 'Noto Sans JP', IPAexGothic, IPAPGothic, "
        + "sans-serif";

    public static string Css => Language.IsJapanese ? JapaneseCss : "sans-serif";

    /// <summary>QGIS takes one family, and finds what that lacks in others. This is the running system's.</summary>
    public static string Qgis
    {
        get
        {
            if (!Language.IsJapanese)
                return "Sans Serif";
            if (OperatingSystem.IsWindows())
                return "Yu Gothic UI";
            return OperatingSystem.IsMacOS() ? "Hiragino Sans" : "Noto Sans CJK JP";
        }
    }
}
