namespace SiteAmpGeo.Sdk;

/// <summary>Where a layer's Vs comes from.</summary>
public enum VsSource
{
    /// <summary>As the user gave it, with no mark.</summary>
    Measured,

    /// <summary>From the layer's N value and soil.</summary>
    Estimated,

    /// <summary>Assumed, below a boring that ends on firm ground.</summary>
    EstimatedBelowFirmEnd,

    /// <summary>Assumed, below a boring that does not reach firm ground.</summary>
    EstimatedBelowSoftEnd,
}
