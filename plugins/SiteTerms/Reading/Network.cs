namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Reports that are fitted together, event by event, with their events and stations.</summary>
internal sealed class Network
{
    // Our marks. With fewer, nothing tells a station's ground from an event's own pattern, or can be mapped.
    private const int FewestEvents = 3;
    private const int FewestPlaces = 5;
    private const int FewestSharedStations = 3;

    public Network(IEnumerable<Report> reports)
    {
        ByEvent = [.. reports.GroupBy(report => report.Event.Id).Select(ofEvent => ofEvent.ToArray())];
        Reports = [.. ByEvent.SelectMany(ofEvent => ofEvent)];
        Events = Array.ConvertAll(ByEvent, ofEvent => ofEvent[0].Event);
        ByStation =
        [
            .. Enumerable.Range(0, Reports.Length).GroupBy(i => Reports[i].Station).Select(Enumerable.ToArray),
        ];
        Stations = Array.ConvertAll(ByStation, ofStation => Reports[ofStation[0]].Station);
    }

    public Report[] Reports { get; }

    public Quake[] Events { get; }

    public Report[][] ByEvent { get; }

    public Station[] Stations { get; }

    /// <summary>For each station, its indices in <see cref="Reports"/>.</summary>
    public int[][] ByStation { get; }

    /// <summary>Why site terms cannot be fitted, to follow the flatfile's name. Null if they can.</summary>
    public string? Shortfall()
    {
        if (Events.Length < FewestEvents)
        {
            return $"has too few events: {Events.Length}. Telling a station's ground from an event's own pattern "
                + $"takes at least {FewestEvents}, recorded at the same stations.";
        }

        int shared = ByStation.Count(reports => reports.Length > 1);
        if (shared == 0)
        {
            return $"has {Events.Length:N0} events that share no stations, so a station's term cannot be told from its "
                + "one record's scatter. Add events at the same stations, and check that each keeps its name.";
        }

        int places = Stations.DistinctBy(station => station.Place).Count();
        if (places < FewestPlaces)
        {
            return $"has too few stations: {Stations.Length}, at {Words.Count(places, "place")}. "
                + $"A map of their terms takes at least {FewestPlaces} places.";
        }

        if (shared < FewestSharedStations)
        {
            return $"has events that share too few stations: only {shared} recorded more than one, and it takes "
                + $"{FewestSharedStations} to tell terms from scatter. Add events at the same stations.";
        }

        bool isConstant = Reports.All(report => report.Value == Reports[0].Value);
        return isConstant ? "has the same value in every record. Check the column of the measure." : null;
    }
}
