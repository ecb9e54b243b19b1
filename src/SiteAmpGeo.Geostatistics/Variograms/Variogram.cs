using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics;

namespace SiteAmpGeo.Geostatistics;

public enum VariogramShape
{
    Exponential,
    Spherical,
    Gaussian,
    Matern,
}

/// <summary>
/// A variogram whose numbers mean what they mean in gstat: the exponential one is
/// <c>nugget + partialSill (1 - exp(-h / range))</c>. The nugget is variation over very short distances, so kriging
/// honours each exact observation.
/// </summary>
public sealed record Variogram(VariogramShape Shape, double PartialSill, double Range, double Nugget = 0)
{
    /// <summary>Places this close, in metres, share their nugget.</summary>
    private const double SamePlace = 1e-6;

    /// <summary>Matern's kappa.</summary>
    public double Smoothness { get; init; } = 1.5;

    public Anisotropy Anisotropy { get; init; } = Anisotropy.None;

    public double Sill => PartialSill + Nugget;

    /// <summary>The distance along the major axis at which correlation has fallen to 5 %.</summary>
    public double PracticalRange
    {
        get
        {
            var unit = this with { PartialSill = 1, Nugget = 0, Range = 1 };
            double low = 0,
                high = 64;
            while (high - low > 1e-9)
                (low, high) = unit.At((low + high) / 2) < 0.95 ? ((low + high) / 2, high) : (low, (low + high) / 2);
            return Range * high;
        }
    }

    /// <summary>The semivariance at a distance along the major axis.</summary>
    public double At(double distance) => Sill - Covariance(Vector512.Create(distance * distance))[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector512<double> Covariance(Vector512<double> squaredDistance)
    {
        var h = Vector512.Sqrt(squaredDistance) * (1 / Range);
        var one = Vector512<double>.One;
        Vector512<double> correlation;
        if (Shape == VariogramShape.Spherical)
        {
            correlation = Vector512.LessThan(h, one) & (one - h * (Vector512.Create(1.5) - h * h * 0.5));
        }
        else if (Shape == VariogramShape.Matern && Smoothness is not (0.5 or 1.5 or 2.5))
        {
            correlation = Bessel(h);
        }
        else
        {
            // The cap keeps products of far covariances clear of subnormal numbers, which are very slow.
            var power = Vector512.MinNative(Shape == VariogramShape.Gaussian ? h * h : h, Vector512.Create(100.0));
            correlation = Decay(power);
            if (Shape == VariogramShape.Matern && Smoothness > 1)
                correlation *= Smoothness == 1.5 ? one + power : one + power + power * power / 3;
        }
        var together = Vector512.LessThan(squaredDistance, Vector512.Create(SamePlace * SamePlace));
        return Vector512.ConditionalSelect(together, Vector512.Create(Sill), correlation * PartialSill);
    }

    /// <summary>exp(-x) for x from 0 to 100, to the last digit or so. Unlike Vector512.Exp it has no special cases, and is inlined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Decay(Vector512<double> x)
    {
        // Adding 1.5 times 2^52 rounds to a whole number n, and leaves it in the lowest bits. Then exp(-x) = 2^n exp(r), with |r| under 0.35.
        const double Rounder = 6755399441055744,
            LogTwoHigh = 0.693147180369123816490,
            LogTwoLow = 1.90821492927058770002e-10;
        var shifted = Vector512.Create(Rounder) - x * 1.4426950408889634;
        var n = shifted - Vector512.Create(Rounder);
        var r = -x - n * LogTwoHigh - n * LogTwoLow;
        var square = r * r;

        // Taylor's series, in its even and its odd terms.
        var even = Step(
            Step(
                Step(
                    Step(
                        Step(Step(Vector512.Create(1 / 479001600.0), square, 1 / 3628800.0), square, 1 / 40320.0),
                        square,
                        1 / 720.0
                    ),
                    square,
                    1 / 24.0
                ),
                square,
                0.5
            ),
            square,
            1
        );
        var odd = Step(
            Step(
                Step(
                    Step(
                        Step(Step(Vector512.Create(1 / 6227020800.0), square, 1 / 39916800.0), square, 1 / 362880.0),
                        square,
                        1 / 5040.0
                    ),
                    square,
                    1 / 120.0
                ),
                square,
                1 / 6.0
            ),
            square,
            1
        );
        return (Vector512.MultiplyAddEstimate(odd, r, even).AsInt64() + (shifted.AsInt64() << 52)).AsDouble();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<double> Step(Vector512<double> sum, Vector512<double> factor, double term) =>
            Vector512.MultiplyAddEstimate(sum, factor, Vector512.Create(term));
    }

    private Vector512<double> Bessel(Vector512<double> h)
    {
        double factor = Math.Pow(2, 1 - Smoothness) / SpecialFunctions.Gamma(Smoothness);
        Span<double> values = stackalloc double[Vector512<double>.Count];
        h.CopyTo(values);
        foreach (ref double x in values)
        {
            x =
                x < 1e-20 ? 1
                : x > 100 ? 0
                : factor * Math.Pow(x, Smoothness) * SpecialFunctions.BesselK(Smoothness, x);
        }

        return Vector512.Create<double>(values);
    }
}

/// <summary>Geometric anisotropy, as in gstat.</summary>
/// <param name="Angle">The direction of the longest range, in degrees clockwise from north.</param>
/// <param name="Ratio">The shortest range over the longest, above 0 and up to 1.</param>
public sealed record Anisotropy(double Angle, double Ratio)
{
    public static Anisotropy None { get; } = new(0, 1);

    /// <summary>Coordinates in which the variogram is the same in all directions.</summary>
    public (double X, double Y) Stretch(double easting, double northing)
    {
        if (Ratio == 1)
            return (easting, northing);
        var (sin, cos) = double.SinCosPi(Angle / 180);
        return ((easting * cos - northing * sin) / Ratio, easting * sin + northing * cos);
    }
}
