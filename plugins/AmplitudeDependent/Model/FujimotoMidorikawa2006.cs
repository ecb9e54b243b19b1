using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The linear factor for PGV: log F = 2.367 - 0.852 log AVS30, over ground of Vs 600 m/s.</summary>
internal static class FujimotoMidorikawa2006
{
    private const double InterceptOverVs600 = 2.367;
    private const double Slope = -0.852;

    public static bool Covers(ReferenceGround ground) =>
        ground == ReferenceGround.Vs400 || ground == ReferenceGround.Vs600;

    /// <summary>Over Vs 600 ground if that is stated. Otherwise over Vs 400, by their own ratio.</summary>
    public static AmplitudeModel Over(ReferenceGround? stated)
    {
        bool isVs600 = stated == ReferenceGround.Vs600;
        double intercept = isVs600 ? InterceptOverVs600 : -Slope * Math.Log10(400);
        return new AmplitudeModel(Measure.Pgv, SoilIndex.Avs30, new Coefficients(intercept, Slope, A2: 0, B2: 0))
        {
            Ground = isVs600 ? ReferenceGround.Vs600 : ReferenceGround.Vs400,
            Basis = "Fujimoto and Midorikawa (2006), linear",
        };
    }
}
