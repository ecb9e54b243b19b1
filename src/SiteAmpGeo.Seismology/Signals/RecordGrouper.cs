namespace SiteAmpGeo.Seismology;

/// <summary>Puts together the waveforms that one sensor recorded at one time.</summary>
internal sealed class RecordGrouper
{
    private readonly ILookup<string, GeoPoint?>? listedPositions;

    /// <param name="sites">Places by name, which replace those in headers.</param>
    public RecordGrouper(Table? sites)
    {
        if (sites?.Geometry is null)
            return;

        var rows = Enumerable.Range(0, sites.RowCount);
        listedPositions = rows.ToLookup(row => Words.Key(sites.NameOf(row)), sites.Locations.PositionOf);
    }

    /// <summary>By site, and then in the waveforms' order, which must be that of time.</summary>
    public List<Recording> Group(IEnumerable<(Waveform Wave, string EventId)> identified)
    {
        var groups = identified
            .GroupBy(entry => (Site: RecordSet.SiteOf(entry.Wave), entry.EventId), entry => entry.Wave)
            .OrderBy(group => group.Key.Site, StringComparer.Ordinal);

        List<Recording> recordings = [];
        foreach (var group in groups)
        {
            var (site, eventId) = group.Key;
            foreach (var (index, waves) in SplitInTime(group).Index())
            {
                string id = index == 0 ? eventId : $"{eventId}-{index + 1}";
                var position = ListedPosition(site, waves[0].Station) ?? waves[0].Position;
                recordings.Add(new Recording(site, id, [.. waves]) { Event = waves[0].Event, Position = position });
            }
        }

        return recordings;
    }

    /// <summary>A row for the sensor, such as FKSH11-borehole, comes before one for its station.</summary>
    private GeoPoint? ListedPosition(string site, string station)
    {
        if (listedPositions is null)
            return null;
        return listedPositions[Words.Key(site)].Concat(listedPositions[Words.Key(station)]).FirstOrDefault();
    }

    private static List<List<Waveform>> SplitInTime(IEnumerable<Waveform> waves)
    {
        List<List<Waveform>> stretches = [];
        foreach (var wave in waves)
        {
            if (stretches.Count > 0 && BelongsTo(stretches[^1], wave))
                stretches[^1].Add(wave);
            else
                stretches.Add([wave]);
        }

        return stretches;
    }

    /// <summary>Waveforms belong together if they overlap. A component that comes twice at once is an error.</summary>
    private static bool BelongsTo(List<Waveform> stretch, Waveform wave)
    {
        if (wave.Start >= stretch.Max(EndOf))
            return false;

        var twin = stretch.Find(other => other.Component == wave.Component);
        if (twin is null)
            return true;
        if (wave.Start >= EndOf(twin))
            return false;

        throw new BadInputException(
            $"{twin.Source} and {wave.Source} both hold {wave.Component} of {RecordSet.SiteOf(wave)} at one time. "
                + "Give only one of them."
        );
    }

    private static DateTimeOffset? EndOf(Waveform wave) => wave.Start?.AddSeconds(wave.Duration);
}
