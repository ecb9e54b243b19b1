namespace SiteAmpGeo.Seismology;

/// <summary>
/// Turns counts into motion, and keeps counts and unlike instruments from passing for the same motion.
/// </summary>
internal static class Calibration
{
    /// <summary>Our bounds on a peak, in cm/s² and cm/s, which are those that the host puts on results.</summary>
    private const double MostAcceleration = 15_000;
    private const double MostVelocity = 1500;

    /// <summary>Our mark: a sensitivity should hold from the high-pass of the measures to 10 Hz.</summary>
    private static readonly FrequencyBand NeededBand = new(0.1, 10);

    public static bool MayBeCounts(Waveform wave) => Kinematics.KindOf(wave.Unit) is null || IsWhole(wave);

    /// <summary>Gives the option gain to the records in counts that have none from a table.</summary>
    public static List<Trace> WithCommonGain(List<Trace> traces, double? counts)
    {
        if (counts is null)
            return traces;

        var takers = traces.Where(trace => trace.Gain is null && MayBeCounts(trace.Wave)).ToHashSet();
        BadInputException.ThrowIf(
            takers.Count == 0,
            "gain",
            "No record is in whole counts and without a gain, so gain has no use. "
                + "Leave it out, or give it in a column gain of sites."
        );
        var gain = new Gain(counts.Value, Unit: null);
        return traces.ConvertAll(trace => takers.Contains(trace) ? trace with { Gain = gain } : trace);
    }

    /// <summary>
    /// One --record-unit cannot be right for both a seismometer and an accelerometer, and their counts are not alike
    /// either. Where the records mix them, each that is in doubt gets a unit that nothing else converts to.
    /// </summary>
    public static List<Trace> WithUnlikeKeptApart(List<Trace> traces)
    {
        var kinds = traces.Select(trace => trace.Gain?.Unit ?? Sensed(trace) ?? Kinematics.KindOf(trace.Wave.Unit));
        if (kinds.OfType<string>().Distinct().Count() < 2)
            return traces;

        return traces.ConvertAll(trace =>
        {
            if (Sensed(trace) is not { } sensed || sensed == Kinematics.KindOf(trace.Wave.Unit))
                return trace;

            string instrument = sensed == Kinematics.Velocity ? "a seismometer" : "an accelerometer";
            return trace with { Wave = trace.Wave with { Unit = $"the output of {instrument}" } };
        });
    }

    public static Waveform Apply(Trace trace)
    {
        var wave = trace.Wave;
        if (trace.Gain is not { } gain)
            return wave;

        return wave.WithSamples(wave.Samples.Select(count => count / gain.Counts)) with
        {
            Unit = gain.Unit ?? wave.Unit,
        };
    }

    /// <summary>Refuses peaks that the ground cannot give, and warns where a unit is in doubt.</summary>
    public static void Check(List<Trace> traces, RunContext context)
    {
        var inMotion = traces.FindAll(trace => KindOf(trace) is not null);
        inMotion.ForEach(RequirePossiblePeak);

        void WarnWhere(Func<Trace, bool> isDoubtful, string doubt)
        {
            if (inMotion.Where(isDoubtful).Select(trace => trace.Label).Distinct().ToList() is [_, ..] labels)
                context.Warn($"{doubt} ({Words.Count(labels.Count, "waveform")}: {Words.Some(labels, 3)}).");
        }

        WarnWhere(
            trace => !HasGain(trace) && IsWhole(trace.Wave) && Peak(trace.Wave) > 0,
            "Every sample is a whole number, as counts are, but they are taken as motion. "
                + "If they are counts, the results are wrong: give responses or gain"
        );
        WarnWhere(
            trace => trace.Gain is { IsOfCounts: true, Unit: not null } && Peak(trace.Wave) is > 0 and < 1,
            "No sample reaches one count, so the response may have been taken off already. "
                + "If so, leave out responses, and give --record-unit"
        );
        WarnWhere(
            trace => Sensed(trace) is { } sensed && sensed != KindOf(trace),
            "The channel's code and the unit disagree on whether this is velocity or acceleration. The unit is "
                + "followed. To confirm it, put it in a column unit of sites"
        );
        WarnWhere(
            trace => trace.Gain?.Flat is null && trace.Wave.Channel is ['E' or 'S', 'H' or 'P', _] && IsVelocity(trace),
            "The channel's code is that of a short-period sensor, whose response is not taken off, so long periods "
                + "come out too low. Take it off with another program first"
        );
        WarnOfNarrowSensors(inMotion, context);
    }

    /// <summary>In a ratio of components, a response cancels only if they share it.</summary>
    public static void CheckAlike(Take take, RunContext context)
    {
        const double MostCornerRatio = 1.2;

        var corners = take.Traces.Select(trace => trace.Gain?.Flat?.Low).OfType<double>().DefaultIfEmpty().ToList();
        if (corners.Max() > MostCornerRatio * corners.Min())
            WarnOfNarrowSensors([.. take.Traces], context);
    }

    private static void WarnOfNarrowSensors(List<Trace> traces, RunContext context)
    {
        var narrow = traces.FindAll(IsNarrow);
        if (narrow is not [{ Gain.Flat: { } flat } first, ..])
            return;

        context.WarnOf(
            narrow.Select(trace => trace.Site).Distinct(),
            $"Only the overall sensitivity is used, and that of {first.Label} holds only from "
                + $"{Numeral.Format(flat.Low)} to {Numeral.Format(flat.High)} Hz. Outside that, the motion is wrong. "
                + "Take off the whole response with another program first"
        );
    }

    private static bool IsNarrow(Trace trace)
    {
        double highestNeeded = Math.Min(NeededBand.High, 0.5 / trace.Wave.Interval);
        return trace.Gain?.Flat is { } flat && (flat.Low > NeededBand.Low || flat.High < highestNeeded);
    }

    private static void RequirePossiblePeak(Trace trace)
    {
        string unit = KindOf(trace)!;
        double factor = Units.Factor(trace.Gain?.Unit ?? trace.Wave.Unit, unit)!.Value;
        double peak = Math.Abs(Peak(trace.Wave) * factor / (trace.Gain?.Counts ?? 1));
        if (peak <= (IsVelocity(trace) ? MostVelocity : MostAcceleration))
            return;

        string cure = HasGain(trace)
            ? "Check its gain, which is the counts for one unit of motion."
            : "Check its unit. If it is in counts, give responses, or gain as the counts for one --record-unit.";
        throw new BadInputException(
            $"{trace.Label} peaks at about {peak:N0} {unit}, which no ground motion does. {cure}"
        );
    }

    /// <summary>What the channel's code says, unless a table states the unit.</summary>
    private static string? Sensed(Trace trace) => trace.Gain?.Unit is null ? Kinematics.SensedBy(trace.Wave) : null;

    private static bool HasGain(Trace trace) => trace.Gain is { IsOfCounts: true };

    private static string? KindOf(Trace trace) => trace.Gain?.Unit ?? Kinematics.KindOf(trace.Wave.Unit);

    private static bool IsVelocity(Trace trace) => KindOf(trace) == Kinematics.Velocity;

    private static bool IsWhole(Waveform wave) =>
        wave.Samples.All(value => double.IsInteger(value) || double.IsNaN(value));

    /// <summary>Half its range, which no offset changes.</summary>
    private static double Peak(Waveform wave)
    {
        var known = wave.Samples.Where(double.IsFinite).DefaultIfEmpty();
        return (known.Max() - known.Min()) / 2;
    }
}
