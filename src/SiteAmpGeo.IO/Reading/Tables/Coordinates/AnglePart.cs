namespace SiteAmpGeo.IO;

internal enum AnglePart
{
    Degrees,
    Minutes,
    Seconds,
}
