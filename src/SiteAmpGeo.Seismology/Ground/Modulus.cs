namespace SiteAmpGeo.Seismology;

/// <summary>How damping h enters the shear modulus G.</summary>
public enum Modulus
{
    /// <summary>G (1 + 2ih).</summary>
    Viscous,

    /// <summary>G (sqrt(1 - 4h²) + 2ih), whose size is G whatever the damping.</summary>
    Unit,
}
