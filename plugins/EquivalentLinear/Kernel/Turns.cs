using System.Numerics;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The angles of a fast Fourier transform, as shares of a whole turn.</summary>
internal static class Turns
{
    /// <summary>exp(2πi turns).</summary>
    public static Complex Of(double turns) => new(double.CosPi(2 * turns), double.SinPi(2 * turns));

    /// <summary>An index with its bits mirrored about the point: 1, 2 and 3 give 1/2, 1/4 and 3/4.</summary>
    public static double Reversed(int index)
    {
        double share = 0;
        for (double bit = 0.5; index > 0; bit /= 2)
        {
            share += bit * (index % 2);
            index /= 2;
        }

        return share;
    }
}
