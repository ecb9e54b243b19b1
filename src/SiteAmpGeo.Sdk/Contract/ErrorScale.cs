namespace SiteAmpGeo.Sdk;

/// <summary>What a column of standard deviations is in.</summary>
public enum ErrorScale
{
    /// <summary>The value's own unit, or another of its kind.</summary>
    Linear,

    /// <summary>Percent of the value.</summary>
    Percent,

    Log10,

    /// <summary>Natural-log units, as most ground-motion models give their sigma.</summary>
    Ln,
}
