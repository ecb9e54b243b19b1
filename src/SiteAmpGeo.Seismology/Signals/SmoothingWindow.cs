namespace SiteAmpGeo.Seismology;

public enum SmoothingWindow
{
    /// <summary>Of one width in Hz. It averages power, as Ohsaki does.</summary>
    Parzen,

    /// <summary>Of one width in log frequency. It averages amplitude, as Geopsy does.</summary>
    KonnoOhmachi,
}
