namespace SiteAmpGeo.Seismology;

/// <summary>
/// The steps from waveforms as their files hold them to recordings of motion, which every estimator takes.
/// </summary>
internal sealed class FieldRecords(SitesAndEvents tables, RunContext context)
{
    private readonly EventCatalogue? catalogue = tables.Events is { } events
        ? new EventCatalogue(events, context)
        : null;
    private readonly RecordGrouper grouper = new(tables.Sites);

    public List<Recording> OfEarthquakes(Records records, bool withGaps)
    {
        var takes = WithEvents(SoundTakes(records));
        Calibration.Check([.. takes.SelectMany(take => take.Traces)], context);
        SetUps.WarnOfMoves(takes, context);
        return WithOneKindOfMotion(Screened(takes, withGaps));
    }

    public List<Recording> OfMicrotremor(Records records)
    {
        var takes = SetUps.Split(SoundTakes(records), grouper.IsListed, context);
        takes = takes.ConvertAll(take => take with { Position = grouper.PositionOf(take.First) });
        takes.ForEach(take => Calibration.CheckAlike(take, context));
        SetUps.WarnOfMoves(takes, context);
        return Screened(takes, withGaps: true);
    }

    /// <summary>Nothing is refused or rotated, so that a listing can show what is wrong.</summary>
    public List<Recording> AsTheyAre(Records records) => Recordings(WithEvents(Takes(records)), blankClipped: false);

    private List<Take> Takes(Records records)
    {
        var traces = new Responses(tables.Responses, context).Apply([
            .. records.Waveforms.Select(wave => new Trace(wave)),
        ]);
        if (tables.Sites is { } sites)
            traces = new SiteSheet(sites, catalogue, context).Apply(traces);

        traces = Calibration.WithCommonGain(traces, tables.Gain);
        traces = Calibration.WithUnlikeKeptApart(traces);
        traces = SetUps.WithInstrumentsApart(traces, context);
        return grouper.Group(Joining.Join(traces));
    }

    private List<Take> SoundTakes(Records records)
    {
        RecordChecks.RefuseCutShort(records);
        var takes = Takes(records);
        takes.ForEach(RecordChecks.RefuseTwins);
        return takes;
    }

    private List<Take> WithEvents(List<Take> takes)
    {
        var cut = new EventCutter(catalogue, context).Cut(takes);
        catalogue?.WarnOfUnmatched(cut);
        return cut;
    }

    private List<Recording> Screened(List<Take> takes, bool withGaps)
    {
        var recordings = Recordings(takes, blankClipped: withGaps);
        RecordChecks.WarnOfClipping(recordings, withGaps, context);
        return RecordChecks
            .ScreenGaps(recordings, withGaps, context)
            .ConvertAll(one => Directions.Rotated(one, context));
    }

    private List<Recording> Recordings(List<Take> takes, bool blankClipped) =>
        [.. context.Map(RecordGrouper.WithIds(takes), one => RecordingOf(one.Take, one.Id, blankClipped))];

    /// <summary>Clipping is sought in the counts, since a gain or a rotation would hide it.</summary>
    private Recording RecordingOf(Take take, string id, bool blankClipped)
    {
        var rails = take.Traces.Select(trace => Clipping.RailsOf(trace.Wave)).ToList();
        var traces = blankClipped ? take.Traces.Zip(rails, Blanked) : take.Traces;
        var waves = Directions.Named([.. traces.Select(Calibration.Apply)], context);
        return new Recording(take.Site, id, [.. waves])
        {
            Event = take.Event,
            Position = take.Position,
            Clipped = [.. waves.Where((_, i) => rails[i].Count > 0).Select(wave => wave.Component)],
            HasGaps = take.Traces.Any(trace => trace.Wave.Samples.Any(double.IsNaN)),
        };
    }

    private static Trace Blanked(Trace trace, List<Clipping.Rail> rails)
    {
        if (rails.Count == 0)
            return trace;

        var samples = trace.Wave.Samples.Select(value => rails.Exists(rail => rail.Holds(value)) ? double.NaN : value);
        return trace with { Wave = trace.Wave.WithSamples(samples) };
    }

    /// <summary>Where some records are acceleration, those of velocity are differentiated.</summary>
    private static List<Recording> WithOneKindOfMotion(List<Recording> recordings)
    {
        var waves = recordings.SelectMany(recording => recording.Components);
        if (!waves.Any(wave => Kinematics.KindOf(wave.Unit) == Kinematics.Acceleration))
            return recordings;

        return recordings.ConvertAll(recording =>
            recording with
            {
                Components = [.. recording.Components.Select(Kinematics.AsAcceleration)],
            }
        );
    }
}
