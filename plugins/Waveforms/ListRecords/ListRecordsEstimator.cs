namespace SiteAmpGeo.Plugins.Waveforms;

[Estimator(
    "list-records",
    "List what is in record files, with any gaps, clipping or missing samples.",
    Title = "List records",
    Task = EstimatorTask.Waveforms
)]
[Output("waveforms", ValueKind.Table, "A row for each waveform. Its peak is taken about its mean, with no filter.")]
internal sealed class ListRecordsEstimator : IEstimator<ListRecordsOptions>
{
    public Result Run(ListRecordsOptions options, RunContext context)
    {
        var recordings = options.SitesAndEvents.List(options.Records, context);
        var rows = context
            .Map(recordings, recording =>
                recording.Components.Select(wave => new ListedWaveform(wave, recording)).ToList()
            )
            .SelectMany(ofRecording => ofRecording)
            .OrderBy(row => row.Site, StringComparer.Ordinal)
            .ThenBy(row => row.EventId, StringComparer.Ordinal)
            .ThenBy(row => row.Wave.Component, StringComparer.Ordinal)
            .ToList();
        foreach (var row in rows)
            WarnOfFaults(row, context);

        int siteCount = rows.DistinctBy(row => row.Site).Count();
        int eventCount = rows.DistinctBy(row => row.EventId).Count();
        string note =
            $"{Words.Count(rows.Count, "waveform")} of {Words.Count(siteCount, "site")}, "
            + $"in {Words.Count(eventCount, "event")} or {(eventCount == 1 ? "stretch" : "stretches")} of time.";
        return new Result
        {
            Tables = { ["waveforms"] = WaveformTable(rows, context.Frame) },
            Summary =
            {
                ["waveforms"] = rows.Count,
                ["sites"] = siteCount,
                ["events"] = eventCount,
            },
            Notes = { note },
            Headline = note,
        };
    }

    private static void WarnOfFaults(ListedWaveform row, RunContext context)
    {
        var faults = row.Faults();
        if (faults.Count > 0)
            context.Warn($"{row.Wave.Source}: {row.Wave.Component} {string.Join(", and ", faults)}.");
    }

    private static Table WaveformTable(List<ListedWaveform> rows, Frame frame)
    {
        // Enough for any rate, and few enough to hide the rounding of 1 / interval.
        const int RateDigits = 12;

        var table = new Table([
            new Column("site", rows.Select(row => row.Site)),
            new Column("event", rows.Select(row => row.EventId)),
            new Column("component", rows.Select(row => row.Wave.Component)),
            new Column("start", rows.Select(row => row.Wave.Start?.ToString("yyyy-MM-ddTHH:mm:ss.FFFFzzz"))),
            new Column("rate_hz", rows.Select(row => Numeral.Round(1 / row.Wave.Interval, RateDigits))),
            new Column("samples", rows.Select(row => row.Wave.Samples.Length)),
            new Column("peak", rows.Select(row => row.Peak)),
            new Column("unit", rows.Select(row => row.Wave.Unit)),
            new Column("gaps", rows.Select(row => row.Gaps)),
            new Column("clipped", rows.Select(row => row.IsClipped ? "yes" : "no")),
            new Column("missing_samples", rows.Select(row => (double)row.Wave.MissingSamples)),
            new Column("file", rows.Select(row => row.Wave.Source)),
            new Column("channel", rows.Select(row => row.Wave.Channel)),
        ]);
        return table.Placed(rows.Select(row => row.Position), frame);
    }
}
