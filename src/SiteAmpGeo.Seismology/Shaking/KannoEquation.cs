namespace SiteAmpGeo.Seismology;

/// <summary>The two equations of Kanno et al. (2006).</summary>
public enum KannoEquation
{
    /// <summary>For crustal and interplate earthquakes.</summary>
    Shallow,

    /// <summary>For earthquakes inside a subducting plate. It does not saturate near the source.</summary>
    Deep,
}
