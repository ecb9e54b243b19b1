namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The table of stations, and how far their pseudo amplifications miss.</summary>
internal static class StationReport
{
    public static void AddTo(Result result, RecordTable records, List<Separation> solved, RunContext context)
    {
        context.BeginStage("leaving out each station");
        var sPseudo = PseudoHsafCheck.Of("s_pseudo", solved, TimeWindow.SWaves, vacfWindow: TimeWindow.SWaves);
        var sAlone = PseudoHsafCheck.Of("s_ehvr_alone", solved, TimeWindow.SWaves, vacfWindow: null);
        var wPseudo = PseudoHsafCheck.Of("w_pseudo", solved, TimeWindow.Whole, vacfWindow: TimeWindow.Whole);
        var wBySVacf = PseudoHsafCheck.Of(
            "w_pseudo_by_s_vacf",
            solved,
            TimeWindow.Whole,
            vacfWindow: TimeWindow.SWaves
        );
        var wAlone = PseudoHsafCheck.Of("w_ehvr_alone", solved, TimeWindow.Whole, vacfWindow: null);
        var known = Array.FindAll([sPseudo, sAlone, wPseudo, wBySVacf, wAlone], check => check.IsKnown);

        result.Tables["stations"] = Tabulate(records, known).Placed(records.Positions, context.Frame);
        foreach (var check in known)
            result.Summary[$"rms_{check.Name}"] = check.OverallMiss;

        if (sPseudo.IsKnown)
            result.Notes.Add(Compare(TimeWindow.SWaves, sPseudo, sAlone));
        if (wPseudo.IsKnown)
            result.Notes.Add(Compare(TimeWindow.Whole, wPseudo, wAlone));
    }

    private static Table Tabulate(RecordTable records, PseudoHsafCheck[] checks)
    {
        var recordCounts = new int[records.Stations.Length];
        foreach (var record in records.Records)
            recordCounts[record.Station]++;

        return new Table([
            new Column("station", records.Stations),
            new Column("records", recordCounts),
            .. checks.Select(check => new Column($"rms_{check.Name}", check.Misses)),
        ]);
    }

    private static string Compare(TimeWindow window, PseudoHsafCheck pseudo, PseudoHsafCheck alone) =>
        $"For the {window.Name}, H/V times the other stations' VACF misses a station's HSAF "
        + $"by {pseudo.OverallMiss:0.000} in log10; H/V alone misses by {alone.OverallMiss:0.000}.";
}
