namespace SiteAmpGeo.Seismology;

/// <summary>The index g that amplification depends on: log10 AVS30, or Sn.</summary>
public enum SoilIndex
{
    Avs30,
    Sn,
}
