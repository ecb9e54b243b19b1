using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

/// <summary>A table with a row for each recording: its earthquake, its station and its measures.</summary>
internal static class Flatfile
{
    /// <summary>These are copied from the table of sites, where it has them.</summary>
    private static readonly string[] SoilColumnNames = ["avs30", "vs30", "sn"];

    public static Table Of(MeasuredRecording[] rows, Table? sites, Frame frame)
    {
        var recordings = Array.ConvertAll(rows, row => row.Recording);

        var columns = EventColumns(recordings);
        columns.Add(new Column("station", recordings.Select(recording => recording.Site)));
        if (sites is not null)
            columns.AddRange(SoilColumns(recordings, sites));
        columns.AddRange(MeasureColumns(rows));
        var clipped = Array.ConvertAll(recordings, recording => recording.Clipped.IsEmpty ? "no" : "yes");
        if (clipped.Contains("yes"))
            columns.Add(new Column("clipped", clipped));

        var positions = recordings.Select(recording => recording.Position);
        return new Table(columns).Placed(positions, frame).WithLegend(new Legend("PGA", "pga"));
    }

    private static List<Column> EventColumns(Recording[] recordings)
    {
        var quakes = Array.ConvertAll(recordings, recording => recording.Event);
        return
        [
            new Column("event", recordings.Select(recording => recording.EventId)),
            new Column("mw", quakes.Select(quake => quake?.Magnitude ?? double.NaN)),
            new Column("is_mw", quakes.Select(IsMomentMagnitude)),
            new Column("event_lon", quakes.Select(quake => quake?.Epicentre?.Longitude ?? double.NaN)),
            new Column("event_lat", quakes.Select(quake => quake?.Epicentre?.Latitude ?? double.NaN)),
            new Column("depth_km", quakes.Select(quake => quake?.DepthKm ?? double.NaN)),
        ];
    }

    private static string? IsMomentMagnitude(Earthquake? quake)
    {
        if (quake?.Magnitude is null)
            return null;
        return quake.IsMomentMagnitude ? "yes" : "no";
    }

    private static IEnumerable<Column> SoilColumns(Recording[] recordings, Table sites)
    {
        Dictionary<string, int> firstRows = [];
        for (int row = 0; row < sites.RowCount; row++)
            firstRows.TryAdd(Words.Key(sites.NameOf(row)), row);

        foreach (string name in SoilColumnNames)
        {
            if (sites.Find(name) is not { } column)
                continue;

            var values = name == "sn" ? sites.Numbers(column.Name) : sites.Numbers(column.Name, "m/s");
            var atStations = recordings.Select(recording =>
                firstRows.TryGetValue(Words.Key(recording.Site), out int row) ? values[row] : double.NaN
            );
            yield return new Column(name, atStations);
        }
    }

    private static IEnumerable<Column> MeasureColumns(MeasuredRecording[] rows)
    {
        var byName = rows.SelectMany(row => row.Measures).GroupBy(measure => measure.Name, measure => measure.Value);
        return byName.Select(values => new Column(values.Key, values) { Quantity = QuantityOf(values.Key) });
    }

    private static Quantity QuantityOf(string column) =>
        column switch
        {
            "jma_intensity" or "jma_unrounded" => JmaScale.Quantity,
            "psi" or "psi_larger" => new Quantity { Measure = "psi", Unit = "cm/s^0.5" },
            _ => Measure.Parse(column).Quantity,
        };
}
