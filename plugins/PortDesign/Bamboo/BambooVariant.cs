namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The numbers are the report's: 竹 ver1 to ver3.</summary>
internal enum BambooVariant
{
    /// <summary>The reference is slid along frequency: equation 12.</summary>
    Slid = 1,

    /// <summary>It is slid, and scaled by the ratio of the H/V curves: equation 15.</summary>
    Scaled = 2,

    /// <summary>It is slid, and its peak's height is set by the cap function: equation 17.</summary>
    Capped = 3,
}
