using System.Globalization;

namespace SiteAmpGeo.Seismology;

/// <summary>Groups waveforms by station, sensor and event, and says what is wrong with any.</summary>
public static class RecordSet
{
    public static string SiteOf(Waveform wave) =>
        wave.Sensor is null or "surface" ? wave.Station : $"{wave.Station}-{wave.Sensor}";

    public static int Gaps(Waveform wave) =>
        wave.Samples.Where((value, i) => double.IsNaN(value) && (i == 0 || !double.IsNaN(wave.Samples[i - 1]))).Count();

    /// <summary>
    /// The levels at which a waveform seems to be clipped: its highest or lowest value, if that is met six times or more, twice
    /// running, in a record fine enough for that to be no chance.
    /// </summary>
    public static double[] ClipLevels(Waveform wave)
    {
        var known = wave.Samples.Where(double.IsFinite).DefaultIfEmpty().ToList();
        double[] levels =
        [
            .. new[] { known.Min(), known.Max() }.Where(level =>
                known.Count(value => value == level) >= 6
                && known.Where((value, i) => i > 0 && value == level && known[i - 1] == level).Any()
            ),
        ];
        return levels.Length > 0 && known.Distinct().Skip(100).Any() ? levels : [];
    }

    /// <summary>Each waveform with its event. One that names none shares a made-up name with all that overlap it in time.</summary>
    /// <param name="records">The waveforms.</param>
    /// <param name="events">A catalogue, whose rows replace what headers say: event, time, mw, lon, lat, depth_km.</param>
    public static List<(Waveform Wave, string EventId)> Identify(Records records, Table? events = null)
    {
        var catalogue = events is null ? [] : Catalogue(events);
        List<(Waveform, string)> named = [];
        (string Id, DateTimeOffset End) stretch = ("", DateTimeOffset.MinValue);
        foreach (var given in records.Waveforms.OrderBy(wave => wave.Start))
        {
            var wave = given with { Event = Match(given, catalogue) ?? given.Event };
            if (wave is { Event: null, Start: { } start } && start.AddSeconds(wave.Duration) is var end)
            {
                stretch =
                    start >= stretch.End
                        ? ($"{start.UtcDateTime:yyyyMMddTHHmmssZ}", end)
                        : (stretch.Id, end > stretch.End ? end : stretch.End);
            }

            named.Add((wave, wave.Event?.Id ?? (wave.Start is null ? "record" : stretch.Id)));
        }

        return named;
    }

    /// <summary>By site, and then in order of time. A file that was cut short is refused, and clipping gets a warning.</summary>
    /// <param name="records">The waveforms.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="sites">Places by name, which replace those in headers.</param>
    /// <param name="events">As for <see cref="Identify"/>.</param>
    /// <param name="withGaps">The caller can work around gaps. Otherwise a recording that has any is left out, with a warning.</param>
    public static IReadOnlyList<Recording> Group(
        Records records,
        RunContext context,
        Table? sites = null,
        Table? events = null,
        bool withGaps = false
    )
    {
        foreach (var wave in records.Waveforms.Where(wave => wave.MissingSamples > 0))
        {
            throw new BadInputException(
                $"{wave.Source} has {wave.Samples.Length:N0} samples, but its header promises {wave.Samples.Length + wave.MissingSamples:N0}. It was cut short; copy it again."
            );
        }

        var rows = sites?.Geometry is null
            ? null
            : Enumerable
                .Range(0, sites.RowCount)
                .ToLookup(row => Words.Key(sites.NameOf(row)), sites.Locations.PositionOf);
        var all = Identify(records, events)
            .GroupBy(entry => (Site: SiteOf(entry.Wave), entry.EventId), entry => entry.Wave)
            .OrderBy(group => group.Key.Site, StringComparer.Ordinal)
            .SelectMany(group =>
                Stretches([.. group])
                    .Select(
                        (waves, i) =>
                            new Recording(
                                group.Key.Site,
                                i == 0 ? group.Key.EventId : $"{group.Key.EventId}-{i + 1}",
                                [.. waves]
                            )
                            {
                                Event = waves[0].Event,
                                Position = rows?[Words.Key(group.Key.Site)].Concat(rows[Words.Key(waves[0].Station)])
                                    .FirstOrDefault()
                                    ?? waves[0].Position,
                            }
                    )
            )
            .ToList();

        if (
            records
                .Waveforms.Where(wave => ClipLevels(wave).Length > 0)
                .Select(wave => $"{wave.Source} {wave.Component}")
                .ToList()
            is [_, ..] clipped
        )
        {
            context.Warn(
                $"{Words.Count(clipped.Count, "waveform")} may be clipped, so that peaks are too low: {Words.Some(clipped)}."
            );
        }

        var broken = all.FindAll(recording => recording.Components.Any(wave => wave.Samples.Any(double.IsNaN)));
        if (!withGaps && broken.Count == all.Count)
        {
            throw new BadInputException(
                $"{broken[0].Label} has gaps, so its spectrum and peaks are unknown. Give a whole record."
            );
        }

        if (broken.Count > 0)
        {
            context.Warn(
                $"There are gaps in {Words.Some([.. broken.Select(recording => recording.Label)], 4)}. {(withGaps ? "Windows that hold one are not used." : "Those recordings are left out.")}"
            );
        }

        return withGaps ? all : [.. all.Except(broken)];
    }

