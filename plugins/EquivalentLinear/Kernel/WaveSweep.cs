using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// The equations of <see cref="WaveLayer"/> at every frequency of a grid. It holds scratch space, so each thread needs
/// its own. A first pass down the column finds the motion at the base, and a second gives one layer's strain at a time,
/// so memory does not grow with the layers.
/// </summary>
internal sealed class WaveSweep
{
    private readonly LaneBuffer risingBuffer = new();
    private readonly LaneBuffer fallingBuffer = new();
    private readonly LaneBuffer strainBuffer = new();

    /// <summary>The peak strain at the middle of each layer that is wanted. The others are left at 0.</summary>
    /// <param name="column">The ground.</param>
    /// <param name="grid">The frequencies.</param>
    /// <param name="velocity">The input's spectrum, in m/s.</param>
    /// <param name="isWanted">Takes a layer's index.</param>
    public double[] PeakStrains(WaveColumn column, FrequencyGrid grid, Lanes[] velocity, Predicate<int> isWanted)
    {
        GridSide[] sides = [new(grid, 1), new(grid, -1)];
        var rising = risingBuffer.Take(grid.Vectors);
        var falling = fallingBuffer.Take(grid.Vectors);
        var strain = strainBuffer.Take(grid.Vectors);
        OverBaseMotion(column, sides, velocity, strain);
        strain.CopyTo(rising);
        strain.CopyTo(falling);

        var peaks = new double[column.Layers.Length];
        for (int i = 0; i < peaks.Length; i++)
        {
            bool wanted = isWanted(i);
            foreach (var side in sides)
            {
                if (wanted)
                    CrossForStrain(side, new StrainTerms(column.Layers[i], side), rising, falling, strain);
                else
                    Cross(column.Layers[i], side, rising, falling);
            }

            if (wanted)
                peaks[i] = InverseFft.Transform(strain);
        }

        return peaks;
    }

    /// <summary>Writes the spectrum of the surface's motion, from that of the input.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Surface(WaveColumn column, FrequencyGrid grid, Lanes[] input, Span<Lanes> surface)
    {
        GridSide[] sides = [new(grid, 1), new(grid, -1)];
        OverBaseMotion(column, sides, input, surface);
        foreach (var side in sides)
        {
            var (delay, step, live) = side.Delay(column.TravelTime);
            delay *= Lanes.All(2);
            for (int n = 0; n < side.Count; n++)
            {
                surface[side.First + n * side.Direction] *= delay;
                delay = n < live ? delay * step : default;
            }
        }
    }

    /// <summary>Divides a spectrum by the motion at the base, for waves of size 1 at the surface.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void OverBaseMotion(WaveColumn column, GridSide[] sides, Lanes[] input, Span<Lanes> quotient)
    {
        var rising = risingBuffer.Take(input.Length);
        var falling = fallingBuffer.Take(input.Length);
        rising.Fill(Lanes.All(1));
        falling.Fill(Lanes.All(1));
        foreach (var side in sides)
        {
            foreach (var layer in column.Layers)
                Cross(layer, side, rising, falling);
        }

        var second = column.IsOutcrop ? rising : falling;
        for (int i = 0; i < input.Length; i++)
            quotient[i] = input[i] / (rising[i] + second[i]);
    }

    private static void Cross(WaveLayer layer, in GridSide side, Span<Lanes> rising, Span<Lanes> falling) =>
        Cross(side, side.Delay(2 * layer.TravelTime), side.Constant(layer.Reflection), rising, falling);

    // These two loops call nothing, so that what they carry along stays in registers.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Cross(
        in GridSide side,
        in Delay downAndUp,
        in Lanes reflection,
        Span<Lanes> rising,
        Span<Lanes> falling
    )
    {
        var (phase, step, _) = downAndUp;
        int i = side.First;
        for (int n = side.Count; n > 0; n--)
        {
            Meet(rising[i], falling[i] * phase, reflection, out rising[i], out falling[i]);
            phase *= step;
            i += side.Direction;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void CrossForStrain(
        in GridSide side,
        in StrainTerms layer,
        Span<Lanes> rising,
        Span<Lanes> falling,
        Span<Lanes> strain
    )
    {
        var (phase, step, _) = layer.Through;
        var (toStrain, toStrainStep, live) = layer.FromBase;
        toStrain *= layer.Slowness;
        int i = side.First;
        for (int n = 0; n < side.Count; n++)
        {
            if (n == live)
                toStrain = default;

            var up = rising[i];
            var downAtMiddle = falling[i] * phase;
            strain[i] = (up - downAtMiddle) * toStrain;
            Meet(up, downAtMiddle * phase, layer.Reflection, out rising[i], out falling[i]);
            phase *= step;
            toStrain *= toStrainStep;
            i += side.Direction;
        }
    }

    /// <summary>The waves under a boundary, from those above it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Meet(Lanes up, Lanes down, Lanes reflection, out Lanes upBelow, out Lanes downBelow)
    {
        var exchanged = (up - down) * reflection;
        upBelow = up - exchanged;
        downBelow = down + exchanged;
    }

    private readonly struct StrainTerms(WaveLayer layer, in GridSide side)
    {
        public readonly Delay Through = side.Delay(layer.TravelTime);
        public readonly Delay FromBase = side.Delay(layer.TimeFromBase);
        public readonly Lanes Slowness = side.Constant(layer.Slowness);
        public readonly Lanes Reflection = side.Constant(layer.Reflection);
    }
}
