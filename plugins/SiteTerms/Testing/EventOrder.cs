using System.Globalization;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Puts events in order of time, as far as the flatfile tells it.</summary>
internal static class EventOrder
{
    private const string OfFile = "order in the file";

    /// <returns>Each event's reports, and what they were ordered by. Ties keep the file's order.</returns>
    public static (Report[][] Events, string By) Of(Network network, RowReader file, RunContext context)
    {
        if (file.Columns.Find("time") is not { } column)
            return (network.ByEvent, OfFile);

        double?[] times = Array.ConvertAll(network.ByEvent, reports => Parse(column.Text(reports[0].Row)));
        int unread = Array.IndexOf(times, null);
        if (unread < 0)
        {
            return (
                [.. network.ByEvent.Zip(times).OrderBy(pair => pair.Second).Select(pair => pair.First)],
                column.Name
            );
        }

        context.Warn(
            $"{file.Table.Source}, {file.Table.Describe(network.ByEvent[unread][0].Row)}: {column.Name} is no date, so "
                + "the file's last events are held out, and not the latest. Write it like 2016-04-16 01:25."
        );
        return (network.ByEvent, OfFile);
    }

    /// <summary>A year or another number that grows with time, or a date.</summary>
    private static double? Parse(string? text)
    {
        if (Numeral.TryParse(text ?? "", out double number))
            return number;

        var culture = CultureInfo.InvariantCulture;
        return DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out var time)
            ? time.UtcTicks
            : null;
    }
}
