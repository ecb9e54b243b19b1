namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// Equations 4 and 5 of Fujikawa and Sugito (2011). The soil g is log AVS30 in equation 4 and Sn in equation 5, and x
/// is log Sr, the log of the motion on reference ground.
/// </summary>
internal readonly record struct Coefficients(double A1, double B1, double A2, double B2)
{
    public const int Count = 4;

    public static ImmutableArray<string> Names { get; } = ["a1", "b1", "a2", "b2"];

    public double[] All => [A1, B1, A2, B2];

    public bool IsLinear => A2 == 0 && B2 == 0;

    /// <summary>log F = k1 + k2 log Sr.</summary>
    public double LogFactor(double g, double x) => K1(g) + K2(g) * x;

    public double K1(double g) => A1 + B1 * g;

    /// <summary>How fast log F changes with log Sr.</summary>
    public double K2(double g) => A2 + B2 * g;

    /// <summary>How fast log F changes with g.</summary>
    public double SoilSlope(double x) => B1 + B2 * x;
}
