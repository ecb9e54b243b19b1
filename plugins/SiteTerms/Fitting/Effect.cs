namespace SiteAmpGeo.Plugins.SiteTerms;

internal enum Role
{
    /// <summary>It recurs, and so helps to predict another event.</summary>
    Path,

    /// <summary>It belongs to one event.</summary>
    Event,

    /// <summary>It belongs to the ground.</summary>
    Site,
}

/// <summary>A family of random terms that share a variance.</summary>
/// <param name="Name">In the table of deviations.</param>
/// <param name="Role">What it is part of.</param>
/// <param name="Share">Our guess at its deviation, over the residuals'. It counts as one term among the data.</param>
/// <param name="Of">The terms that a report has, each with its multiplier.</param>
internal sealed record Effect(
    string Name,
    Role Role,
    double Share,
    Func<Report, IEnumerable<(long Key, double Value)>> Of
)
{
    private const int Sectors = 8;

    /// <summary>Room for the sectors of all rings.</summary>
    private const long KeysPerEvent = 1000;

    /// <summary>
    /// The cells' sizes are ours. Without terms for the ground of whole districts, a plain would be cheaper to explain
    /// by the path cells under it than by each of its stations.
    /// </summary>
    public static IReadOnlyList<Effect> For(Network network)
    {
        var stations = network.Stations.Index().ToDictionary(station => station.Item, station => station.Index);
        var events = network.Events.Index().ToDictionary(quake => quake.Item.Id, quake => quake.Index);
        return
        [
            new("path_fine", Role.Path, 0.5, new Cells(Degrees: 0.25, DepthKm: 20).Along),
            new("path_coarse", Role.Path, 0.5, new Cells(Degrees: 1, DepthKm: 40).Along),
            new("path_ends", Role.Path, 0.5, EndsOf),
            new("sector", Role.Event, 0.5, report => [(events[report.Event.Id] * KeysPerEvent + SectorOf(report), 1)]),
            new("station", Role.Site, 1, report => [(stations[report.Station], 1)]),
            District("ground_fine", degrees: 0.2),
            District("ground_coarse", degrees: 0.8),
        ];
    }

    private static Effect District(string name, double degrees)
    {
        var cells = Cells.OnSurface(degrees);
        return new Effect(name, Role.Site, 0.5, report => [(cells.KeyOf(report.Station.Position), 1)]);
    }

    /// <summary>
    /// From one source region to one district: what straight rays miss, such as a recurring mechanism.
    /// </summary>
    private static IEnumerable<(long Key, double Value)> EndsOf(Report report)
    {
        if (report.Event.Epicentre is not { } epicentre)
            return [];

        long source = new Cells(Degrees: 0.5, DepthKm: 30).KeyOf(epicentre, report.Event.DepthKm);
        long district = Cells.OnSurface(degrees: 0.4).KeyOf(report.Station.Position);
        return [(source * Cells.KeyCount + district, 1)];
    }

    /// <summary>Rings end at 25, 50, 100, ... km. Without an epicentre, a ring is one sector.</summary>
    private static long SectorOf(Report report)
    {
        const double FirstRingKm = 25;

        int ring = (int)Math.Ceiling(Math.Log2(Math.Max(1, report.DistanceKm / FirstRingKm)));
        int sector = (int)(Sectors * (report.Azimuth ?? 0) / 360);
        return ring * Sectors + sector;
    }
}
