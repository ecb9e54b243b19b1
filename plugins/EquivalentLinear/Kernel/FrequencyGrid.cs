using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The frequencies at which a padded record's spectrum is held.</summary>
/// <remarks>
/// They lie halfway between the usual ones, at (k + 1/2) / duration, so neither 0 Hz nor the Nyquist frequency needs a
/// case of its own. Every other one is held as its negative, with the conjugate value. That leaves the evenly spaced
/// frequencies (2m + 1/2) / duration, the positive ones first, which one complex transform of half the length turns
/// into the real series.
/// </remarks>
/// <param name="Interval">Seconds between samples.</param>
/// <param name="Length">Samples, with the padding: a power of two.</param>
internal readonly record struct FrequencyGrid(double Interval, int Length)
{
    private const int LeastLength = 1024;

    /// <summary>How many <see cref="Lanes"/> a spectrum takes.</summary>
    public int Vectors => Length / (2 * Lanes.Count);

    /// <summary>Hertz from one lane to the next.</summary>
    public double Step => 2 / (Length * Interval);

    public FrequencyGrid Doubled => this with { Length = 2 * Length };

    public static FrequencyGrid Padded(int samples, double interval, double paddingSeconds)
    {
        uint least = (uint)Math.Max(LeastLength, samples + paddingSeconds / interval);
        return new FrequencyGrid(interval, (int)BitOperations.RoundUpToPowerOf2(least));
    }

    /// <summary>In hertz, with its sign.</summary>
    public double Frequency(int vector, int lane)
    {
        int signed = vector < Vectors / 2 ? vector : vector - Vectors;
        return (signed * Lanes.Count + lane + 0.25) * Step;
    }

    /// <summary>A function of positive frequency, such as a filter, at each frequency of the grid.</summary>
    public Lanes[] Sample(Func<double, Complex> valueAt)
    {
        var grid = this;
        Complex Signed(double f) => f > 0 ? valueAt(f) : Complex.Conjugate(valueAt(-f));
        Lanes VectorAt(int vector) => Lanes.Of(lane => Signed(grid.Frequency(vector, lane)));
        return [.. Enumerable.Range(0, Vectors).Select(VectorAt)];
    }

    /// <summary>A series' spectrum, times a filter, and scaled so that <see cref="InverseFft"/> undoes it.</summary>
    public Lanes[] Spectrum(double[] samples, Func<double, Complex> filter)
    {
        // Our frequencies are the odd ones of a transform that is twice as long.
        var fourier = new Fourier(samples, Interval, 2 * Length);
        double step = Step;
        return Sample(f => fourier.Values[(int)Math.Round(f / fourier.Step)] * step * filter(f));
    }
}
