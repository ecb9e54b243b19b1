namespace SiteAmpGeo.Seismology;

/// <summary>What the user is told of records that are cut short, doubled, clipped or broken by gaps.</summary>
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

    public static void RefuseTwins(Take take)
    {
        foreach (var ofComponent in take.Traces.Select(trace => trace.Wave).GroupBy(wave => wave.Component))
        {
            if (ofComponent.ToList() is not [var one, var twin, ..])
                continue;

            string cure = one.Start is null ? ", or give each its start or event in sites" : "";
            throw new BadInputException(
                $"{one.Source} and {twin.Source} both hold {one.Component} of {take.Site} at one time. "
                    + $"Give only one of them{cure}."
            );
        }
    }

    public static void WarnOfClipping(List<Recording> recordings, bool allowGaps, RunContext context)
    {
        var clipped = recordings
            .SelectMany(recording => recording.Clipped.Select(name => $"{recording.Find(name)!.Source} {name}"))
            .ToList();
        if (clipped.Count > 0)
        {
            string outcome = allowGaps
                ? "Windows that hold a clipped sample are not used."
                : "Leave those records out.";
            context.Warn(
                $"{Words.Count(clipped.Count, "waveform")} may be clipped, so that peaks are too low: "
                    + $"{Words.Some(clipped)}. {outcome}"
            );
        }
    }

    /// <summary>Warns of recordings that have gaps, and leaves them out unless gaps are allowed.</summary>
    public static List<Recording> ScreenGaps(List<Recording> recordings, bool allowGaps, RunContext context)
    {
        var broken = recordings.FindAll(recording => recording.HasGaps);
        if (!allowGaps && broken.Count > 0 && broken.Count == recordings.Count)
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
}
