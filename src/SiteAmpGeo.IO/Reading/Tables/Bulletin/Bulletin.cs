namespace SiteAmpGeo.IO;

/// <summary>Reads JMA's bulletin of intensities (地震月報 カタログ編, 震度データ) as one flatfile.</summary>
internal static class Bulletin
{
    public const string Address = "https://www.data.jma.go.jp/eqev/data/bulletin/shindo.html";

    /// <summary>So many events or stations are named in a message.</summary>
    public const int MostNamed = 3;

    /// <summary>JMA's guide to the bulletin (利用にあたって) says so of all its data.</summary>
    private const string DatumRemark = "JMA's bulletin is on JGD2000";

    /// <summary>JMA's description of the layout, which users keep with the data.</summary>
    public static bool IsLayout(string name) =>
        Path.GetFileNameWithoutExtension(name).ToLowerInvariant() is "format_j" or "format_e";

    /// <param name="paths">Of the yearly files.</param>
    /// <param name="stations">Their list.</param>
    /// <param name="source">How messages name the whole.</param>
    /// <param name="options">The user's settings.</param>
    public static SourceTable Read(List<string> paths, StationList stations, string source, ReadOptions options)
    {
        var years = WithoutCopies(ReadYears(paths, source, options), options);
        var flatfile = new BulletinTable(years, stations, options.Cancellation);
        if (flatfile.Events.Count == 0)
            throw new BadInputException($"{source} has hypocentres of JMA's bulletin, but no reports of intensity.");

        options.Note("format", $"JMA's bulletin of intensities, with the stations of {stations.Path}");
        TellOfEvents(flatfile.Events, source, options);
        TellOfStations(flatfile, stations, options);

        var table = new SourceTable(flatfile.ToTable(source)) { Remarks = [DatumRemark] };
        return CoordinateColumns.Locate(options.Columns.Apply(table, options), options with { InputCrs = null });
    }

    private static List<BulletinYear> ReadYears(List<string> paths, string source, ReadOptions options)
    {
        List<BulletinYear> years = [];
        foreach (string path in paths)
        {
            years.Add(BulletinYear.Read(path, options));
            Limits.CheckBulletin(source, years.Sum(year => year.Reports.Count));
        }

        return years;
    }

    /// <summary>In order of time. JMA revises origin times, so two editions cannot be matched event by event.</summary>
    private static List<BulletinYear> WithoutCopies(List<BulletinYear> years, ReadOptions options)
    {
        List<BulletinYear> kept = [];
        List<string> copies = [];
        foreach (var year in years.OrderBy(year => year.Start))
        {
            if (kept is not [.., var before] || year.Start > before.End)
                kept.Add(year);
            else if (year.IsCopyOf(before))
                copies.Add(year.Path);
            else
                throw Overlap(before, year);
        }

        if (copies.Count > 0)
        {
            options.Warn(
                $"A year that is given twice is read once. These are copies: {Words.Some(copies, MostNamed)}."
            );
        }
        return kept;
    }

    private static BadInputException Overlap(BulletinYear one, BulletinYear other) =>
        new(
            $"{one.Path} and {other.Path} both hold {other.Start.Year} of JMA's bulletin, and they differ. "
                + "Keep only the later download."
        );

    private static void TellOfEvents(List<BulletinEvent> events, string source, ReadOptions options)
    {
        void Note(string topic, Predicate<BulletinEvent> isMeant)
        {
            if (events.FindAll(isMeant) is [_, ..] meant)
                options.Note(topic, Listed(meant));
        }

        options.Note("events", $"{events.Count:N0}, from {events[0].First.Time.Iso} to {events[^1].First.Time.Iso}");
        Note("given the first of several hypocentres", quake => quake is { HypocentreCount: > 1, Source: not null });
        Note("with no known hypocentre", quake => quake is { Source: null, IsAmbiguous: false });
        Note("with a hypocentre but no Mj", quake => quake.Source is { Mj: null });

        if (events.FindAll(quake => quake.IsAmbiguous) is [_, ..] ambiguous)
        {
            options.Warn(
                $"{source}: reports that JMA lists under several unlike earthquakes at once have no hypocentre "
                    + $"or magnitude: {Listed(ambiguous)}."
            );
        }
    }

    private static void TellOfStations(BulletinTable flatfile, StationList list, ReadOptions options)
    {
        string? Listed(Func<BulletinStation, bool> isMeant)
        {
            string[] ids = [.. flatfile.Stations.Where(isMeant).Select(station => station.Id)];
            return ids.Length == 0 ? null : Counted(flatfile.CountReports(isMeant), "station", ids);
        }

        options.Note("stations", $"{flatfile.Stations.DistinctBy(station => station.Id).Count():N0}");
        if (Listed(station => station is { Place: not null, IsInPeriod: false }) is { } outOfPeriod)
            options.Note("outside their listed period", outOfPeriod);
        if (Listed(station => station is { Place: null, IsInPeriod: true }) is { } areas)
            options.Note("listed with no place", areas);
        if (Listed(station => station is { Place: null, IsInPeriod: false }) is { } unlisted)
        {
            options.Warn(
                $"{list.Path} has no place for {unlisted}, so their coordinates are empty. "
                    + $"Download the latest code_p.zip from {Address}"
            );
        }
    }

    private static string Listed(List<BulletinEvent> events) =>
        Counted(events.Sum(quake => quake.ReportCount), "event", [.. events.Select(quake => quake.Id)]);

    private static string Counted(int reports, string noun, string[] names) =>
        $"{Words.Count(reports, "report")} of {Words.Count(names.Length, noun)} ({Words.Some(names, MostNamed)})";
}
