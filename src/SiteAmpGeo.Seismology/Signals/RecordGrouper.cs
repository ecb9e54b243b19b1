namespace SiteAmpGeo.Seismology;

/// <summary>Puts together the waveforms that one sensor recorded at one time.</summary>
internal sealed class RecordGrouper
{
    private readonly ILookup<string, GeoPoint?> listedPositions;

    /// <param name="sites">Places by name, which replace those in headers.</param>
    public RecordGrouper(Table? sites)
    {
        var rows = Enumerable.Range(0, sites?.RowCount ?? 0);
        listedPositions = rows.ToLookup(
            row => Words.Key(sites!.NameOf(row)),
            row => sites!.Geometry is null ? null : sites.Locations.PositionOf(row)
        );
    }

    /// <summary>The name of a stretch of time that has no event.</summary>
    public static string NameOf(DateTimeOffset? start) =>
        start is { } time ? $"{time.UtcDateTime:yyyyMMddTHHmmssZ}" : "record";

    /// <summary>
    /// Each take with the name of its event, by site and then in order of time. One that has no event shares a name
    /// with all that overlap it. A site's second take of an event is numbered.
    /// </summary>
    public static List<(Take Take, string Id)> WithIds(List<Take> takes)
    {
        List<(Take Take, string Id)> named = [];
        Period? stretch = null;
        foreach (var take in takes.OrderBy(take => take.Period?.Start))
        {
            if (take is { Event: null, Period: { } period })
                stretch = period.Start < stretch?.End ? Period.Covering([stretch, period]) : period;
            named.Add((take, take.Event?.Id ?? NameOf(take.Period is null ? null : stretch!.Start)));
        }

        List<(Take, string)> numbered = [];
        var groups = named
            .GroupBy(one => (one.Take.Site, one.Id))
            .OrderBy(group => group.Key.Site, StringComparer.Ordinal);
        foreach (var group in groups)
            numbered.AddRange(group.Select((one, index) => (one.Take, index == 0 ? one.Id : $"{one.Id}-{index + 1}")));
        return numbered;
    }

    public List<Take> Group(List<Trace> traces)
    {
        var groups = traces
            .OrderBy(trace => trace.Wave.Start)
            .GroupBy(trace => (trace.Site, trace.Wave.Event?.Id, IsTimed: trace.Wave.Start is not null));
        return
        [
            .. groups.SelectMany(SplitInTime).Select(one => new Take([.. one]) { Position = PositionOf(one[0].Wave) }),
        ];
    }

    public bool IsListed(Take take) => RowsOf(take.First).Any();

    public GeoPoint? PositionOf(Waveform wave) => RowsOf(wave).FirstOrDefault() ?? wave.Position;

    /// <summary>A row for the sensor, such as FKSH11-borehole, comes before one for its station.</summary>
    private IEnumerable<GeoPoint?> RowsOf(Waveform wave) =>
        listedPositions[Words.Key(RecordSet.SiteOf(wave))].Concat(listedPositions[Words.Key(wave.Station)]);

    private static List<List<Trace>> SplitInTime(IEnumerable<Trace> traces)
    {
        List<List<Trace>> stretches = [];
        foreach (var trace in traces)
        {
            if (stretches.Count > 0 && BelongsTo(stretches[^1], trace))
                stretches[^1].Add(trace);
            else
                stretches.Add([trace]);
        }

        return stretches;
    }

    /// <summary>Waveforms belong together if they overlap, unless one follows another of its own component.</summary>
    private static bool BelongsTo(List<Trace> stretch, Trace trace)
    {
        var twin = stretch.Find(other => other.Wave.Component == trace.Wave.Component);
        return !(trace.Wave.Start >= (twin?.End ?? stretch.Max(other => other.End)));
    }
}
