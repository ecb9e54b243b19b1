namespace SiteAmpGeo.IO;

internal enum DecimalMark
{
    Auto,
    Point,
    Comma,
}
