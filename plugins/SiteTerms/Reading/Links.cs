namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// The groups of stations that events link. Between two groups, a difference of ground cannot be told from one of
/// sources, so their levels rest on the attenuation curve alone.
/// </summary>
internal sealed class Links
{
    /// <summary>Our mark: a smaller share of stations apart is a few remote islands.</summary>
    private const double NotableShare = 0.02;

    private readonly Network network;
    private readonly Dictionary<Station, Station> parents;
    private readonly Dictionary<Station, int> numbers;
    private readonly Dictionary<Station, int> eventCounts;

    public Links(Network network)
    {
        this.network = network;
        parents = network.Stations.ToDictionary(station => station);
        foreach (var reports in network.ByEvent)
        {
            var root = RootOf(reports[0].Station);
            foreach (var report in reports)
                parents[RootOf(report.Station)] = root;
        }

        var largestFirst = network.Stations.CountBy(RootOf).OrderByDescending(group => group.Value);
        numbers = largestFirst.Index().ToDictionary(group => group.Item.Key, group => group.Index + 1);
        eventCounts = network.ByEvent.CountBy(reports => RootOf(reports[0].Station)).ToDictionary();
    }

    public int Count => numbers.Count;

    /// <summary>From 1 for the group with the most stations.</summary>
    public int NumberOf(Station station) => numbers[RootOf(station)];

    /// <summary>
    /// The variance of the level of a station's group against the largest: that of its mean event term.
    /// </summary>
    public double LevelVariance(Station station, double eventDeviation) =>
        NumberOf(station) == 1 ? 0 : eventDeviation * eventDeviation / eventCounts[RootOf(station)];

    public void Tell(string source, Result result, RunContext context)
    {
        string[] apart = [.. network.Stations.Where(station => NumberOf(station) > 1).Select(station => station.Name)];
        if (apart.Length == 0)
            return;

        string message =
            $"{source} holds {Count} separate networks that share no event. Outside the largest, the level of "
            + $"{Words.Count(apart.Length, "station")} ({Words.Some(apart, most: 3)}) rests on the attenuation curve "
            + "alone, and their errors are wider. See the column network.";
        if (apart.Length > NotableShare * network.Stations.Length)
            context.Warn($"{message} Add events that both recorded, or fit each network by itself.");
        else
            result.AddCaveat(message);
    }

    private Station RootOf(Station station)
    {
        while (parents[station] != station)
        {
            parents[station] = parents[parents[station]];
            station = parents[station];
        }

        return station;
    }
}
