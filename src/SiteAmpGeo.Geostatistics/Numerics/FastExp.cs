using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Unlike Vector512.Exp, this has no special cases, and is inlined.</summary>
internal static class FastExp
{
    private const int MantissaBits = 52;

    /// <summary>1.5 times 2^52. Adding it rounds to a whole number, and leaves that in the lowest bits.</summary>
    private const double Rounder = 6755399441055744;

    private const double OneOverLogTwo = 1.4426950408889634;

    // ln 2 in two parts, of which the first is short enough to be multiplied by a whole number exactly.
    private const double LogTwoHigh = 0.693147180369123816490;
    private const double LogTwoLow = 1.90821492927058770002e-10;

    /// <summary>exp(-x) for x from 0 to 100, to the last digit or so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> OfMinus(Vector512<double> x)
    {
        // exp(-x) = 2^n exp(r), with n whole and |r| under 0.35.
        var shifted = Vector512.Create(Rounder) - x * OneOverLogTwo;
        var n = shifted - Vector512.Create(Rounder);
        var r = -x - n * LogTwoHigh - n * LogTwoLow;

        // Taylor's series of exp(r) up to r^13 / 13!, by Horner's rule in its even and in its odd terms.
        var square = r * r;
        var even = Vector512.Create(1 / 479001600.0);
        even = MultiplyAdd(even, square, 1 / 3628800.0);
        even = MultiplyAdd(even, square, 1 / 40320.0);
        even = MultiplyAdd(even, square, 1 / 720.0);
        even = MultiplyAdd(even, square, 1 / 24.0);
        even = MultiplyAdd(even, square, 1 / 2.0);
        even = MultiplyAdd(even, square, 1);

        var odd = Vector512.Create(1 / 6227020800.0);
        odd = MultiplyAdd(odd, square, 1 / 39916800.0);
        odd = MultiplyAdd(odd, square, 1 / 362880.0);
        odd = MultiplyAdd(odd, square, 1 / 5040.0);
        odd = MultiplyAdd(odd, square, 1 / 120.0);
        odd = MultiplyAdd(odd, square, 1 / 6.0);
        odd = MultiplyAdd(odd, square, 1);
        var expOfR = Vector512.MultiplyAddEstimate(odd, r, even);

        // Adding n to the bits of the exponent multiplies by 2^n.
        return (expOfR.AsInt64() + (shifted.AsInt64() << MantissaBits)).AsDouble();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> MultiplyAdd(Vector512<double> sum, Vector512<double> factor, double term) =>
        Vector512.MultiplyAddEstimate(sum, factor, Vector512.Create(term));
}
