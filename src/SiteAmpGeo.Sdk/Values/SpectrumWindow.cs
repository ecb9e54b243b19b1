namespace SiteAmpGeo.Sdk;

/// <summary>
/// The part of earthquake records that a spectrum was found from. On a basin, the later waves make the whole duration's
/// amplification several times that of the S waves (Kawase, Ito and Nakano).
/// </summary>
public enum SpectrumWindow
{
    Unstated,
    SWaves,
    WholeDuration,
}
