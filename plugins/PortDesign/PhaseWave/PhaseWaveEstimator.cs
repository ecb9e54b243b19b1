using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "phase-wave",
    "Choose the record whose group delay is most typical of a site, for its phase.",
    Source = "Nishikiori et al., section 4.1, equation 21.",
    Title = "Phase wave",
    Task = EstimatorTask.PortDesign
)]
[Output("wave", ValueKind.Records, "The chosen horizontal component.")]
[Output("candidates", ValueKind.Table, "Each candidate's departure from the mean group delay.")]
internal sealed class PhaseWaveEstimator : IEstimator<PhaseWaveOptions>
{
    private const int EventsAskedFor = 3;

    public Result Run(PhaseWaveOptions options, RunContext context)
    {
        var atSite = options.Group(context).At(options.Site, "site");
        var moderate = atSite.FindAll(recording => MagnitudeSuits(recording, options));
        int eventsLeftOut = atSite.Count - moderate.Count;
        moderate = Clipped.LeaveOut(moderate, recording => [recording], context);
        var candidates = HorizontalsOf(moderate);
        RequireCandidates(candidates, atSite[0].Site, options);
        WarnOfPoorChoice(moderate, atSite[0].Site, context);

        var delays = GroupDelays.Of(candidates, options.Band, context);
        int chosen = delays.NearestToMean();

        return new PhaseWaveReport(candidates, delays, chosen).ToResult(eventsLeftOut);
    }

    /// <summary>An unknown magnitude is given the benefit of the doubt.</summary>
    private static bool MagnitudeSuits(Recording recording, PhaseWaveOptions options)
    {
        double? magnitude = recording.Event?.Magnitude;
        bool isTooSmall = magnitude < options.MinMagnitude;
        bool isTooLarge = magnitude > options.MaxMagnitude;
        return !isTooSmall && !isTooLarge;
    }

    private static List<Candidate> HorizontalsOf(List<Recording> recordings)
    {
        List<Candidate> candidates = [];
        foreach (var recording in recordings)
            candidates.AddRange(recording.Horizontals.Select(wave => new Candidate(recording, wave.AsAcceleration())));
        return candidates;
    }

    private static void RequireCandidates(List<Candidate> candidates, string site, PhaseWaveOptions options) =>
        BadInputException.ThrowIf(
            candidates.Count == 0,
            "min-magnitude",
            $"{site} has no horizontal record of an earthquake "
                + $"of magnitude {options.MinMagnitude} to {options.MaxMagnitude}. "
                + "Give other records, or widen min-magnitude and max-magnitude."
        );

    private static void WarnOfPoorChoice(List<Recording> recordings, string site, RunContext context)
    {
        if (recordings.Any(recording => recording.Event?.Magnitude is null))
        {
            context.Warn(
                "Some records give no magnitude, and are candidates all the same. To have them checked, give events."
            );
        }

        if (recordings.Count < EventsAskedFor)
        {
            string earthquakes = Words.Count(recordings.Count, "earthquake");
            context.Warn($"{site} has {earthquakes} to choose from, and the standard asks for three or more.");
        }
    }
}
