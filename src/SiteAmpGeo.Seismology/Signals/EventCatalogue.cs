namespace SiteAmpGeo.Seismology;

/// <summary>The user's table of earthquakes, which are matched to records by time.</summary>
internal sealed class EventCatalogue
{
    /// <summary>How far a header's origin time may be off: it is given only to the minute.</summary>
    private const double OriginToleranceSeconds = 90;

    /// <summary>How long after the origin a record may start, if its header names no event.</summary>
    private const double LongestDelaySeconds = 300;

    private readonly List<Earthquake> quakes = [];

    public EventCatalogue(Table table)
    {
        var times = table.FindAny("origin_time", "発震時刻") ?? table["time"];
        var names = table.FindAny("event", "event_id", "id");
        var momentMagnitudes = OptionalNumbers(table, ["mw"]);
        var otherMagnitudes = OptionalNumbers(table, ["magnitude", "mj", "mag"]);
        var depthsKm = OptionalNumbers(table, ["depth", "深さ", "震源深さ"], "km");

        for (int row = 0; row < table.RowCount; row++)
        {
            var quake = new Earthquake(names?.Text(row) ?? times.Text(row) ?? "")
            {
                Origin = RecordSet.TimeIn(table, times, row),
                Epicentre = table.Geometry is null ? null : table.Locations.PositionOf(row),
                DepthKm = depthsKm[row],
                Magnitude = momentMagnitudes[row] ?? otherMagnitudes[row],
                IsMomentMagnitude = momentMagnitudes[row] is not null,
            };
            quakes.Add(quake);
        }
    }

    /// <summary>
    /// The earthquake whose origin is nearest the header's, within 90 s. For a record with no event, the one nearest
    /// its start, from 5 minutes before that to its end.
    /// </summary>
    public Earthquake? Match(Waveform wave)
    {
        if ((wave.Event?.Origin ?? wave.Start) is not { } time)
            return null;

        TimeSpan Lag(Earthquake quake) => quake.Origin!.Value - time;
        return quakes.Where(quake => CouldBeOf(wave, Lag(quake).TotalSeconds)).MinBy(quake => Lag(quake).Duration());
    }

    private static bool CouldBeOf(Waveform wave, double lagSeconds)
    {
        if (wave.Event is null)
            return lagSeconds >= -LongestDelaySeconds && lagSeconds < wave.Duration;
        return Math.Abs(lagSeconds) <= OriginToleranceSeconds;
    }

    /// <summary>Null for an empty cell, and for every row if no column has one of the names.</summary>
    private static double?[] OptionalNumbers(Table table, string[] names, string? unit = null)
    {
        if (table.FindAny(names) is not { } column)
            return new double?[table.RowCount];

        var numbers = unit is null ? table.Numbers(column.Name) : table.Numbers(column.Name, unit);
        return [.. numbers.Select(number => double.IsNaN(number) ? (double?)null : number)];
    }
}
