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
    /// <summary>Places this close, in metres, share their nugget. A cell may be projected 0.3 mm off.</summary>
    private const double SamePlace = 5e-4;

    /// <summary>
    /// Correlation falls no further than exp(-100). That keeps products of far covariances clear of subnormal numbers,
    /// which are very slow.
    /// </summary>
    private const double MaxDecay = 100;

    /// <summary>Matern's kappa.</summary>
    public double Smoothness { get; init; } = 1.5;

    public Anisotropy Anisotropy { get; init; } = Anisotropy.None;

    public NestedStructure? Second { get; init; }

    public DriftDecay? DriftDecay { get; init; }

    /// <summary>It belongs to the mean, so it has no part in the sill or the semivariance.</summary>
    public DriftCurve? DriftCurve { get; init; }

    /// <summary>The nugget and the partial sills of all structures.</summary>
    public double Sill => PartialSill + Nugget + (Second?.PartialSill ?? 0) + (DriftDecay?.PartialSill ?? 0);

    /// <summary>The distance along the major axis at which every structure's correlation has fallen to 5 %.</summary>
    public double PracticalRange =>
        Math.Max(FirstPracticalRange, Math.Max(SecondAlone?.PracticalRange ?? 0, DecayAlone?.PracticalRange ?? 0));

    internal bool IsPlain => Second is null && DriftDecay is null && DriftCurve is null;

    internal Variogram? SecondAlone =>
        Second is null ? null : new(Second.Shape, Second.PartialSill, Second.Range) { Smoothness = Smoothness };

    /// <summary>The variance of one place: the sill, and that of any curves.</summary>
    internal double Variance => DriftCurve is null ? Sill : Sill + DriftCurve.Variance * DriftCurve.Terms.Count();

    /// <summary>Between places with equal drifts.</summary>
    private Variogram? DecayAlone =>
        DriftDecay is null ? null : new(VariogramShape.Exponential, DriftDecay.PartialSill, DriftDecay.Range);

    private double FirstPracticalRange
    {
        get
        {
            // By bisection, in units of the range.
            var unit = new Variogram(Shape, PartialSill: 1, Range: 1) { Smoothness = Smoothness };
            double low = 0;
            double high = 64;
            while (high - low > 1e-9)
            {
                double middle = (low + high) / 2;
                if (unit.At(middle) < 0.95)
                    low = middle;
                else
                    high = middle;
            }

            return Range * high;
        }
    }

    /// <summary>The semivariance at a distance along the major axis, between places with equal drifts.</summary>
    public double At(double distance) => At(distance, likeness: 1);

    /// <summary>The same, where a difference in the drifts leaves a share of <see cref="DriftDecay"/>.</summary>
    public double At(double distance, double likeness)
    {
        double Of(Variogram? structure) => structure?.Covariance(Vector512.Create(distance * distance))[0] ?? 0;
        return Sill - Of(this) - Of(SecondAlone) - likeness * Of(DecayAlone);
    }

    /// <summary>exp(-x), for any x from 0 up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector512<double> Decayed(Vector512<double> x) =>
        FastExp.OfMinus(Vector512.MinNative(x, Vector512.Create(MaxDecay)));

    internal Variogram WithRangesTimes(double factor) =>
        this with
        {
            Range = Range * factor,
            Second = Second is null ? null : Second with { Range = Second.Range * factor },
            DriftDecay = DriftDecay is null ? null : DriftDecay with { Range = DriftDecay.Range * factor },
        };

    /// <summary>With another shape of the first structure, and the same practical range.</summary>
    internal Variogram WithShape(VariogramShape shape)
    {
        var other = this with { Shape = shape };
        return other with { Range = Range * FirstPracticalRange / other.FirstPracticalRange };
    }

    /// <summary>Of the first structure and the nugget, at eight distances at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector512<double> Covariance(Vector512<double> squaredDistance)
    {
        var correlation = Correlation(Vector512.Sqrt(squaredDistance) * (1 / Range));
        var leastUnstretched = squaredDistance * (Anisotropy.Ratio * Anisotropy.Ratio);
        var isSamePlace = Vector512.LessThan(leastUnstretched, Vector512.Create(SamePlace * SamePlace));
        var atSamePlace = Vector512.Create(PartialSill + Nugget);
        return Vector512.ConditionalSelect(isSamePlace, atSamePlace, correlation * PartialSill);
    }

    /// <summary>At a distance of h ranges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<double> Correlation(Vector512<double> h)
    {
        var one = Vector512<double>.One;
        if (Shape == VariogramShape.Spherical)
        {
            // 1 - 1.5 h + 0.5 h³ within the range. The comparison is a mask, which makes it 0 beyond.
            return Vector512.LessThan(h, one) & (one - h * (Vector512.Create(1.5) - h * h * 0.5));
        }

        if (Shape == VariogramShape.Matern && Smoothness is not (0.5 or 1.5 or 2.5))
            return GeneralMatern(h);

        // Exponential is exp(-h), and Gaussian exp(-h²). Matern is exp(-h) times 1, 1 + h or 1 + h + h² / 3, for a
        // kappa of 0.5, 1.5 or 2.5.
        var decay = Vector512.MinNative(Shape == VariogramShape.Gaussian ? h * h : h, Vector512.Create(MaxDecay));
        var correlation = FastExp.OfMinus(decay);
        if (Shape == VariogramShape.Matern && Smoothness > 1)
            correlation *= Smoothness == 1.5 ? one + decay : one + decay + decay * decay / 3;
        return correlation;
    }

    /// <summary>2^(1 - κ) / Γ(κ) h^κ K_κ(h), where K is the modified Bessel function of the second kind.</summary>
    private Vector512<double> GeneralMatern(Vector512<double> distances)
    {
        double factor = Math.Pow(2, 1 - Smoothness) / SpecialFunctions.Gamma(Smoothness);
        Span<double> correlations = stackalloc double[Vector512<double>.Count];
        distances.CopyTo(correlations);
        for (int lane = 0; lane < correlations.Length; lane++)
        {
            double h = correlations[lane];
            correlations[lane] = h switch
            {
                < 1e-20 => 1,
                > MaxDecay => 0,
                _ => factor * Math.Pow(h, Smoothness) * SpecialFunctions.BesselK(Smoothness, h),
            };
        }

        return Vector512.Create<double>(correlations);
    }
}
