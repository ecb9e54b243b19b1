using System.Numerics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// What defines the measures of shaking, whichever transform computes them. A filter takes a frequency in hertz and the
/// spectrum's value there.
/// </summary>
public static class MotionFilters
{
    private const double CornerHz = 0.1;
    private const int FilterOrder = 4;
    private const double Damping = 0.05;

    private const double LeastPaddingSeconds = 60;
    private const double CyclesToRest = 25;
    private const double SamplesPerCycle = 40;
    private const double MostOversampling = 16;

    /// <summary>JMA's intensity rests on the level that the motion exceeds for this long in all.</summary>
    private const double JmaExceededSeconds = 0.3;

    /// <summary>The time that the high-pass and an oscillator need to come to rest.</summary>
    public static double PaddingSeconds(double period) => Math.Max(LeastPaddingSeconds, CyclesToRest * period);

    /// <summary>The power of two by which an oscillator's response is interpolated to find its peak.</summary>
    public static int Oversampling(double period, double interval)
    {
        double wanted = Math.Ceiling(SamplesPerCycle * interval / period);
        return (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(wanted, 1, MostOversampling));
    }

    /// <summary>Which sample gives JMA's level, counted from the largest as 1.</summary>
    public static int JmaRank(double interval) => Math.Max(1, (int)Math.Round(JmaExceededSeconds / interval));

    /// <summary>JMA's intensity before rounding, from that level in cm/s².</summary>
    public static double IntensityOf(double level) => 2 * Math.Log10(level) + 0.94;

    public static Complex Jma(double f, Complex value) => f > 0 ? value * JmaGain(f) : 0;

    /// <summary>The gain of a fourth-order Butterworth at 0.1 Hz, with no phase.</summary>
    public static Complex HighPass(double f, Complex value) =>
        f > 0 ? value / Math.Sqrt(1 + Math.Pow(CornerHz / f, 2 * FilterOrder)) : 0;

    public static Complex Integrate(double f, Complex value) => f > 0 ? value / new Complex(0, 2 * Math.PI * f) : 0;

    /// <summary>Multiplies by (1 + 2ihfT) / (1 - f²T² + 2ihfT), for 5 % damping h and period T.</summary>
    public static Complex Oscillate(double f, Complex value, double period)
    {
        double dampingTerm = 2 * Damping * f * period;
        return value * new Complex(1, dampingTerm) / new Complex(1 - f * f * period * period, dampingTerm);
    }

    /// <summary>The product of JMA's three filters: the low cut, the effect of period, and the high cut.</summary>
    private static double JmaGain(double f)
    {
        double lowCut = 1 - Math.Exp(-Math.Pow(f / 0.5, 3));
        double y = f * f / 100;
        double highCut = 1 + y * (0.694 + y * (0.241 + y * (0.0557 + y * (0.009664 + y * (0.00134 + y * 0.000155)))));
        return Math.Sqrt(lowCut / f / highCut);
    }
}