    /// <summary>Keeps the recordings that have the components. If none has, the first is refused by name.</summary>
    public static List<Recording> Whole(this IEnumerable<Recording> recordings, bool vertical, RunContext context)
    {
        var whole = recordings.ToLookup(recording => recording.Lacks(vertical) is null);
        var faults = whole[false].Select(recording => $"{recording.Label} lacks {recording.Lacks(vertical)}").ToList();
        if (!whole[true].Any())
        {
            throw new BadInputException(
                $"{faults.FirstOrDefault() ?? "There is no such recording"}. Give the files of all components, as a list, a folder or a pattern."
            );
        }

        if (faults.Count > 0)
            context.Warn($"{Words.Count(faults.Count, "recording")} left out: {Words.Some(faults, 4)}.");
        return [.. whole[true]];
    }

    /// <summary>The recordings of a site that the user named, or of the only one.</summary>
    public static List<Recording> At(this IReadOnlyList<Recording> recordings, string? site, string option)
    {
        string[] sites = [.. recordings.Select(recording => recording.Site).Distinct()];
        var found = recordings
            .Where(recording => site is null ? sites.Length == 1 : Words.Key(recording.Site) == Words.Key(site))
            .ToList();
        BadInputException.ThrowIf(
            found.Count == 0,
            option,
            $"{(site is null ? "The records are of several sites" : $"There are no records of {site}")}. Give {option} as one of {Words.Some(sites, 20)}."
        );
        return found;
    }

    /// <summary>Waveforms of one site belong together if they overlap. A component that comes twice at one time is an error.</summary>
    private static List<List<Waveform>> Stretches(List<Waveform> waves)
    {
        List<List<Waveform>> stretches = [];
        foreach (var wave in waves)
        {
            if (
                stretches.Count == 0
                || wave.Start >= stretches[^1].Max(other => other.Start?.AddSeconds(other.Duration))
            )
            {
                stretches.Add([wave]);
            }
            else if (stretches[^1].Find(other => other.Component == wave.Component) is not { } twin)
                stretches[^1].Add(wave);
            else if (wave.Start >= twin.Start?.AddSeconds(twin.Duration))
                stretches.Add([wave]);
            else
            {
                throw new BadInputException(
                    $"{twin.Source} and {wave.Source} both hold {wave.Component} of {SiteOf(wave)} at one time. Give only one of them."
                );
            }
        }

        return stretches;
    }

    /// <summary>The row whose origin is nearest the header's, within 90 s; for a record with no event, nearest its start, from 5 minutes before that to its end.</summary>
    private static Earthquake? Match(Waveform wave, List<Earthquake> catalogue) =>
        (wave.Event?.Origin ?? wave.Start) is not { } time
            ? null
            : catalogue
                .Where(quake =>
                    (quake.Origin!.Value - time).TotalSeconds is var after
                    && (wave.Event is null ? after >= -300 && after < wave.Duration : Math.Abs(after) <= 90)
                )
                .MinBy(quake => (quake.Origin!.Value - time).Duration());

    private static List<Earthquake> Catalogue(Table table)
    {
        double[] Numbers(string? unit, params string[] names) =>
            table.FindAny(names) is { } column
                ? [.. unit is null ? table.Numbers(column.Name) : table.Numbers(column.Name, unit)]
                : [.. Enumerable.Repeat(double.NaN, table.RowCount)];
        var (times, names) = (
            table.FindAny("origin_time", "発震時刻") ?? table["time"],
            table.FindAny("event", "event_id", "id")
        );
        double[] mw = Numbers(null, "mw"),
            other = Numbers(null, "magnitude", "mj", "mag"),
            depth = Numbers("km", "depth", "深さ", "震源深さ");
        return
        [
            .. Enumerable
                .Range(0, table.RowCount)
                .Select(row => new Earthquake(names?.Text(row) ?? times.Text(row) ?? "")
                {
                    Origin = TimeIn(table, times, row),
                    Epicentre = table.Geometry is null ? null : table.Locations.PositionOf(row),
                    DepthKm = double.IsNaN(depth[row]) ? null : depth[row],
                    Magnitude =
                        double.IsFinite(mw[row]) ? mw[row]
                        : double.IsFinite(other[row]) ? other[row]
                        : null,
                    IsMomentMagnitude = double.IsFinite(mw[row]),
                }),
        ];
    }

    /// <summary>A time in a table. It must give its zone, since records are in UTC or in JST.</summary>
    public static DateTimeOffset TimeIn(Table table, Column column, int row) =>
        Words.Key(column.Text(row) ?? "").ToUpperInvariant().Replace(" JST", "+09:00").Replace(" UTC", "Z")
            is [>= '1' and <= '2', _, _, _, '-' or '/', ..] text
        && DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var plain)
        && plain.Kind != DateTimeKind.Unspecified
            ? DateTimeOffset.Parse(text, CultureInfo.InvariantCulture)
            : throw table.Fault(
                row,
                $"{column.Name} is '{column.Text(row)}', but a time with its zone is needed. Write it like 2018-01-24T19:51:19+09:00, or end it in JST or UTC."
            );
}
