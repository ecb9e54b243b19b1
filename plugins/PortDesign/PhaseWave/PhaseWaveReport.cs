namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The table, note and figure of phase-wave.</summary>
internal sealed class PhaseWaveReport(List<Candidate> candidates, GroupDelays delays, int chosenIndex)
{
    private Candidate Chosen => candidates[chosenIndex];

    public Result ToResult(int eventsLeftOut) =>
        new()
        {
            Records = { ["wave"] = new Records([Chosen.Wave]) },
            Tables = { ["candidates"] = CandidateTable() },
            Figures = { ["group_delay"] = BesideMean() },
            Notes = { Describe(eventsLeftOut) },
            Headline = Describe(eventsLeftOut),
            Summary =
            {
                ["event"] = Chosen.Recording.EventId,
                ["component"] = Chosen.Wave.Component,
                ["candidates"] = candidates.Count,
            },
        };

    private Table CandidateTable() =>
        new([
            new Column("event", candidates.Select(candidate => candidate.Recording.EventId)),
            new Column("component", candidates.Select(candidate => candidate.Wave.Component)),
            new Column("magnitude", candidates.Select(candidate => candidate.Recording.Event?.Magnitude ?? double.NaN)),
            new Column("mean_delay_seconds", delays.ByCandidate.Select(delay => delay.Average())),
            new Column("rms_departure_seconds", delays.Departures),
            new Column("chosen", candidates.Select((_, i) => i == chosenIndex ? "yes" : "no")),
        ]);

    private Figure BesideMean() =>
        new(
            $"{Chosen.Recording.Site}: group delay",
            new FigureAxis("Frequency (Hz)", Scale.Log10),
            new FigureAxis("Seconds from the start of the record"),
            [
                new Series($"Chosen: {Chosen.Name}", delays.Frequencies, delays.ByCandidate[chosenIndex]),
                new Series($"Mean of {candidates.Count}", delays.Frequencies, delays.Mean),
            ]
        );

    private string Describe(int eventsLeftOut) =>
        $"{Chosen.Recording.Site}: {Chosen.Name} is the closest "
        + $"to the mean of {Words.Count(candidates.Count, "candidate")}. "
        + $"{Words.Count(eventsLeftOut, "earthquake")} left out for magnitude.";
}
