namespace SiteAmpGeo.Sdk;

/// <summary>What a user wants done. Help, lists and QGIS's Toolbox group the estimators by it.</summary>
public enum EstimatorTask
{
    Other,

    /// <summary>Maps from values at stations, and zones or spectra from maps.</summary>
    Mapping,

    /// <summary>Amplification and indices from logs, borings and ground models.</summary>
    Ground,

    /// <summary>Spectra and measures of earthquake and microtremor records.</summary>
    Waveforms,

    /// <summary>Each site's amplification, from the records of many earthquakes.</summary>
    SiteEffects,

    /// <summary>The shaking of an earthquake, and hazard.</summary>
    Shaking,

    /// <summary>The methods of the Japanese port standard.</summary>
    PortDesign,
}
