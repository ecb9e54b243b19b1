using System.Numerics;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// The positive or the negative frequencies of a grid, from the lowest outwards. Along them, exp(-iωt) comes from one
/// multiplication for each vector.
/// </summary>
internal readonly struct GridSide
{
    /// <summary>A wave that has decayed by exp(-30) is gone. Going on would reach numbers that are slow.</summary>
    private const double MostDecay = 30;

    private readonly Vector512<float> firstOmegas;
    private readonly double omegaPerVector;

    /// <param name="grid">The frequencies.</param>
    /// <param name="direction">1 for the positive ones, and -1 for the negative.</param>
    public GridSide(FrequencyGrid grid, int direction)
    {
        int first = direction > 0 ? 0 : grid.Vectors - 1;
        First = first;
        Direction = direction;
        Count = grid.Vectors / 2;
        firstOmegas = Lanes.Of(lane => Math.Tau * grid.Frequency(first, lane)).Re;
        omegaPerVector = Math.Tau * grid.Step * Lanes.Count * direction;
    }

    public int First { get; }

    public int Direction { get; }

    public int Count { get; }

    /// <summary>A constant of the ground. At negative frequencies it is the conjugate.</summary>
    public Lanes Constant(Complex value) => Lanes.All(Signed(value));

    /// <summary>exp(-iωt), for a complex time.</summary>
    public Delay Delay(Complex time)
    {
        var (sin, cos) = Vector512.SinCos(firstOmegas * (float)-time.Real);
        var size = Vector512.Exp(firstOmegas * (float)Signed(time).Imaginary);
        var exponentPerVector = new Complex(0, -omegaPerVector) * Signed(time);
        double live = Math.Min(Count, 1 + MostDecay / Math.Abs(exponentPerVector.Real));
        return new Delay(new Lanes(size * cos, size * sin), Lanes.All(Complex.Exp(exponentPerVector)), (int)live);
    }

    private Complex Signed(Complex value) => Direction > 0 ? value : Complex.Conjugate(value);
}

/// <param name="First">At the first vector of a side.</param>
/// <param name="Step">What takes it from one vector to the next.</param>
/// <param name="LiveVectors">After so many, it is as good as 0.</param>
internal readonly record struct Delay(Lanes First, Lanes Step, int LiveVectors);
