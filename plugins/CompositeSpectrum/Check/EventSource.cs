using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>Finds the source spectrum of a record's earthquake, from what the catalogue has of table 2.</summary>
internal static class EventSource
{
    private static readonly Dictionary<string, string> UnitsOfColumns = new()
    {
        ["m0"] = "dyne cm",
        ["short_period_level"] = "dyne cm/s2",
        ["fc"] = "Hz",
        ["fmax"] = "Hz",
    };

    public static SourceSpectrum Of(Recording recording, Table? events, RunContext context)
    {
        int? row = RowOf(recording, events);
        double? Listed(string column) => row is null ? null : PositiveValue(events!, row.Value, column);

        if (recording.Event is { IsMomentMagnitude: false } && Listed("m0") is null && Listed("fc") is null)
        {
            context.Warn(
                "A magnitude that is not known to be Mw, such as a record header's, is taken as Mw. "
                    + "To replace it, give events with a column mw."
            );
        }

        var source = SourceSpectrum.Of(
            mw: recording.Event?.Magnitude,
            moment: Listed("m0"),
            shortPeriodLevel: Listed("short_period_level"),
            fc: Listed("fc"),
            fmax: Listed("fmax")
        );
        BadInputException.ThrowIf(
            source is null,
            "events",
            $"{recording.Label} has no magnitude. Give a catalogue as events."
        );
        return source;
    }

    private static int? RowOf(Recording recording, Table? events)
    {
        if (events?.FindAny("event", "event_id", "id") is not { } names)
            return null;

        for (int row = 0; row < names.Count; row++)
        {
            if (names.Text(row) == recording.EventId)
                return row;
        }

        return null;
    }

    private static double? PositiveValue(Table events, int row, string column)
    {
        if (events.Find(column) is null)
            return null;

        double value = events.Numbers(column, UnitsOfColumns[column])[row];
        return value > 0 ? value : null;
    }
}
