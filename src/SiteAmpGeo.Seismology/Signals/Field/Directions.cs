using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Seismology;

/// <summary>Turns a sensor's components to north, east and up, where their directions are stated.</summary>
internal static class Directions
{
    /// <summary>A direction within half a degree of an axis is that axis.</summary>
    private static readonly double OnAxis = double.CosPi(0.5 / 180);

    /// <summary>Our mark: two components under 30 degrees apart do not resolve the motion between them.</summary>
    private const double LeastVolume = 0.5;

    private static readonly Axis[] Axes =
    [
        new("NS", Azimuth: 0, Dip: 0),
        new("EW", Azimuth: 90, Dip: 0),
        new("UD", Azimuth: 0, Dip: -90),
    ];

    /// <summary>
    /// Names the components that lie along an axis after it, and reverses those that point the other way.
    /// </summary>
    public static List<Waveform> Named(List<Waveform> waves, RunContext context)
    {
        var named = waves.ConvertAll(AlongAxis);
        bool namesDiffer =
            named.DistinctBy(wave => wave.Component).Count() >= waves.DistinctBy(wave => wave.Component).Count();
        if (namesDiffer && Volume([.. waves.Where(wave => UnitVector(wave) is not null)]) >= LeastVolume)
            return named;

        context.Warn(
            $"{waves[0].Source}: the stated directions of its components are not at right angles, or even near, so "
                + "the channels' names are followed. Give their azimuth and dip in responses."
        );
        return waves.ConvertAll(wave => wave with { Azimuth = null, Dip = null });
    }

    /// <summary>Solves for the motion along the axes: from two level components, or else from all three.</summary>
    public static Recording Rotated(Recording recording, RunContext context)
    {
        var directed = recording.Components.Where(wave => UnitVector(wave) is not null).ToList();
        if (directed.TrueForAll(wave => AxisOf(wave) is not null))
            return recording;

        var level = directed.FindAll(wave => Math.Abs(wave.Dip ?? 0) < double.RadiansToDegrees(Math.Acos(OnAxis)));
        bool isTilted = directed.Except(level).Any(wave => AxisOf(wave) is null);
        var sources = isTilted ? directed : level;
        int count = isTilted ? 3 : 2;
        if (sources.Count != count)
            return recording;

        var aligned = recording.Align(sources, unit: null, context);
        var toAxes = Matrix<double>.Build.DenseOfRows(sources.Select(wave => UnitVector(wave)!.Take(count))).Inverse();
        var slowest = sources.MaxBy(wave => wave.Interval)!;
        var turned = Axes.Take(count)
            .Select(
                (axis, row) =>
                    slowest.WithSamples(Combined(aligned, toAxes.Row(row).ToArray())) with
                    {
                        Component = axis.Name,
                        Azimuth = axis.Azimuth,
                        Dip = axis.Dip,
                        Start = aligned.Start,
                        Unit = Recording.CommonUnit(sources),
                        Source = sources[row].Source,
                    }
            );
        return recording with { Components = [.. turned, .. recording.Components.Except(sources)] };
    }

    private static double[] Combined(Aligned aligned, double[] weights)
    {
        var combined = new double[aligned.Length];
        foreach (var (samples, weight) in aligned.Series.Zip(weights))
        {
            for (int i = 0; i < combined.Length; i++)
                combined[i] += weight * samples[i];
        }

        return combined;
    }

    private static Waveform AlongAxis(Waveform wave)
    {
        if (AxisOf(wave) is not { } axis)
            return wave;

        bool isReversed = UnitVector(wave)!.DotProduct(axis.Vector) < 0;
        var upright = isReversed ? wave.WithSamples(wave.Samples.Select(value => -value)) : wave;
        return upright with { Component = axis.Name, Azimuth = axis.Azimuth, Dip = axis.Dip };
    }

    private static Axis? AxisOf(Waveform wave) =>
        UnitVector(wave) is { } vector
            ? Array.Find(Axes, axis => Math.Abs(vector.DotProduct(axis.Vector)) > OnAxis)
            : null;

    /// <summary>What the directions span: 1 if they are at right angles, and 0 if two are the same.</summary>
    private static double Volume(List<Waveform> waves)
    {
        if (waves.Count < 2)
            return 1;

        var directions = Matrix<double>.Build.DenseOfRowVectors(waves.Select(UnitVector));
        return Math.Sqrt(Math.Abs(directions.TransposeAndMultiply(directions).Determinant()));
    }

    /// <summary>Null if the direction is not stated. A vertical needs no azimuth, and a horizontal no dip.</summary>
    private static Vector<double>? UnitVector(Waveform wave) =>
        wave switch
        {
            { Dip: 90 or -90 } => new Axis(wave.Component, Azimuth: 0, wave.Dip.Value).Vector,
            { Component: "UD", Dip: null } => null,
            { Azimuth: { } azimuth } => new Axis(wave.Component, azimuth, wave.Dip ?? 0).Vector,
            _ => null,
        };

    private sealed record Axis(string Name, double Azimuth, double Dip)
    {
        /// <summary>North, east and up.</summary>
        public Vector<double> Vector
        {
            get
            {
                var azimuth = Sphere.SinCos(Azimuth);
                var dip = Sphere.SinCos(Dip);
                return Vector<double>.Build.Dense([dip.Cos * azimuth.Cos, dip.Cos * azimuth.Sin, -dip.Sin]);
            }
        }
    }
}
