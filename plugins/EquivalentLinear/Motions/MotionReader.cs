using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Takes the horizontal acceleration from the user's records, and refuses what is none.</summary>
internal static class MotionReader
{
    private const string Acceleration = "cm/s2";

    /// <summary>As in intensity-measures, a response with fewer samples in its period comes out too low.</summary>
    private const double LeastSamplesPerPeriod = 2.5;

    public static InputMotion[] Read(EquivalentLinearOptions options, Meter meter, RunContext context)
    {
        var tables = new SitesAndEvents { Responses = options.Responses, Gain = options.Gain };
        var recordings = tables.Group(options.Motion, context);
        foreach (var recording in recordings)
            RequireHorizontal(recording);
        CheckSensors(recordings, options.Method, context);

        context.BeginStage("measuring the motions");
        bool stationsTellApart = recordings.DistinctBy(one => Words.Key(one.Site)).Count() == recordings.Count;
        var motions = context.Map(recordings, one =>
            MotionOf(one, stationsTellApart ? one.Site : $"{one.Site}_{one.EventId}", meter, context)
        );
        WarnOfSampling(motions, options.Periods.Min(), context);
        return motions;
    }

    public static IEnumerable<string> Notes(Records records, InputMotion[] motions)
    {
        if (motions.Any(motion => motion.Components.Count == 2))
            yield return "Two horizontals are solved each on its own, and their measures are those of their vector.";
        if (records.Waveforms.Any(wave => wave.Component == "UD"))
            yield return "Verticals are not used, in the JMA intensity either.";
        if (records.Waveforms.Any(wave => Units.Factor(wave.Unit, "cm/s") is not null))
            yield return "Records of velocity are differentiated.";
    }

    private static InputMotion MotionOf(Recording recording, string name, Meter meter, RunContext context)
    {
        var aligned = recording.Align(recording.Horizontals, Acceleration, context);
        if (aligned.Series.All(samples => samples.Min() == samples.Max()))
            throw new BadInputException($"{recording.Label} does not move. Leave it out.");

        return new InputMotion(name, [.. recording.Horizontals.Select(wave => wave.Component)], aligned, meter);
    }

    private static void RequireHorizontal(Recording recording)
    {
        string components = string.Join(", ", recording.Components.Select(wave => wave.Component));
        BadInputException.ThrowIf(
            recording.Horizontals.Count == 0,
            "motion",
            $"{recording.Label} has no horizontal component, only {components}. "
                + "Leave it out, or if a column is horizontal, say so with --components."
        );
        BadInputException.ThrowIf(
            recording.Components.Except(recording.Horizontals).Any(wave => wave.Component != "UD"),
            "motion",
            $"{recording.Label} has the components {components}, but a motion is one or two horizontals. "
                + "Give only those, or each in a file of its own."
        );
    }

    private static void CheckSensors(IReadOnlyList<Recording> recordings, MethodOptions method, RunContext context)
    {
        if (method.BaseMotion is null && recordings.FirstOrDefault(one => one.IsBorehole) is { } buried)
        {
            throw new BadInputException(
                $"{buried.Label} is from a borehole, and the input is taken as an outcrop's. "
                    + "Give base-motion: within, or outcrop to confirm that."
            )
            {
                Option = "base-motion",
            };
        }

        var atSurface = recordings.Where(one => !method.IsOutcrop && one.Components[0].Sensor == "surface");
        context.WarnOf(
            atSurface.Select(one => one.Site).Distinct(),
            "A record from the surface is taken as the motion within the ground. Give the borehole's alone"
        );
    }

    private static void WarnOfSampling(InputMotion[] motions, double shortestPeriod, RunContext context)
    {
        var coarse = motions.Where(motion => shortestPeriod < LeastSamplesPerPeriod * motion.Interval);
        if (coarse.Select(motion => motion.Name).ToList() is [_, ..] names)
        {
            context.Warn(
                $"The response at {shortestPeriod} s comes out too low for {Words.Some(names)}, "
                    + "whose samples are too far apart. Give longer periods."
            );
        }
    }
}
