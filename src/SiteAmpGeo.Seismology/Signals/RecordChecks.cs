namespace SiteAmpGeo.Seismology;

/// <summary>What the user is told of records that are cut short, clipped or broken by gaps.</summary>
internal static class RecordChecks
{
    public static void RefuseCutShort(Records records)
    {
        if (records.Waveforms.FirstOrDefault(wave => wave.MissingSamples > 0) is not { } cut)
            return;

        long promised = cut.Samples.Length + cut.MissingSamples;
        throw new BadInputException(
            $"{cut.Source} has {cut.Samples.Length:N0} samples, but its header promises {promised:N0}. "
                + "It was cut short; copy it again."
        );
    }

    public static void WarnOfClipping(Records records, RunContext context)
    {
        var clipped = records
            .Waveforms.Where(wave => RecordSet.ClipLevels(wave).Length > 0)
            .Select(wave => $"{wave.Source} {wave.Component}")
            .ToList();
        if (clipped.Count > 0)
        {
            context.Warn(
                $"{Words.Count(clipped.Count, "waveform")} may be clipped, so that peaks are too low: "
                    + $"{Words.Some(clipped)}."
            );
        }
    }

    /// <summary>Warns of recordings that have gaps, and leaves them out unless gaps are allowed.</summary>
    public static List<Recording> ScreenGaps(List<Recording> recordings, bool allowGaps, RunContext context)
    {
        var broken = recordings.FindAll(HasGaps);
        if (!allowGaps && broken.Count == recordings.Count)
        {
            throw new BadInputException(
                $"{broken[0].Label} has gaps, so its spectrum and peaks are unknown. Give a whole record."
            );
        }

        if (broken.Count > 0)
        {
            string labels = Words.Some(broken.ConvertAll(recording => recording.Label), 4);
            string outcome = allowGaps ? "Windows that hold one are not used." : "Those recordings are left out.";
            context.Warn($"There are gaps in {labels}. {outcome}");
        }

        return allowGaps ? recordings : [.. recordings.Except(broken)];
    }

    private static bool HasGaps(Recording recording) =>
        recording.Components.Any(wave => wave.Samples.Any(double.IsNaN));
}
