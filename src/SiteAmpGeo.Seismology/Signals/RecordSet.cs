using System.Globalization;

namespace SiteAmpGeo.Seismology;

/// <summary>Groups waveforms by station, sensor and event, and says what is wrong with any.</summary>
public static class RecordSet
{
    private const int LeastClippedSamples = 6;

    /// <summary>A record with no more levels than this is so coarse that its peaks repeat by chance.</summary>
    private const int MostCoarseLevels = 100;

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
    /// The levels at which a waveform seems to be clipped: its highest or lowest value, if that is met six times or
    /// more, twice running, in a record fine enough for that to be no chance.
    /// </summary>
    public static double[] ClipLevels(Waveform wave)
    {
        var known = wave.Samples.Where(double.IsFinite).DefaultIfEmpty().ToList();
        double[] levels = Array.FindAll([known.Min(), known.Max()], level => DwellsAt(level, known));
        if (levels.Length == 0)
            return [];

        bool isFine = known.Distinct().Skip(MostCoarseLevels).Any();
        return isFine ? levels : [];
    }

    /// <summary>
    /// Each waveform with its event. One that names none shares a made-up name with all that overlap it in time.
    /// </summary>
    /// <param name="records">The waveforms.</param>
    /// <param name="events">
    /// A catalogue, whose rows replace what headers say: event, time, mw, lon, lat, depth_km.
    /// </param>
    public static List<(Waveform Wave, string EventId)> Identify(Records records, Table? events = null)
    {
        var catalogue = events is null ? null : new EventCatalogue(events);
        List<(Waveform, string)> named = [];
        Stretch? stretch = null;
        foreach (var given in records.Waveforms.OrderBy(wave => wave.Start))
        {
            var wave = given with { Event = catalogue?.Match(given) ?? given.Event };
            if (wave.Event is { } quake)
            {
                named.Add((wave, quake.Id));
            }
            else if (wave.Start is { } start)
            {
                stretch = StretchOf(start, start.AddSeconds(wave.Duration), stretch);
                named.Add((wave, stretch.Id));
            }
            else
            {
                named.Add((wave, "record"));
            }
        }

        return named;
    }

    /// <summary>
    /// By site, and then in order of time. A file that was cut short is refused, and clipping gets a warning.
    /// </summary>
    /// <param name="records">The waveforms.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="sites">Places by name, which replace those in headers.</param>
    /// <param name="events">As for <see cref="Identify"/>.</param>
    /// <param name="withGaps">
    /// The caller can work around gaps. Otherwise a recording that has any is left out, with a warning.
    /// </param>
    public static IReadOnlyList<Recording> Group(
        Records records,
        RunContext context,
        Table? sites = null,
        Table? events = null,
        bool withGaps = false
    )
    {
        RecordChecks.RefuseCutShort(records);
        var recordings = new RecordGrouper(sites).Group(Identify(records, events));
        RecordChecks.WarnOfClipping(records, context);
        return RecordChecks.ScreenGaps(recordings, withGaps, context);
    }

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

    private static bool DwellsAt(double level, List<double> samples)
    {
        int hits = 0;
        bool twiceRunning = false;
        for (int i = 0; i < samples.Count; i++)
        {
            if (samples[i] != level)
                continue;

            hits++;
            if (i > 0 && samples[i - 1] == level)
                twiceRunning = true;
        }

        return hits >= LeastClippedSamples && twiceRunning;
    }

    /// <summary>The latest stretch, lengthened as needed, if a waveform overlaps it. Otherwise a new one.</summary>
    private static Stretch StretchOf(DateTimeOffset start, DateTimeOffset end, Stretch? latest)
    {
        if (latest is null || start >= latest.End)
            return new Stretch($"{start.UtcDateTime:yyyyMMddTHHmmssZ}", end);
        return end > latest.End ? latest with { End = end } : latest;
    }

    /// <summary>Overlapping waveforms that have no event, named by the time at which the first began.</summary>
    private sealed record Stretch(string Id, DateTimeOffset End);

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
