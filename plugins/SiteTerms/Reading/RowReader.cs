using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Reads the events, stations and distances of a flatfile, and never its measured values.</summary>
internal sealed class RowReader
{
    private readonly Column events;
    private readonly Column stations;
    private readonly ImmutableArray<double> magnitudes;
    private readonly FlatfilePaths paths;
    private readonly Dictionary<string, Quake> quakes = [];

    public RowReader(Table table, FlatfileOptions layout)
    {
        Table = table;
        Columns = new FlatfileColumns(table, layout, SiteTermsOptions.Names);
        events = Columns.Need("event");
        stations = Columns.Need("station");
        MagnitudeName = Columns.Need("magnitude").Name;
        magnitudes = Columns.Numbers("magnitude");
        Columns.Need("depth_km");

        bool hasDistances = Columns.Has("repi_km") || Columns.Has("rrup_km");
        HasEpicentres = Columns.Has("event_lon") || Columns.Has("event_lat") || !hasDistances;
        if (HasEpicentres)
        {
            Columns.Need("event_lon");
            Columns.Need("event_lat");
        }

        paths = new FlatfilePaths(Columns, HasEpicentres);
    }

    public Table Table { get; }

    public FlatfileColumns Columns { get; }

    public string MagnitudeName { get; }

    public bool HasEpicentres { get; }

    public bool HasFaultDistances => paths.RuptureKm.Any(double.IsFinite);

    public string? StationName(int row) => stations.Text(row) is { Length: > 0 } name ? name : null;

    /// <summary>What a row lacks, in words, or null if it is complete. Refuses what no record can have.</summary>
    public string? LackOf(int row, GeoPoint? position)
    {
        if (magnitudes[row] is < -3 or > 10)
        {
            throw Table.Fault(
                row,
                $"the magnitude is {magnitudes[row]}, which no recorded earthquake has. Correct it."
            );
        }
        if (paths.Implausibility(row) is { } fault)
            throw Table.Fault(row, fault);

        if (string.IsNullOrEmpty(events.Text(row)) || StationName(row) is null)
            return "event or station";
        if (double.IsNaN(magnitudes[row]) || double.IsNaN(paths.DepthsKm[row]))
            return "magnitude or depth";
        return position is null || double.IsNaN(DistanceKm(row, position.Value)) ? "coordinates or distance" : null;
    }

    public double DistanceKm(int row, GeoPoint position)
    {
        if (!double.IsNaN(paths.RuptureKm[row]))
            return paths.RuptureKm[row];

        double epicentralKm = paths.PathOf(row, position).Km;
        return epicentralKm >= 0 ? double.Hypot(epicentralKm, paths.DepthsKm[row]) : double.NaN;
    }

    /// <summary>For a row that lacks nothing.</summary>
    public Report Read(int row, Station station)
    {
        var quake = QuakeOf(row);
        double? azimuth = quake.Epicentre is null ? null : paths.PathOf(row, station.Position).Azimuth;
        return new Report(row, quake, station, DistanceKm(row, station.Position), azimuth);
    }

    private Quake QuakeOf(int row)
    {
        var epicentre = paths.EpicentreOf(row);
        bool isLocated = epicentre is { Longitude: not double.NaN, Latitude: not double.NaN };
        var quake = new Quake(events.Text(row)!, magnitudes[row], paths.DepthsKm[row], isLocated ? epicentre : null);
        quakes.TryAdd(quake.Id, quake);
        if (quakes[quake.Id] == quake)
            return quakes[quake.Id];

        throw Table.Fault(
            row,
            $"the event {quake.Id} has another magnitude, depth or epicentre than in its earlier rows. "
                + "Correct it, or give each event its own name."
        );
    }
}
