using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal static class SoilIndexExtensions
{
    /// <summary>The g of equations 4 and 5, from an AVS30 or an Sn.</summary>
    public static double ToG(this SoilIndex index, double value) => index == SoilIndex.Sn ? value : Math.Log10(value);

    /// <summary>As columns and options spell it.</summary>
    public static string Key(this SoilIndex index) => index == SoilIndex.Sn ? "sn" : "avs30";

    /// <summary>As the paper spells it.</summary>
    public static string Title(this SoilIndex index) => index == SoilIndex.Sn ? "Sn" : "AVS30";
}
