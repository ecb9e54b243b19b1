using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Finds the earthquakes that the target and a reference both recorded. The marks are ours.</summary>
internal sealed class Pairing(List<Recording> atTarget, RunContext context)
{
    /// <summary>A record that is longer than this, and names no earthquake, is continuous.</summary>
    private const double LongestTriggeredSeconds = 600;

    /// <summary>Two headers' origin times for one earthquake differ by no more than this.</summary>
    private const double SameOriginSeconds = 90;

    public List<(Recording Target, Recording Reference)> With(List<Recording> atReferences)
    {
        var pairs = atReferences.GroupBy(recording => recording.Site).SelectMany(site => PairsWith([.. site])).ToList();
        if (pairs.Count == 0)
            throw NoPair(atReferences);

        var unpaired = atTarget.Except(pairs.Select(pair => pair.Target)).Select(target => target.EventId).ToList();
        if (unpaired.Count > 0)
        {
            context.Warn(
                $"{Words.Count(unpaired.Count, "record")} of {atTarget[0].Site} left out, "
                    + $"since no reference has one of that event or time: {Words.Some(unpaired)}."
            );
        }

        if (pairs.Any(pair => IsContinuous(pair.Target) && IsContinuous(pair.Reference)))
        {
            context.Warn(
                "Continuous records are divided whole, as if they were one earthquake. "
                    + "To have the earthquakes cut from them, give events."
            );
        }

        return Clipped.LeaveOut(pairs, pair => [pair.Target, pair.Reference], context);
    }

    private IEnumerable<(Recording Target, Recording Reference)> PairsWith(List<Recording> atReference)
    {
        foreach (var reference in atReference)
        {
            var target = atTarget.Find(target => target.EventId == reference.EventId);
            target ??= OfAnotherName(reference, atReference);
            if (target is not null)
                yield return (target, reference);
        }
    }

    /// <summary>Two networks may name one earthquake differently, and plain columns have no time to tell by.</summary>
    private Recording? OfAnotherName(Recording reference, List<Recording> atReference)
    {
        var free = atTarget.Where(target => !atReference.Exists(other => other.EventId == target.EventId));
        if (free.Where(target => AreSimultaneous(target, reference)).ToList() is [var simultaneous])
            return Assumed(simultaneous, reference, "they were recorded at one time");

        bool areAlone = atTarget.Count == 1 && atReference.Count == 1;
        if (areAlone && (IsUnidentified(atTarget[0]) || IsUnidentified(reference)))
            return Assumed(atTarget[0], reference, "one has no time and each is its site's only record");
        return null;
    }

    private Recording Assumed(Recording target, Recording reference, string reason)
    {
        context.Warn(
            $"{target.Site} {target.EventId} and {reference.Site} {reference.EventId} are taken to be of one "
                + $"earthquake, since {reason}. To confirm it, give sites with the columns site, file and event."
        );
        return target;
    }

    /// <summary>They share half of the shorter, and their headers do not put the origin at different times.</summary>
    private static bool AreSimultaneous(Recording one, Recording other)
    {
        if (SecondsLater(one, other) is not { } lag)
            return false;

        double shared = Math.Min(lag + Seconds(one), Seconds(other)) - Math.Max(lag, 0);
        bool originsDiffer = (one.Event?.Origin - other.Event?.Origin)?.Duration().TotalSeconds > SameOriginSeconds;
        return 2 * shared >= Math.Min(Seconds(one), Seconds(other)) && !originsDiffer;
    }

    private BadInputException NoPair(List<Recording> atReferences)
    {
        var lags = atTarget.SelectMany(target => atReferences.Select(reference => SecondsLater(target, reference)));
        string cause = "Their records have no times to pair them by";
        if (lags.OfType<double>().OrderBy(Math.Abs).ToList() is [var nearest, ..])
        {
            string hours = Numeral.Format(TimeSpan.FromSeconds(Math.Abs(nearest)).TotalHours);
            cause = $"Their nearest records start {hours} hours apart, so a clock or its time zone may be wrong";
        }

        string references = Words.Some([.. atReferences.Select(reference => reference.Site).Distinct()]);
        return new BadInputException(
            $"No earthquake was recorded at both {atTarget[0].Site} and {references}. {cause}. "
                + "Give sites with the columns site, file, and start or event. list-records shows what the files hold."
        );
    }

    private static bool IsUnidentified(Recording recording) =>
        recording is { Event: null, Components: [{ Start: null }, ..] };

    private static bool IsContinuous(Recording recording) =>
        recording.Event is null && Seconds(recording) > LongestTriggeredSeconds;

    private static double? SecondsLater(Recording one, Recording other) =>
        (one.Components[0].Start - other.Components[0].Start)?.TotalSeconds;

    private static double Seconds(Recording recording) => recording.Components[0].Duration;
}
