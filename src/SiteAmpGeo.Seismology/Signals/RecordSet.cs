using System.Globalization;

namespace SiteAmpGeo.Seismology;

/// <summary>Groups waveforms by station, sensor and event, and says what is wrong with any.</summary>
public static class RecordSet
{
    public static string SiteOf(Waveform wave) =>
        wave.Sensor is null or "surface" ? wave.Station : $"{wave.Station}-{wave.Sensor}";

    /// <summary>The number of runs of missing samples.</summary>
    public static int Gaps(Waveform wave)
    {
        int gaps = 0;
        bool inGap = false;
        foreach (double sample in wave.Samples)
        {
            bool missing = double.IsNaN(sample);
            if (missing && !inGap)
                gaps++;
            inGap = missing;
        }

        return gaps;
    }

    /// <summary>
    /// The levels at which a waveform seems to be clipped: its highest or lowest value, if it dwells there, overflows,
    /// or reaches the full scale of a digitizer.
    /// </summary>
    public static double[] ClipLevels(Waveform wave) => [.. Clipping.RailsOf(wave).Select(rail => rail.Extreme)];

    /// <summary>
    /// Each waveform with its event. One that names none shares a made-up name with all that overlap it in time.
    /// </summary>
    /// <param name="records">The waveforms.</param>
    /// <param name="events">
    /// A catalogue, whose rows replace what headers say: event, time, mw, lon, lat, depth_km.
    /// </param>
    public static List<(Waveform Wave, string EventId)> Identify(Records records, Table? events = null)
    {
        var recordings = new SitesAndEvents { Events = events }.List(records, new RunContext());
        var named = recordings.SelectMany(recording => recording.Components.Select(wave => (wave, recording.EventId)));
        return [.. named.OrderBy(one => one.wave.Start)];
    }

    /// <summary>As <see cref="SitesAndEvents.Group"/>, for a caller that has no responses.</summary>
    /// <param name="records">The waveforms.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="sites">
    /// Places by name, which replace those in headers; and each file's site, start and gain.
    /// </param>
    /// <param name="events">As for <see cref="Identify"/>.</param>
    /// <param name="withGaps">
    /// The caller can work around gaps, and clipped samples become gaps too. Otherwise a recording that has gaps is
    /// left out, with a warning.
    /// </param>
    public static IReadOnlyList<Recording> Group(
        Records records,
        RunContext context,
        Table? sites = null,
        Table? events = null,
        bool withGaps = false
    ) =>
        new FieldRecords(new SitesAndEvents { Sites = sites, Events = events }, context).OfEarthquakes(
            records,
            withGaps
        );

    /// <summary>Keeps the recordings that have the components. If none has, the first is refused by name.</summary>
    public static List<Recording> Whole(this IEnumerable<Recording> recordings, bool vertical, RunContext context)
    {
        List<Recording> whole = [];
        List<string> faults = [];
        foreach (var recording in recordings)
        {
            if (recording.Lacks(vertical) is { } lacking)
                faults.Add($"{recording.Label} lacks {lacking}");
            else
                whole.Add(recording);
        }

        if (whole.Count == 0)
        {
            string fault = faults.FirstOrDefault() ?? "There is no such recording";
            throw new BadInputException(
                $"{fault}. Give the files of all components, as a list, a folder or a pattern."
            );
        }

        if (faults.Count > 0)
            context.Warn($"{Words.Count(faults.Count, "recording")} left out: {Words.Some(faults, 4)}.");
        WarnOfSpareComponents(whole, context);
        return whole;
    }

    /// <summary>The recordings of a site that the user named, or of the only one.</summary>
    public static List<Recording> At(this IReadOnlyList<Recording> recordings, string? site, string option)
    {
        string[] sites = [.. recordings.Select(recording => recording.Site).Distinct()];
        string cure = $"Give {option} as one of {Words.Some(sites, 20)}.";
        if (site is null)
        {
            BadInputException.ThrowIf(sites.Length != 1, option, $"The records are of several sites. {cure}");
            return [.. recordings];
        }

        var found = recordings.Where(recording => Words.Key(recording.Site) == Words.Key(site)).ToList();
        BadInputException.ThrowIf(found.Count == 0, option, $"There are no records of {site}. {cure}");
        return found;
    }

    /// <summary>A time in a table. It must give its zone, since records are in UTC or in JST.</summary>
    public static DateTimeOffset TimeIn(Table table, Column column, int row)
    {
        string? typed = column.Text(row);
        string text = Words.Key(typed ?? "").ToUpperInvariant().Replace(" JST", "+09:00").Replace(" UTC", "Z");
        bool startsWithYear = text is ['1' or '2', _, _, _, '-' or '/', ..];
        if (startsWithYear && IsTimeWithZone(text))
            return DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);

        throw table.Fault(
            row,
            $"{column.Name} is '{typed}', but a time with its zone is needed. "
                + "Write it like 2018-01-24T19:51:19+09:00, or end it in JST or UTC."
        );
    }

    private static bool IsTimeWithZone(string text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time)
        && time.Kind != DateTimeKind.Unspecified;

    private static void WarnOfSpareComponents(List<Recording> recordings, RunContext context)
    {
        List<string> spares = [];
        foreach (var recording in recordings)
        {
            var unused = recording.Components.Except(recording.Horizontals).Where(wave => wave.Component != "UD");
            spares.AddRange(unused.Select(wave => $"{wave.Component} of {recording.Label}"));
        }

        if (spares.Count > 0)
        {
            context.Warn(
                $"{Words.Count(spares.Count, "component")} left out, since only two horizontals and the vertical "
                    + $"are used: {Words.Some(spares, 4)}."
            );
        }
    }
}
