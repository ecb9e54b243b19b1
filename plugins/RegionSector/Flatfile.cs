using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <param name="Id">As in the flatfile.</param>
/// <param name="Mw">Its moment magnitude.</param>
/// <param name="DepthKm">Its focal depth.</param>
/// <param name="Epicentre">Null if the flatfile has only distances.</param>
internal sealed record Quake(string Id, double Mw, double DepthKm, GeoPoint? Epicentre);

/// <summary>One row of a flatfile.</summary>
internal sealed record Entry(
    int Row,
    Quake Event,
    string Station,
    GeoPoint? Place,
    double Avs30,
    double Sn,
    double DistanceKm,
    Sector Sector
)
{
    /// <summary>The range in which soil is taken to be linear: section 3.</summary>
    public bool InStage1 => Avs30 is >= 300 and <= 550;

    public string SectorKey => $"{Event.Id}\n{Sector}";

    public double LogAvs30 => Math.Log10(Avs30 / 400);
}

/// <summary>The records that the paper's section 2 keeps. Those left out are counted by cause.</summary>
internal sealed class Flatfile
{
    public Flatfile(RegionSectorOptions options, RunContext context)
    {
        (Table, Columns) = (options.Flatfile, new FlatfileColumns(options.Flatfile, options));
        var (events, stations) = (Columns.Need("event"), Columns.Need("station"));
        bool hasEpicentres =
            (Columns.Find("event_lon") ?? Columns.Find("event_lat")) is not null || Columns.Find("repi_km") is null;
        foreach (
            string name in (string[])
                [
                    "mw",
                    "depth_km",
                    .. hasEpicentres ? new[] { "event_lon", "event_lat" } : [],
                    .. options.Soil is null ? new[] { "avs30", $"{options.SoilIndex}".ToLowerInvariant() } : [],
                ]
        )
        {
            Columns.Need(name);
        }

        if (!hasEpicentres)
            context.Warn($"{Table.Source} has no epicentres, so directions are unknown and each ring is one sector.");

        var (mw, depth, east, north) = (
            Columns.Numbers("mw"),
            Columns.Numbers("depth_km", "km"),
            Columns.Numbers("event_lon"),
            Columns.Numbers("event_lat")
        );
        var (rupture, repi) = (Columns.Numbers("rrup_km", "km"), Columns.Numbers("repi_km", "km"));
        double[] avs30 = Soil("avs30", Columns.Numbers("avs30", "m/s"), stations, options.Soil),
            sn = Soil("sn", Columns.Numbers("sn"), stations, options.Soil);
        var places = hasEpicentres || Table.Geometry is not null ? Table.Locations : null;

        Dictionary<string, Quake> quakes = [];
        List<Entry> kept = [];
        List<(string Cause, int Row)> lacking = [];
        for (int row = 0; row < Table.RowCount; row++)
        {
            if (Implausible(mw[row], depth[row], east[row], north[row], avs30[row], rupture[row]) is { } fault)
                throw Table.Fault(row, fault);
            var quake = new Quake(
                events.Text(row) ?? "",
                mw[row],
                depth[row],
                hasEpicentres ? new GeoPoint(east[row], north[row]) : null
            );
            var place = places?.PositionOf(row);
            var (km, azimuth) =
                !hasEpicentres ? (repi[row], double.NaN)
                : place is { } site ? Sphere.Between(quake.Epicentre!.Value, site)
                : (double.NaN, 0);
            double index = options.SoilIndex == SoilIndex.Sn ? sn[row] : avs30[row];
            string? lack =
                quake.Id.Length == 0 || stations.Text(row) is null ? "event or station"
                : double.IsNaN(quake.Mw + quake.DepthKm) ? "magnitude or depth"
                : !(km >= 0) ? "coordinates"
                : double.IsNaN(index) ? "soil index"
                : null;
            if (lack is not null)
                lacking.Add((lack, row));
            else if (!quakes.TryAdd(quake.Id, quake) && quakes[quake.Id] != quake)
            {
                throw Table.Fault(
                    row,
                    $"the event {quake.Id} has another magnitude, depth or epicentre than in its earlier rows. Correct it, or give each event its own name."
                );
            }
            else if (km > options.MaxEpicentralKm)
                TooFar++;
            else if (options.SoilIndex == SoilIndex.Sn ? index < -0.5 : index > 600)
                TooStiff++;
            else
            {
                kept.Add(
                    new Entry(
                        row,
                        quake,
                        stations.Text(row)!,
                        place,
                        avs30[row],
                        sn[row],
                        double.IsNaN(rupture[row]) ? double.Hypot(km, quake.DepthKm) : rupture[row],
                        Sector.At(km, azimuth)
                    )
                );
            }
        }

        foreach (var cause in lacking.GroupBy(entry => entry.Cause, entry => Table.Describe(entry.Row)))
        {
            context.Warn(
                $"{Table.Source}: {Words.Count(cause.Count(), "row")} left out for having no {cause.Key}: {Words.Some([.. cause])}."
            );
        }

        if (
            kept.GroupBy(record => (record.Event.Id, record.Station))
                .Where(twins => twins.Count() > 1)
                .Select(twins => Table.Describe(twins.Last().Row))
                .ToList()
            is [_, ..] repeats
        )
        {
            context.Warn(
                $"{Table.Source}: a station has several rows for one event, and each counts as a record: {Words.Some(repeats)}."
            );
        }

        Records = kept;
    }

    public Table Table { get; }

    public FlatfileColumns Columns { get; }

    public IReadOnlyList<Entry> Records { get; }

    public int TooFar { get; }

    public int TooStiff { get; }

    private static string? Implausible(
        double mw,
        double depth,
        double longitude,
        double latitude,
        double avs30,
        double rupture
    ) =>
        mw is < 1 or > 10 ? $"Mw is {mw}, which no recorded earthquake has. Correct it."
        : depth is < -5 or > 800 ? $"the depth is {depth} km. If it is in metres, head the column 'depth (m)'."
        : Math.Abs(latitude) > 90 || Math.Abs(longitude) > 360
            ? $"the epicentre is at longitude {longitude} and latitude {latitude}. Check that they are degrees, and not swapped."
        : avs30 is < 10 or > 6000
            ? $"AVS30 is {avs30} m/s. Leave it empty if it is unknown; if it is in km/s, head the column 'avs30 (km/s)'."
        : rupture is < 0 or > 5000
            ? $"the fault distance is {rupture} km. Correct it; if it is in metres, head the column 'rrup (m)'."
        : null;

    /// <summary>The flatfile's own values, with gaps filled from the table of stations.</summary>
    private static double[] Soil(string name, ImmutableArray<double> own, Column stations, Table? soil)
    {
        if (soil?.FindAny(name, name.Replace("avs", "vs", StringComparison.Ordinal)) is not { } column)
            return [.. own];
        var (values, rows) = (
            name == "sn" ? soil.Numbers(column.Name) : soil.Numbers(column.Name, "m/s"),
            SiteNames.Index(Enumerable.Range(0, soil.RowCount), soil.NameOf, soil.Source)
        );
        return
        [
            .. own.Select(
                (value, row) =>
                    double.IsNaN(value) && rows.TryGetValue(Words.Key(stations.Text(row) ?? ""), out int found)
                        ? values[found]
                        : value
            ),
        ];
    }
}
