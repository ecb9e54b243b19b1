using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

[Estimator(
    "composite-check",
    "Test the composite factors against records, taken down to bedrock through each station's ground.",
    Source = "Nishikawa and Miyajima (2015), section 3.",
    Title = "Composite check",
    Task = EstimatorTask.SiteEffects
)]
[Output("records", ValueKind.Table, "The observed and computed factors of each record.")]
[Output("events", ValueKind.Table, "The root mean square of their log ratio, for each earthquake.")]
internal sealed class CompositeCheckEstimator : IEstimator<CompositeCheckOptions>
{
    public Result Run(CompositeCheckOptions options, RunContext context)
    {
        options.PassOverIdle(context);
        var stations = new CheckStations(options);
        var surfaceRecordings = options
            .SitesAndEvents.Group(options.Records, context)
            .Where(recording => !recording.IsBorehole)
            .Whole(vertical: false, context);
        var recordings = stations.KeepKnown([.. surfaceRecordings], context);

        context.BeginStage("comparing the records");
        var outcomes = context.Map(recordings, recording => Compare(recording, stations, options, context));
        var compared = outcomes.OfType<ComparedRecord>().ToList();
        if (compared.Count == 0)
            throw NothingToCompare(recordings.Count, options);

        return new CheckReport(compared, stations, screenedOut: recordings.Count - compared.Count).ToResult();
    }

    /// <summary>Null for a record that is too weak or too strong (section 3.2).</summary>
    private static ComparedRecord? Compare(
        Recording recording,
        CheckStations stations,
        CompositeCheckOptions options,
        RunContext context
    )
    {
        var motion = new SurfaceMotion(recording, context);
        double pga = motion.VectorPga();
        if (pga < options.MinPga || pga >= options.MaxPga)
            return null;

        BadInputException.ThrowIf(
            options.Path.Q0 is not null && !(recording.DistanceKm > 0),
            "q0",
            $"{recording.Label} has no distance to its source, which the path term needs. "
                + "Give events, and places in sites."
        );

        var column = stations.ColumnOf(recording.Site);
        var site = stations.CompositeOf(recording.Site);
        var source = EventSource.Of(recording, options.Events, context);
        var computed = new SiteFactors(site, source, options.Path.Attenuation, recording.DistanceKm);

        FactorPair Both(Measure measure) => new(motion.ObservedFactor(column, measure), computed.Of(measure));
        return new ComparedRecord(recording, pga, Both(Measure.Pga), Both(Measure.Pgv));
    }

    private static BadInputException NothingToCompare(int recordingCount, CompositeCheckOptions options)
    {
        string records = Words.Count(recordingCount, "record");
        string noStation =
            $"No station of the records is in both {options.Profiles.Source} and {options.Sites.Source}. "
            + "Give them the same names.";
        string noneInRange =
            $"None of the {records} peaks from {options.MinPga} to {options.MaxPga} gal. "
            + "Check their unit, or change min-pga and max-pga.";
        return new BadInputException(recordingCount == 0 ? noStation : noneInRange) { Option = "records" };
    }
}
