namespace SiteAmpGeo.Seismology;

/// <summary>What becomes of a place whose drift lies outside the range of the stations' drifts.</summary>
public enum DriftBeyond
{
    /// <summary>The mean follows the drift there too, with a warning if it is far outside.</summary>
    Extrapolate,

    /// <summary>The drift is taken as the nearer end of the range.</summary>
    Hold,

    /// <summary>A place that is far outside has no estimate.</summary>
    Empty,
}
