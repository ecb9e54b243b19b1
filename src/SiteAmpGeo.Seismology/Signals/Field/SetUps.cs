namespace SiteAmpGeo.Seismology;

/// <summary>Tells apart what shares a station's code: instruments side by side, and one that was moved.</summary>
internal static class SetUps
{
    /// <summary>Our mark: places in headers that are further apart are not one site.</summary>
    private const double SamePlaceKm = 0.1;

    /// <summary>
    /// A seismometer and an accelerometer, or two networks' stations, each become a site: STA-HH, STA-HN.
    /// </summary>
    public static List<Trace> WithInstrumentsApart(List<Trace> traces, RunContext context)
    {
        var byNetwork = Apart(traces, wave => wave.Network, context);
        return Apart(
            byNetwork,
            wave => wave.Channel is [_, 'H' or 'N' or 'L' or 'P', _] ? wave.Channel[..2] : null,
            context
        );
    }

    /// <summary>
    /// In a survey, one instrument writes its own code at every point. Each stretch of its microtremor is a site,
    /// unless the user says that they are at one place.
    /// </summary>
    public static List<Take> Split(List<Take> takes, Func<Take, bool> isListed, RunContext context)
    {
        List<Take> split = [];
        foreach (var ofSite in takes.GroupBy(take => take.Site))
        {
            var setUps = ByTime(ofSite);
            bool isOneSite = ofSite.All(take => take.Event is not null || take.Traces[0].IsAssigned);
            if (setUps.Count == 1 || isOneSite)
            {
                split.AddRange(ofSite);
                continue;
            }

            string found = $"{ofSite.Key} was recorded at {setUps.Count} separate times";
            const string Cure = "To say which site each file is of, give sites with the columns site and file.";
            if (isListed(ofSite.First()))
            {
                context.Warn($"{found}, which are pooled, since sites lists it as one place. {Cure}");
                split.AddRange(ofSite);
                continue;
            }

            var names = NamesOf(setUps, takes);
            context.Warn($"{found}, and may have been moved, so each is a site: {Words.Some(names)}. {Cure}");
            foreach (var (setUp, name) in setUps.Zip(names))
                split.AddRange(setUp.Select(take => take.With(wave => Renamed(wave, name))));
        }

        return split;
    }

    public static void WarnOfMoves(List<Take> takes, RunContext context)
    {
        var moved = takes
            .GroupBy(take => take.Site)
            .Where(ofSite =>
            {
                var places = ofSite.Select(take => take.Position).OfType<GeoPoint>().ToList();
                return places.Any(place => Sphere.Between(places[0], place).Km > SamePlaceKm);
            });
        context.WarnOf(
            moved.Select(ofSite => ofSite.Key),
            "The headers put one station at places over 100 m apart, but its records are taken as one site's. "
                + "If it was moved, give sites with the columns site and file"
        );
    }

    private static List<Trace> Apart(List<Trace> traces, Func<Waveform, string?> codeOf, RunContext context)
    {
        var shared = traces
            .Where(trace => codeOf(trace.Wave) is not null)
            .GroupBy(trace => (trace.Site, trace.Wave.Component))
            .Where(ofComponent => RunTogether([.. ofComponent], codeOf))
            .Select(ofComponent => ofComponent.Key.Site)
            .ToHashSet();

        List<Trace> apart = [];
        HashSet<string> names = [];
        foreach (var trace in traces)
        {
            if (!shared.Contains(trace.Site) || codeOf(trace.Wave) is not { } code)
            {
                apart.Add(trace);
                continue;
            }

            string sensor = trace.Wave.Sensor is null ? code : $"{trace.Wave.Sensor}-{code}";
            apart.Add(trace with { Wave = trace.Wave with { Sensor = sensor } });
            names.Add(apart[^1].Site);
        }

        context.WarnOf(
            names.Order(StringComparer.Ordinal),
            "Several instruments share a station's code, so each is a site"
        );
        return apart;
    }

    private static bool RunTogether(List<Trace> traces, Func<Waveform, string?> codeOf)
    {
        var byTime = traces.OrderBy(trace => trace.Wave.Start).ToList();
        return byTime
            .Zip(byTime.Skip(1))
            .Any(pair =>
                codeOf(pair.First.Wave) != codeOf(pair.Second.Wave) && pair.Second.Wave.Start < pair.First.End
            );
    }

    /// <summary>A break of over a minute starts another set-up.</summary>
    private static List<List<Take>> ByTime(IEnumerable<Take> takes)
    {
        List<List<Take>> setUps = [];
        DateTimeOffset? end = null;
        foreach (var take in takes.OrderBy(take => take.Period?.Start))
        {
            if (!((take.Period?.Start - end)?.TotalSeconds <= Joining.LongestGapSeconds))
                setUps.Add([]);
            setUps[^1].Add(take);
            end = take.Period?.End;
        }

        return setUps;
    }

    /// <summary>Those of their files, if each has one of its own. Otherwise the station and the time.</summary>
    private static List<string> NamesOf(List<List<Take>> setUps, List<Take> all)
    {
        var stems = setUps.ConvertAll(StemOf);
        var taken = all.Select(take => take.Site)
            .Where(site => site != setUps[0][0].Site)
            .Select(Words.Key)
            .ToHashSet();
        if (stems.TrueForAll(stem => stem is not null && taken.Add(Words.Key(stem))))
            return [.. stems.OfType<string>()];

        return setUps.ConvertAll(setUp => $"{setUp[0].Site}-{RecordGrouper.NameOf(setUp[0].Period?.Start)}");
    }

    /// <summary>Null if its files differ by more than their extensions.</summary>
    private static string? StemOf(List<Take> setUp)
    {
        var sources = setUp.SelectMany(take => take.Traces).Select(trace => trace.Wave.Source);
        return sources.Select(SourcePath.Of).Select(Path.GetFileNameWithoutExtension).Distinct().ToList() is [var stem]
            ? stem
            : null;
    }

    private static Waveform Renamed(Waveform wave, string name) =>
        wave with
        {
            Station = name,
            Sensor = null,
            IsNamedByFile = true,
        };
}
