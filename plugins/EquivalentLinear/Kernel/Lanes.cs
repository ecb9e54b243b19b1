using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// Sixteen complex numbers in single precision, which are worked on at once. Where the processor has no AVX-512, .NET
/// splits each operation among narrower vectors.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes(Vector512<float> re, Vector512<float> im)
{
    public const int Count = 16;

    public readonly Vector512<float> Re = re;
    public readonly Vector512<float> Im = im;

    public Complex this[int lane] => new(Re[lane], Im[lane]);

    [MethodImpl(AggressiveInlining)]
    public static Lanes All(Complex value) =>
        new(Vector512.Create((float)value.Real), Vector512.Create((float)value.Imaginary));

    public static Lanes Of(Func<int, Complex> valueOfLane)
    {
        Span<float> re = stackalloc float[Count];
        Span<float> im = stackalloc float[Count];
        for (int lane = 0; lane < Count; lane++)
        {
            var value = valueOfLane(lane);
            re[lane] = (float)value.Real;
            im[lane] = (float)value.Imaginary;
        }

        return new Lanes(Vector512.Create<float>(re), Vector512.Create<float>(im));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) =>
        new(Fused(-a.Im, b.Im, a.Re * b.Re), Fused(a.Im, b.Re, a.Re * b.Im));

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b)
    {
        var squared = b.Re * b.Re + b.Im * b.Im;
        return a * new Lanes(b.Re / squared, -b.Im / squared);
    }

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        new(Fused(-a.Im, b.Im, Fused(a.Re, b.Re, c.Re)), Fused(a.Im, b.Re, Fused(a.Re, b.Im, c.Im)));

    /// <summary>a b + c, for a real b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Vector512<float> b, Lanes c) =>
        new(Fused(a.Re, b, c.Re), Fused(a.Im, b, c.Im));

    /// <summary>2 a - b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes TwiceLess(Lanes a, Lanes b)
    {
        var two = Vector512.Create(2f);
        return new Lanes(Fused(a.Re, two, -b.Re), Fused(a.Im, two, -b.Im));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<float> Fused(Vector512<float> a, Vector512<float> b, Vector512<float> c) =>
        Vector512.MultiplyAddEstimate(a, b, c);
}
