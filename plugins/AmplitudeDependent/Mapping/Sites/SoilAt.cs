namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The soil at one place, and how well it is known. Its g is log AVS30, or Sn.</summary>
/// <param name="Value">AVS30 or Sn, as given.</param>
/// <param name="Reliability">The share of the soil's log factor that is to be believed.</param>
/// <param name="Variance">Of the true g, about what is believed.</param>
internal readonly record struct SoilAt(double Value, double Reliability, double Variance)
{
    /// <summary>A kriged value is drawn toward its stations' mean already, and is not drawn again.</summary>
    public static SoilAt OfKriged(double value, double deviation) => new(value, Reliability: 1, deviation * deviation);

    /// <summary>
    /// A proxy is the truth plus an independent error e. Among sites whose true g has the deviation s, the truth
    /// regresses on it by the reliability r = s² / (s² + e²), and that leaves the variance (1 - r) s². If the proxy
    /// was itself kriged, that deviation comes through by r.
    /// </summary>
    public static SoilAt OfProxy(double value, double krigedDeviation, double error, double spread)
    {
        double reliability = spread * spread / (spread * spread + error * error);
        double byKriging = reliability * krigedDeviation;
        return new SoilAt(value, reliability, (1 - reliability) * spread * spread + byKriging * byKriging);
    }
}
