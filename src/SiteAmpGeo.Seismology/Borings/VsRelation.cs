namespace SiteAmpGeo.Seismology;

/// <summary>How Vs is estimated from N.</summary>
public enum VsRelation
{
    /// <summary>The Japan Road Association's specification for highway bridges.</summary>
    Highway,

    /// <summary>Ohta and Goto (1978).</summary>
    OhtaGoto,

    /// <summary>Fitted to the user's logs that have both N and Vs.</summary>
    Fitted,
}
