using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The phase wave of step 4, which gives a Level-1 motion its new phase.</summary>
/// <param name="Site">Where it was recorded.</param>
/// <param name="Wave">The record at the surface.</param>
/// <param name="Ground">The shallow ground there.</param>
internal sealed record NewPhase(string Site, Waveform Wave, ShallowGround Ground)
{
    /// <summary>Durations and sampling intervals within this factor count as equal.</summary>
    private const double Slack = 1.001;

    /// <summary>The motion with this phase. At 0 Hz, and from either's Nyquist frequency up, its own stays.</summary>
    public Fourier PutInto(Fourier motion, RunContext context)
    {
        var atSurface = TransformToMatch(motion, context);
        int nyquistIndex = Math.Min(atSurface.Count, motion.Values.Count) - 1;

        return motion.Map(
            (f, value) =>
            {
                int k = (int)Math.Round(f / motion.Step);
                if (k <= 0 || k >= nyquistIndex)
                    return value;
                return Complex.FromPolarCoordinates(value.Magnitude, PhaseAtBedrock(f, atSurface[k]));
            }
        );
    }

    /// <summary>Equations 25 and 27.</summary>
    private double PhaseAtBedrock(double f, Complex atSurface) => atSurface.Phase - Ground.Transfer(f).Phase;

    /// <summary>The wave is cut or padded to the motion's duration, so that both have the same frequencies.</summary>
    private IReadOnlyList<Complex> TransformToMatch(Fourier motion, RunContext context)
    {
        double duration = motion.Length * motion.Interval;
        if (Wave.Duration > duration * Slack)
        {
            context.Warn(
                $"The phase wave is longer than the motion, so only its first {Numeral.Format(duration)} s are used."
            );
        }

        if (Wave.Interval > motion.Interval * Slack)
        {
            string nyquist = Numeral.Format(0.5 / Wave.Interval);
            context.Warn($"The phase wave has no phase above {nyquist} Hz, so the motion keeps its own there.");
        }

        int length = Math.Max(2, (int)Math.Round(duration / Wave.Interval));
        double[] samples = Fourier.Tapered(Wave.Samples.AsSpan(), ramp: 0);
        var values = new Fourier(samples, Wave.Interval, length).Values;
        BadInputException.ThrowIf(
            values.All(value => value == 0),
            "phase-wave",
            $"{Wave.Source} is constant, so it has no phase. Give another record."
        );
        return values;
    }
}
