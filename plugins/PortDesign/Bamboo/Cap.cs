namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Where the cap of equation 18 ends.</summary>
internal enum Cap
{
    /// <summary>At twice the peak frequency, where it has come back to 1.</summary>
    Continuous,

    /// <summary>At the peak frequency, as in our copy of the report, where it jumps from 1/R to 1.</summary>
    Printed,
}
