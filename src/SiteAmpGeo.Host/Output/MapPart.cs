namespace SiteAmpGeo.Host;

/// <summary>A layer's part in the map.</summary>
internal enum MapPart
{
    /// <summary>May be the picture: zones, or an estimate. The first of the last step that has any is shown.</summary>
    Main,

    /// <summary>Of those with one title, the last are shown.</summary>
    Points,

    /// <summary>A coast, a region's edge or a fault.</summary>
    Outline,

    /// <summary>There to be switched on.</summary>
    Extra,
}
