using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

/// <summary>A recording's measures of shaking. Peaks are those of the vector in the horizontal plane.</summary>
internal sealed record MeasuredRecording(Recording Recording, IReadOnlyList<NamedValue> Measures)
{
    /// <summary>A response with fewer samples than this in its period comes out too low.</summary>
    private const double LeastSamplesPerPeriod = 2.5;

    /// <param name="recording">With two horizontals.</param>
    /// <param name="periods">Of the response, in seconds and rising.</param>
    /// <param name="context">Takes the warnings.</param>
    public static MeasuredRecording Of(Recording recording, double[] periods, RunContext context)
    {
        var aligned = recording.Align(recording.Horizontals, "cm/s2", context);
        double longestPeriod = periods[^1];
        var waves = aligned
            .Series.Select(samples => new Accelerogram(samples, aligned.Interval, longestPeriod))
            .ToList();
        double intensity = JmaIntensity(recording, context);
        CheckSampling(aligned.Interval, shortestPeriod: periods[0], context);

        List<NamedValue> measures =
        [
            new("pga", Accelerogram.PeakOf(waves.ConvertAll(wave => wave.Acceleration))),
            new("pgv", Accelerogram.PeakOf(waves.ConvertAll(wave => wave.Velocity))),
        ];
        foreach (double period in periods)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double response = Accelerogram.PeakOf(waves.ConvertAll(wave => wave.Response(period)));
            measures.Add(new(Measure.Sa(period).ToString(), response));
        }

        var psi = waves.ConvertAll(wave => wave.Psi);
        measures.Add(new("jma_intensity", Accelerogram.Reported(intensity)));
        measures.Add(new("jma_unrounded", intensity));
        measures.Add(new("psi", double.Hypot(psi[0], psi[1])));
        measures.Add(new("psi_larger", psi.Max()));
        return new MeasuredRecording(recording, measures);
    }

    /// <summary>It needs all three components, and is an empty cell without the vertical.</summary>
    private static double JmaIntensity(Recording recording, RunContext context)
    {
        if (recording.Find("UD") is not { } vertical)
            return double.NaN;

        var aligned = recording.Align([.. recording.Horizontals, vertical], "cm/s2", context);
        return Accelerogram.JmaIntensity(aligned.Series, aligned.Interval);
    }

    private static void CheckSampling(double interval, double shortestPeriod, RunContext context)
    {
        if (shortestPeriod < LeastSamplesPerPeriod * interval)
        {
            context.Warn(
                $"Some records are sampled at {Numeral.Format(1 / interval)} Hz, "
                    + $"too slowly for the response at {shortestPeriod} s, which comes out too low."
            );
        }
    }
}
