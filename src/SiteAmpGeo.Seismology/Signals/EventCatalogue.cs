namespace SiteAmpGeo.Seismology;

/// <summary>
/// The user's table of earthquakes, matched to records by time, place and magnitude. The marks are ours.
/// </summary>
internal sealed class EventCatalogue
{
    // A row is not a header's earthquake beyond any of these. A header's origin time is given only to the minute.
    private const double MostSeconds = 90;
    private const double MostKm = 100;
    private const double MostMagnitudes = 1.5;

    // Among the rows that are left, these differences weigh the same.
    private const double UsualSeconds = 10;
    private const double UsualKm = 10;
    private const double UsualMagnitudes = 0.3;

    /// <summary>How long after the origin a record may start, if its header names no event.</summary>
    private const double LongestDelaySeconds = 300;

    // No wave comes sooner than at the first speed, and the S waves have come at the second, in km/s.
    private const double FastestWave = 9;
    private const double SlowestSWave = 3;

    private const double SecondsBeforeOrigin = 10;
    private const double SecondsAfterS = 20;

    /// <summary>Taken where the source or the site has no place.</summary>
    private const double UnknownKm = 300;

    private readonly List<Earthquake> quakes = [];
    private readonly string source;
    private readonly RunContext context;

    public EventCatalogue(Table table, RunContext context)
    {
        this.context = context;
        source = table.Source;

        var times = table.FindAny("origin_time", "発震時刻") ?? table["time"];
        var names = table.FindAny("event", "event_id", "id");
        var momentMagnitudes = new TableCells(table, "mw");
        var otherMagnitudes = new TableCells(table, "magnitude", "mj", "mag");
        var depthsKm = new TableCells(table, "depth", "深さ", "震源深さ") { Unit = "km" };

        for (int row = 0; row < table.RowCount; row++)
        {
            var quake = new Earthquake(names?.Text(row) ?? times.Text(row) ?? "")
            {
                Origin = RecordSet.TimeIn(table, times, row),
                Epicentre = table.Geometry is null ? null : table.Locations.PositionOf(row),
                DepthKm = depthsKm.At(row),
                Magnitude = momentMagnitudes.At(row) ?? otherMagnitudes.At(row),
                IsMomentMagnitude = momentMagnitudes.At(row) is not null,
            };
            quakes.Add(quake);
        }
    }

    /// <summary>From before the origin until the S waves have passed a site.</summary>
    public static Period ShakingOf(Earthquake quake, GeoPoint? site)
    {
        var origin = quake.Origin!.Value;
        double sSeconds = (HypocentralKm(quake, site) ?? UnknownKm) / SlowestSWave;
        return new Period(origin.AddSeconds(-SecondsBeforeOrigin), origin.AddSeconds(sSeconds + SecondsAfterS));
    }

    public Earthquake? Named(string id) => quakes.Find(quake => Words.Key(quake.Id) == Words.Key(id));

    /// <summary>The row that is most like the earthquake in a take's header.</summary>
    public Earthquake? Match(Take take)
    {
        var header = take.Event!;
        if (header.Origin is null || quakes.Contains(header))
            return null;

        var ranked = quakes.Where(quake => CouldBe(header, quake)).OrderBy(quake => Misfit(header, quake)).ToList();
        if (ranked is [var best, var next, ..] && Misfit(header, next) < Misfit(header, best) + 1)
        {
            context.Warn(
                $"The event {header.Id} in the records' headers fits both {best.Id} and {next.Id} of {source}, "
                    + $"and is taken for {best.Id}. If that is wrong, remove its row."
            );
        }

        return ranked.FirstOrDefault();
    }

    /// <summary>
    /// Those whose waves could be in a take that names no event, the likeliest to be its main one first.
    /// </summary>
    public List<Earthquake> During(Take take)
    {
        var period = take.Period!;
        bool CouldArrive(Earthquake quake)
        {
            double soonest = (HypocentralKm(quake, take.Position) ?? 0) / FastestWave;
            double lag = (quake.Origin!.Value - period.Start).TotalSeconds;
            return lag >= -LongestDelaySeconds && lag + soonest < period.Seconds;
        }

        return
        [
            .. quakes
                .Where(CouldArrive)
                .OrderByDescending(quake => ShakingOf(quake, take.Position).CoincidesWith(period))
                .ThenByDescending(quake => Strength(quake, take.Position))
                .ThenBy(quake => (quake.Origin!.Value - period.Start).Duration()),
        ];
    }

    public void WarnOfUnmatched(List<Take> takes)
    {
        var listed = quakes.ToHashSet();
        var unmatched = takes.Where(take => take.Event is null || !listed.Contains(take.Event));
        if (unmatched.Select(WhyUnmatched).Distinct().ToList() is [_, ..] reasons)
        {
            context.Warn(
                $"No row of {source} fits {Words.Some(reasons, 4)}. Add rows, or check their times, zones and places."
            );
        }
    }

    private string WhyUnmatched(Take take)
    {
        if (take.Event is not { } header)
            return take.Period is { } period ? $"{take.Site} at {period.Start:u}" : $"{take.Label}, which has no time";

        var rival = quakes.Find(quake => (quake.Origin - header.Origin)?.Duration().TotalSeconds <= MostSeconds);
        if (rival is null)
            return $"the event {header.Id}";
        return $"the event {header.Id} ({rival.Id} is of that time, but {Km(header, rival):0} km away "
            + $"and {Magnitudes(header, rival):0.0} off in magnitude)";
    }

    private static bool CouldBe(Earthquake header, Earthquake row) =>
        Math.Abs(Lag(header, row)) <= MostSeconds
        && Km(header, row) <= MostKm
        && Magnitudes(header, row) <= MostMagnitudes;

    private static double Misfit(Earthquake header, Earthquake row)
    {
        // A time that was cut to the minute fits any second of that minute.
        double lag = Lag(header, row);
        double lastSecond = header.Origin!.Value.Second == 0 ? 60 : 0;
        double seconds = lag - Math.Clamp(lag, 0, lastSecond);
        return Math.Pow(seconds / UsualSeconds, 2)
            + Math.Pow(Km(header, row) / UsualKm, 2)
            + Math.Pow(Magnitudes(header, row) / UsualMagnitudes, 2);
    }

    private static double Lag(Earthquake header, Earthquake row) => (row.Origin - header.Origin)!.Value.TotalSeconds;

    /// <summary>What is unknown does not differ.</summary>
    private static double Km(Earthquake header, Earthquake row) =>
        header.Epicentre is { } one && row.Epicentre is { } other ? Sphere.Between(one, other).Km : 0;

    private static double Magnitudes(Earthquake header, Earthquake row) =>
        Math.Abs(header.Magnitude - row.Magnitude ?? 0);

    /// <summary>The log of an amplitude that grows tenfold with each magnitude, and falls with distance.</summary>
    private static double? Strength(Earthquake quake, GeoPoint? site) =>
        quake.Magnitude - Math.Log10(Math.Max(1, HypocentralKm(quake, site) ?? UnknownKm));

    private static double? HypocentralKm(Earthquake quake, GeoPoint? site)
    {
        if (quake.Epicentre is not { } epicentre || site is not { } place)
            return null;
        return double.Hypot(Sphere.Between(epicentre, place).Km, quake.DepthKm ?? 0);
    }
}
