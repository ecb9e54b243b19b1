namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>How the horizontal components make the H of H/V.</summary>
internal enum Horizontal
{
    /// <summary>sqrt((N² + E²) / 2): Nishikiori et al., equation 14.</summary>
    Rms,

    /// <summary>sqrt(N² + E²).</summary>
    Vector,
    Ns,
    Ew,
}
