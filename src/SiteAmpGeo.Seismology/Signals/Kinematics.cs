using System.Numerics;

namespace SiteAmpGeo.Seismology;

/// <summary>Tells velocity from acceleration, and turns the one into the other.</summary>
public static class Kinematics
{
    internal const string Acceleration = "cm/s2";
    internal const string Velocity = "cm/s";

    private const double PaddingSeconds = 1;

    /// <summary>Differentiates velocity, to cm/s². Any other waveform is returned as it is.</summary>
    public static Waveform AsAcceleration(this Waveform wave)
    {
        if (Units.Factor(wave.Unit, Velocity) is not { } factor)
            return wave;

        if (wave.Samples.Any(double.IsNaN))
        {
            throw new BadInputException(
                $"{wave.Source} is velocity with gaps or clipping, so it cannot be turned into acceleration. "
                    + "Give a whole record."
            );
        }

        var acceleration = Derivative(wave.Samples, wave.Interval).Select(value => value * factor);
        return wave.WithSamples(acceleration) with { Unit = Acceleration };
    }

    /// <summary><see cref="Acceleration"/> or <see cref="Velocity"/>; null for any other unit.</summary>
    internal static string? KindOf(string? unit) =>
        Array.Find([Acceleration, Velocity], kind => Units.Factor(unit, kind) is not null);

    /// <summary>
    /// What the instrument senses, by the middle letter of a SEED code. L has been used for both, so it tells nothing.
    /// </summary>
    internal static string? SensedBy(Waveform wave) =>
        wave.Channel switch
        {
            [_, 'H' or 'P', _] => Velocity,
            [_, 'N', _] => Acceleration,
            _ => null,
        };

    internal static Waveform WithSamples(this Waveform wave, IEnumerable<double> samples) =>
        new(wave.Station, wave.Component, wave.Interval, samples)
        {
            Unit = wave.Unit,
            Sensor = wave.Sensor,
            IsNamedByFile = wave.IsNamedByFile,
            Network = wave.Network,
            Location = wave.Location,
            Channel = wave.Channel,
            Azimuth = wave.Azimuth,
            Dip = wave.Dip,
            Start = wave.Start,
            Position = wave.Position,
            Source = wave.Source,
            MissingSamples = wave.MissingSamples,
            Event = wave.Event,
        };

    /// <summary>
    /// By 2πif, which loses no high frequency as differences do. The line through the two ends is taken off first, so
    /// that the padding makes no step.
    /// </summary>
    private static IEnumerable<double> Derivative(ImmutableArray<double> samples, double interval)
    {
        double risePerSample = (samples[^1] - samples[0]) / Math.Max(1, samples.Length - 1);
        double[] level = [.. samples.Select((value, i) => value - samples[0] - risePerSample * i)];
        var transform = Fourier.Padded(level, interval, PaddingSeconds);
        double[] slopes = transform.Map((f, value) => value * new Complex(0, 2 * Math.PI * f)).Inverse();
        return slopes.Take(samples.Length).Select(slope => slope + risePerSample / interval);
    }
}
