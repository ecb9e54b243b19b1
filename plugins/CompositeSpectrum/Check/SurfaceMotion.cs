using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>A record at the surface, and the factors that it shows: section 3.2.</summary>
internal sealed class SurfaceMotion
{
    // The filter passes 0.1 to 20 Hz. Its cosine tapers rise over the octave from 0.05 Hz, and fall to 25 Hz.
    private const double LowestHz = 0.05;
    private const double HighestHz = 25;
    private const double HighTaperHz = 5;

    private const double EndTaperSeconds = 1;
    private const double PaddingSeconds = 40;

    /// <summary>In cm/s²: the two horizontals, and then the vertical if there is one.</summary>
    private readonly Aligned components;

    public SurfaceMotion(Recording recording, RunContext context)
    {
        List<Waveform> waveforms = [.. recording.Horizontals];
        if (recording.Find("UD") is { } vertical)
            waveforms.Add(vertical);
        components = recording.Align(waveforms, "cm/s2", context);
    }

    /// <summary>The peak of all components together, each less its mean.</summary>
    public double VectorPga() =>
        Accelerogram.PeakOf([.. components.Series.Select(samples => Fourier.Tapered(samples, ramp: 0))]);

    /// <summary>The larger horizontal peak at the surface, over that on the bedrock's outcrop.</summary>
    public double ObservedFactor(SoilColumn column, Measure measure)
    {
        var atSurface = components.Series.Take(2).Select(samples => Filtered(samples, measure)).ToList();
        var atBedrock = atSurface.Select(spectrum => DownToBedrock(spectrum, column));
        return atSurface.Max(PeakOf) / atBedrock.Max(PeakOf);
    }

    private Fourier Filtered(double[] acceleration, Measure measure)
    {
        double[] tapered = Fourier.Tapered(acceleration, ramp: EndTaperSeconds / components.Interval);
        var spectrum = Fourier.Padded(tapered, components.Interval, PaddingSeconds);
        bool integrate = measure == Measure.Pgv;
        return spectrum.Map((f, value) => BandPass(f, value, integrate));
    }

    private static Complex BandPass(double f, Complex acceleration, bool integrate)
    {
        if (f is < LowestHz or > HighestHz)
            return 0;

        var passed = acceleration * CosineRamp(f / LowestHz - 1) * CosineRamp((HighestHz - f) / HighTaperHz);
        return integrate ? passed / new Complex(0, 2 * Math.PI * f) : passed;
    }

    private static double CosineRamp(double share) => (1 - double.CosPi(Math.Clamp(share, 0, 1))) / 2;

    /// <summary>What the filter removed stays 0, even where the transfer function has fallen to 0.</summary>
    private static Fourier DownToBedrock(Fourier surface, SoilColumn column) =>
        surface.Map((f, value) => value == 0 ? 0 : value / column.Transfer(f));

    private static double PeakOf(Fourier spectrum) => Accelerogram.PeakOf(spectrum.Inverse());
}
