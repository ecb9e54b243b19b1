using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Turns a spectrum on a <see cref="FrequencyGrid"/> into its series, in place. Thread-safe.</summary>
/// <remarks>
/// Each lane is transformed along the vectors, and then each vector across its lanes. The samples are left in the
/// order that this gives them, since a peak needs no other. Real parts hold the first half of the series, and imaginary
/// parts the second half with its sign reversed.
/// </remarks>
internal sealed class InverseFft
{
    /// <summary>So many vectors fit in a core's first cache.</summary>
    private const int CachedVectors = 256;

    private static readonly ConcurrentDictionary<int, InverseFft> Plans = [];
    private static readonly int[] ReversedLanes = ReversedIndices(Lanes.Count);

    /// <summary>The twiddle factor of each block, which is the same at every depth of splitting.</summary>
    private readonly Complex[] roots;

    private readonly int[] reversedVectors;
    private readonly LaneBuffer twiddles = new();

    private InverseFft(int vectors)
    {
        roots = [.. Enumerable.Range(0, vectors / 2).Select(block => Turns.Of(Turns.Reversed(block) / 2))];
        reversedVectors = ReversedIndices(vectors);

        var table = twiddles.Take(vectors);
        for (int vector = 0; vector < vectors; vector++)
        {
            double share = Turns.Reversed(vector) / Lanes.Count;
            table[vector] = Lanes.Of(lane => Turns.Of((lane + 0.25) * share));
        }
    }

    /// <summary>Returns the greatest size of a sample.</summary>
    public static double Transform(Span<Lanes> values)
    {
        var plan = PlanFor(values.Length);
        plan.AlongVectors(values, block: 0);
        return LaneFft.Transform(values, plan.twiddles.Take(values.Length));
    }

    /// <summary>A stretch of the samples that <see cref="Transform"/> left, in order of time.</summary>
    public static double[] InOrder(ReadOnlySpan<Lanes> transformed, int start, int count)
    {
        int[] vectorOf = PlanFor(transformed.Length).reversedVectors;
        int half = transformed.Length * Lanes.Count;
        var series = new double[count];
        for (int i = 0; i < count; i++)
        {
            var (part, place) = Math.DivRem((start + i) % half, transformed.Length);
            ref readonly var holder = ref transformed[vectorOf[place]];
            int lane = ReversedLanes[part];
            series[i] = start + i < half ? holder.Re[lane] : -holder.Im[lane];
        }

        return series;
    }

    private static int[] ReversedIndices(int count) =>
        [.. Enumerable.Range(0, count).Select(index => (int)(Turns.Reversed(index) * count))];

    private static InverseFft PlanFor(int vectors) => Plans.GetOrAdd(vectors, count => new InverseFft(count));

    /// <summary>Halves the block until it fits the cache and can be quartered all the way down.</summary>
    private void AlongVectors(Span<Lanes> values, int block)
    {
        bool isPowerOfFour = BitOperations.Log2((uint)values.Length) % 2 == 0;
        if (isPowerOfFour && values.Length <= CachedVectors)
        {
            for (int size = values.Length; size >= 4; size /= 4)
                Quarter(values, size, firstBlock: block * (values.Length / size));
            return;
        }

        int half = values.Length / 2;
        Halve(values[..half], values[half..], roots[block]);
        AlongVectors(values[..half], 2 * block);
        AlongVectors(values[half..], 2 * block + 1);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Halve(Span<Lanes> low, Span<Lanes> high, Complex root)
    {
        var twiddle = Lanes.All(root);
        for (int i = 0; i < low.Length; i++)
        {
            var sum = Lanes.MultiplyAdd(high[i], twiddle, low[i]);
            high[i] = Lanes.TwiceLess(low[i], sum);
            low[i] = sum;
        }
    }

    /// <summary>Two halvings in one pass, of each block of a size.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Quarter(Span<Lanes> values, int size, int firstBlock)
    {
        int quarter = size / 4;
        int block = firstBlock;
        for (int start = 0; start < values.Length; start += size)
        {
            var whole = Lanes.All(roots[block]);
            var low = Lanes.All(roots[2 * block]);
            var high = Lanes.All(roots[2 * block + 1]);
            block++;
            for (int i = start; i < start + quarter; i++)
            {
                ref var a = ref values[i];
                ref var b = ref values[i + quarter];
                ref var c = ref values[i + 2 * quarter];
                ref var d = ref values[i + 3 * quarter];
                var aPlusC = Lanes.MultiplyAdd(c, whole, a);
                var bPlusD = Lanes.MultiplyAdd(d, whole, b);
                var aLessC = Lanes.TwiceLess(a, aPlusC);
                var bLessD = Lanes.TwiceLess(b, bPlusD);

                var first = Lanes.MultiplyAdd(bPlusD, low, aPlusC);
                var third = Lanes.MultiplyAdd(bLessD, high, aLessC);
                a = first;
                b = Lanes.TwiceLess(aPlusC, first);
                c = third;
                d = Lanes.TwiceLess(aLessC, third);
            }
        }
    }
}
