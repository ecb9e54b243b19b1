namespace SiteAmpGeo.IO;

/// <summary>
/// The flatfile of some years of JMA's bulletin: a row for each report. What is said of an event or a station is held
/// once, for all its rows.
/// </summary>
internal sealed class BulletinTable
{
    private static readonly Quantity Acceleration = new() { Unit = "cm/s2" };

    private readonly List<BulletinYear> years;
    private readonly int[] eventOfRow;
    private readonly int[] stationOfRow;

    public BulletinTable(List<BulletinYear> years, StationList list, CancellationToken cancellation)
    {
        this.years = years;
        Events = [.. years.SelectMany(year => year.Events).Where(quake => quake.ReportCount > 0)];
        eventOfRow = [.. Events.SelectMany((quake, index) => Enumerable.Repeat(index, quake.ReportCount))];
        stationOfRow = new int[eventOfRow.Length];

        Dictionary<BulletinStation, int> indices = new(ReferenceEqualityComparer.Instance);
        foreach (var (row, report) in years.SelectMany(year => year.Reports).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var station = list.At(report.Station, Events[eventOfRow[row]].First.Time);
            if (indices.TryAdd(station, Stations.Count))
                Stations.Add(station);
            stationOfRow[row] = indices[station];
        }
    }

    /// <summary>Those that have reports.</summary>
    public List<BulletinEvent> Events { get; }

    public List<BulletinStation> Stations { get; } = [];

    public int CountReports(Func<BulletinStation, bool> isCounted) =>
        stationOfRow.Count(index => isCounted(Stations[index]));

    /// <summary>Messages name a row by its line in the file, if there is one file.</summary>
    public Table ToTable(string source) =>
        new([.. SourceColumns(), .. StationColumns(), .. MeasureColumns(), .. RemarkColumns()])
        {
            Source = source,
            RowNumbers = years is [var only] ? only.Reports.ConvertAll(report => report.Row) : null,
        };

    private static string YesOrNo(bool isSo) => isSo ? "yes" : "no";

    private Column[] SourceColumns() =>
        [
            OfEvents("event", quake => quake.Id),
            OfEvents("time", quake => quake.First.Time.Iso),
            new Column("year", Events.Select(quake => quake.First.Time.Start.Year)).Spread(eventOfRow),
            OfSources("mj", source => source.Mj?.Value),
            OfSources("event_lon", source => source.Epicentre?.Longitude),
            OfSources("event_lat", source => source.Epicentre?.Latitude),
            OfSources("depth_km", source => source.DepthKm),
        ];

    private Column[] StationColumns() =>
        [
            OfStations("station", station => station.Id),
            OfStations("station_name", station => station.Name),
            OfPlaces("lon", place => place.Longitude),
            OfPlaces("lat", place => place.Latitude),
        ];

    private Column[] MeasureColumns() =>
        [
            OfReports("intensity", report => report.Intensity, new Quantity { Measure = "jma intensity" }),
            OfReports("pga", report => report.Composite, Acceleration with { Measure = "pga" }),
            OfReports("pga_ns", report => report.NorthSouth, Acceleration),
            OfReports("pga_ew", report => report.EastWest, Acceleration),
            OfReports("pga_ud", report => report.UpDown, Acceleration),
            new Column("intensity_class", BulletinReport.ClassNames).Spread(ForEachReport(report => report.Class)),
        ];

    private Column[] RemarkColumns() =>
        [
            OfEvents("epicentral_region", quake => quake.Source?.Region),
            OfEvents("mj_type", quake => quake.Source?.Mj?.Type.ToString()),
            OfSources("other_magnitude", source => source.OtherMagnitude?.Value),
            OfEvents("other_magnitude_type", quake => quake.Source?.OtherMagnitude?.Type.ToString()),
            OfEvents("free_depth", quake => quake.Source is { } source ? YesOrNo(source.IsDepthFree) : null),
            OfEvents("hypocentre_flag", quake => quake.First.Flag?.ToString()),
            new Column("hypocentres", Events.Select(quake => quake.HypocentreCount)).Spread(eventOfRow),
            OfStations("in_service", station => station.Name is null ? null : YesOrNo(station.IsInPeriod)),
        ];

    private Column OfEvents(string name, Func<BulletinEvent, string?> text) =>
        new Column(name, Events.Select(text)).Spread(eventOfRow);

    private Column OfSources(string name, Func<Hypocentre, double?> number)
    {
        var numbers = Events.Select(quake => quake.Source is { } source ? number(source) : null);
        var column = new Column(name, numbers.Select(value => value ?? double.NaN)) { Quantity = Units.OfHeader(name) };
        return column.Spread(eventOfRow);
    }

    private Column OfStations(string name, Func<BulletinStation, string?> text) =>
        new Column(name, Stations.Select(text)).Spread(stationOfRow);

    private Column OfPlaces(string name, Func<GeoPoint, double> degrees)
    {
        var numbers = Stations.Select(station => station.Place is { } place ? degrees(place) : double.NaN);
        return new Column(name, numbers).Spread(stationOfRow);
    }

    private Column OfReports(string name, Func<BulletinReport, double> tenths, Quantity quantity) =>
        new(name, ColumnType.Real, ForEachReport(report => tenths(report) / 10), texts: null) { Quantity = quantity };

    private T[] ForEachReport<T>(Func<BulletinReport, T> valueOf)
    {
        var values = new T[eventOfRow.Length];
        int row = 0;
        foreach (var year in years)
        {
            foreach (var report in year.Reports)
                values[row++] = valueOf(report);
        }

        return values;
    }
}
