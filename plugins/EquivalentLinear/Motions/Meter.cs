using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SiteAmpGeo.Seismology;
using static SiteAmpGeo.Seismology.MotionFilters;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// Measures a motion from its spectrum, as intensity-measures does from its record, but that PGA is the peak with no
/// high-pass. Thread-safe.
/// </summary>
internal sealed class Meter(IEnumerable<double> periods)
{
    private readonly ConcurrentDictionary<FrequencyGrid, Lazy<Filters>> filters = [];

    public ImmutableArray<Measure> Measures { get; } =
    [Seismology.Measure.Pga, Seismology.Measure.Pgv, .. periods.Distinct().Order().Select(Seismology.Measure.Sa)];

    public double PaddingSeconds => MotionFilters.PaddingSeconds(Measures[^1].Period);

    /// <param name="grid">The frequencies.</param>
    /// <param name="spectra">Of one or two horizontals, in cm/s².</param>
    /// <param name="scratch">The thread's.</param>
    public Shaking Measure(FrequencyGrid grid, Lanes[][] spectra, Scratch scratch)
    {
        var (ofMeasures, jma) = filters.GetOrAdd(grid, new Lazy<Filters>(() => FiltersOn(grid))).Value;
        var peaks = new double[Measures.Length];
        for (int i = 0; i < peaks.Length; i++)
        {
            double period = Measures[i].Period;
            int oversampling = period > 0 ? Oversampling(period, grid.Interval) : 1;
            var first = Filtered(spectra[0], ofMeasures[i], oversampling, scratch.Series[0], out peaks[i]);
            if (spectra.Length == 2)
            {
                var second = Filtered(spectra[1], ofMeasures[i], oversampling, scratch.Series[1], out _);
                peaks[i] = VectorLength(first, second, rank: 1);
            }
        }

        if (spectra.Length == 1)
            return new Shaking(Measures, peaks, Intensity: double.NaN);

        var one = Filtered(spectra[0], jma, oversampling: 1, scratch.Series[0], out _);
        var other = Filtered(spectra[1], jma, oversampling: 1, scratch.Series[1], out _);
        return new Shaking(Measures, peaks, IntensityOf(VectorLength(one, other, JmaRank(grid.Interval))));
    }

    private Filters FiltersOn(FrequencyGrid grid) =>
        new([.. Measures.Select(measure => FilterOf(measure, grid))], grid.Sample(f => Jma(f, 1)));

    private static Lanes[] FilterOf(Measure measure, FrequencyGrid grid)
    {
        if (measure.Period > 0)
            return grid.Sample(f => Oscillate(f, HighPass(f, 1), measure.Period));
        return measure == Seismology.Measure.Pgv ? grid.Sample(f => Integrate(f, HighPass(f, 1))) : grid.Sample(_ => 1);
    }

    /// <summary>The series, in no order. Zeros between the positive and negative frequencies interpolate it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<float> Filtered(
        Lanes[] spectrum,
        Lanes[] filter,
        int oversampling,
        LaneBuffer buffer,
        out double peak
    )
    {
        var series = buffer.Take(spectrum.Length * oversampling);
        int half = spectrum.Length / 2;
        int zeros = series.Length - spectrum.Length;
        series.Slice(half, zeros).Clear();
        for (int i = 0; i < spectrum.Length; i++)
            series[i < half ? i : i + zeros] = spectrum[i] * filter[i];

        peak = InverseFft.Transform(series);
        return MemoryMarshal.Cast<Lanes, float>(series);
    }

    /// <summary>The greatest length of the components' vector for rank 1, the next for rank 2, and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double VectorLength(Span<float> first, Span<float> second, int rank)
    {
        var greatest = new PriorityQueue<float, float>(Enumerable.Repeat((0f, 0f), rank));
        float least = 0;
        for (int i = 0; i < first.Length; i++)
        {
            float squared = first[i] * first[i] + second[i] * second[i];
            if (squared > least)
            {
                greatest.DequeueEnqueue(squared, squared);
                least = greatest.Peek();
            }
        }

        return Math.Sqrt(least);
    }

    private sealed record Filters(Lanes[][] OfMeasures, Lanes[] Jma);
}
