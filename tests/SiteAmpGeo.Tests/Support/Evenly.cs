using CsCheck;

namespace SiteAmpGeo.Tests;

/// <summary>
/// For a range that holds 0. There, about a third of <see cref="Gen.Double"/>'s values are 0 or next to it, so most
/// places would lie on an axis, and some within a micrometre of each other.
/// </summary>
internal static class Evenly
{
    private const int Steps = 1_000_000;

    /// <summary>Numbers spread evenly, which shrink towards the low end.</summary>
    public static Gen<double> Between(double low, double high) =>
        Gen.Int[0, Steps].Select(step => low + (high - low) * step / Steps);
}
