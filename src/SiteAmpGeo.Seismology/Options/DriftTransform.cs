namespace SiteAmpGeo.Seismology;

/// <summary>What is done to a drift, after its floor, before a mean follows it.</summary>
public enum DriftTransform
{
    None,
    Log10,
}
