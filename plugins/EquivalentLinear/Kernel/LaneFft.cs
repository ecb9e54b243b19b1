using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The last four stages of <see cref="InverseFft"/>, which pair lanes that are 8, 4, 2 and 1 apart.</summary>
internal static class LaneFft
{
    private static readonly Stage[] Stages = [Stage.Of(8), Stage.Of(4), Stage.Of(2), Stage.Of(1)];

    /// <summary>Returns the greatest size of a real or imaginary part, or NaN if any is.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Transform(Span<Lanes> values, ReadOnlySpan<Lanes> twiddles)
    {
        var eight = Stages[0];
        var four = Stages[1];
        for (int i = 0; i < values.Length; i++)
            values[i] = four.Apply(eight.Apply(values[i] * twiddles[i], 8), 4);

        var two = Stages[2];
        var one = Stages[3];
        var peaks = Vector512<float>.Zero;
        for (int i = 0; i < values.Length; i++)
        {
            var samples = one.Apply(two.Apply(values[i], 2), 1);
            values[i] = samples;
            peaks = Vector512.MaxNative(
                peaks,
                Vector512.MaxNative(Vector512.Abs(samples.Re), Vector512.Abs(samples.Im))
            );
        }

        // One NaN in a spectrum spreads to every sample.
        float peak = Math.Abs(values[0].Re[0]);
        for (int lane = 0; lane < Lanes.Count; lane++)
            peak = Math.Max(peak, peaks[lane]);
        return peak;
    }

    /// <summary>Gives each lane the value of its partner.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<float> Swap(Vector512<float> values, int distance)
    {
        if (Vector512.IsHardwareAccelerated)
            return Vector512.ShuffleNative(values, Vector512<int>.Indices ^ Vector512.Create(distance));
        if (distance == 8)
            return Vector512.Create(values.GetUpper(), values.GetLower());
        return Vector512.Create(Swap(values.GetLower(), distance), Swap(values.GetUpper(), distance));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<float> Swap(Vector256<float> values, int distance)
    {
        if (Vector256.IsHardwareAccelerated)
            return Vector256.ShuffleNative(values, Vector256<int>.Indices ^ Vector256.Create(distance));
        if (distance == 4)
            return Vector256.Create(values.GetUpper(), values.GetLower());

        var partners = Vector128<int>.Indices ^ Vector128.Create(distance);
        return Vector256.Create(
            Vector128.ShuffleNative(values.GetLower(), partners),
            Vector128.ShuffleNative(values.GetUpper(), partners)
        );
    }

    /// <summary>The lower lane of each pair takes their sum, and the upper one their difference.</summary>
    private readonly struct Stage(Vector512<float> signs, Lanes twiddles)
    {
        public static Stage Of(int distance)
        {
            var signs = Lanes.Of(lane => (lane & distance) == 0 ? 1 : -1).Re;
            return new Stage(signs, Lanes.Of(lane => Twiddle(lane, distance)));
        }

        [MethodImpl(AggressiveInlining)]
        public Lanes Apply(Lanes values, int distance)
        {
            var partners = new Lanes(Swap(values.Re, distance), Swap(values.Im, distance));
            return Lanes.MultiplyAdd(values, signs, partners) * twiddles;
        }

        /// <summary>The last stage needs none of its own, and makes up for the grid's quarter of a step.</summary>
        private static Complex Twiddle(int lane, int distance)
        {
            if (distance == 1)
                return Turns.Of(Turns.Reversed(lane) / 4);
            return (lane & distance) == 0 ? 1 : Turns.Of(lane % distance / (2.0 * distance));
        }
    }
}
