using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A clipped record has the wrong amplitude and phase, so no design rests on it.</summary>
internal static class Clipped
{
    /// <summary>Keeps the items whose recordings are sound, and names the rest. Refuses if none is left.</summary>
    public static List<T> LeaveOut<T>(List<T> items, Func<T, Recording[]> recordingsOf, RunContext context)
    {
        var clipped = items.SelectMany(recordingsOf).Where(IsClipped).Distinct().ToList();
        if (clipped.Count == 0)
            return items;

        string labels = Words.Some(clipped.ConvertAll(recording => recording.Label), 4);
        var kept = items.FindAll(item => !recordingsOf(item).Any(IsClipped));
        if (kept.Count == 0)
            throw new BadInputException($"No earthquake is left without the clipped {labels}. Give weaker records.");

        context.Warn($"{Words.Count(clipped.Count, "clipped recording")} left out: {labels}.");
        return kept;
    }

    /// <summary>The port's methods use only the horizontals.</summary>
    private static bool IsClipped(Recording recording) => recording.Clipped.Any(component => component != "UD");
}
