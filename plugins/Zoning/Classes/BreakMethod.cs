namespace SiteAmpGeo.Plugins.Zoning;

internal enum BreakMethod
{
    Natural,
    Quantiles,
    Jma,
}
