namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Which neighbours may take a small patch. Of those, the class with the longest border does.</summary>
internal enum MergeRule
{
    LongestBorder,
    Higher,
}
