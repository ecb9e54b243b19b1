using System.Collections.Concurrent;
using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>One or two horizontals in cm/s², less their means, with their spectra and measures. Thread-safe.</summary>
internal sealed class InputMotion
{
    private const double MetresPerCentimetre = 0.01;

    private readonly ConcurrentDictionary<FrequencyGrid, Lazy<Lanes[][]>> accelerations = [];
    private readonly ConcurrentDictionary<FrequencyGrid, Lazy<Lanes[][]>> velocities = [];

    public InputMotion(string name, IReadOnlyList<string> components, Aligned aligned, Meter meter)
    {
        Name = name;
        Components = components;
        Interval = aligned.Interval;
        Series = [.. aligned.Series.Select(samples => Fourier.Tapered(samples, ramp: 0))];
        MeasuringGrid = FrequencyGrid.Padded(Length, Interval, meter.PaddingSeconds);
        Shaking = meter.Measure(MeasuringGrid, Acceleration(MeasuringGrid), new Scratch());
    }

    public string Name { get; }

    public IReadOnlyList<string> Components { get; }

    public double[][] Series { get; }

    public double Interval { get; }

    public int Length => Series[0].Length;

    /// <summary>Long enough for the filters and oscillators of the measures.</summary>
    public FrequencyGrid MeasuringGrid { get; }

    public Shaking Shaking { get; }

    /// <summary>Each component's spectrum, in cm/s².</summary>
    public Lanes[][] Acceleration(FrequencyGrid grid) => Spectra(accelerations, grid, _ => 1);

    /// <summary>Each component's spectrum, in m/s.</summary>
    public Lanes[][] Velocity(FrequencyGrid grid) =>
        Spectra(velocities, grid, f => MotionFilters.Integrate(f, MetresPerCentimetre));

    private Lanes[][] Spectra(
        ConcurrentDictionary<FrequencyGrid, Lazy<Lanes[][]>> known,
        FrequencyGrid grid,
        Func<double, Complex> filter
    ) => known.GetOrAdd(grid, new Lazy<Lanes[][]>(() => [.. Series.Select(one => grid.Spectrum(one, filter))])).Value;
}
