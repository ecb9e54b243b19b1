namespace SiteAmpGeo.Seismology;

public enum FaultType
{
    Crustal,
    Interplate,
    Intraplate,
}
