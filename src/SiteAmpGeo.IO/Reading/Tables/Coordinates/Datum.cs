namespace SiteAmpGeo.IO;

/// <summary>Japan's two kinds of datum, which put the same numbers some 450 m apart.</summary>
internal enum Datum
{
    /// <summary>日本測地系, in use until 2002.</summary>
    Tokyo,

    /// <summary>世界測地系: JGD2000, JGD2011 or WGS 84.</summary>
    World,
}
