namespace SiteAmpGeo.Seismology;

/// <summary>What the name of a soil says that it mostly is.</summary>
public enum SoilKind
{
    Clay,
    Silt,
    Sand,
    Gravel,
    Peat,

    /// <summary>Also topsoil and paving.</summary>
    Fill,
    Rock,
}
