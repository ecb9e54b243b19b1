using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

internal sealed record ListRecordsOptions : RecordOptions;

[Estimator("list-records", "List what is in record files, with any gaps, clipping or missing samples.")]
[Output("waveforms", ValueKind.Table, "A row for each waveform. Its peak is taken about its mean, with no filter.")]
internal sealed class ListRecordsEstimator : IEstimator<ListRecordsOptions>
{
    public Result Run(ListRecordsOptions options, RunContext context)
    {
        var rows = RecordSet
            .Identify(options.Records, options.Events)
            .Select(entry => (entry.Wave, entry.EventId, Site: RecordSet.SiteOf(entry.Wave)))
            .OrderBy(row => row.Site, StringComparer.Ordinal)
            .ThenBy(row => row.EventId, StringComparer.Ordinal)
            .ThenBy(row => row.Wave.Component, StringComparer.Ordinal)
            .ToList();
        var checks = context.Map(rows, row =>
        {
            var known = row.Wave.Samples.Where(double.IsFinite).DefaultIfEmpty(double.NaN).ToList();
            double mean = known.Average();
            return (
                Peak: known.Max(value => Math.Abs(value - mean)),
                Gaps: RecordSet.Gaps(row.Wave),
                IsClipped: RecordSet.ClipLevels(row.Wave).Length > 0
            );
        });
        foreach (
            var (row, check) in rows.Zip(checks)
                .Where(pair => pair.Second.Gaps > 0 || pair.Second.IsClipped || pair.First.Wave.MissingSamples > 0)
        )
        {
            string?[] faults =
            [
                check.Gaps > 0 ? $"has {Words.Count(check.Gaps, "gap")}" : null,
                check.IsClipped ? "may be clipped" : null,
                row.Wave.MissingSamples > 0 ? $"was cut short by {row.Wave.MissingSamples:N0} samples" : null,
            ];
            context.Warn($"{row.Wave.Source}: {row.Wave.Component} {string.Join(", and ", faults.OfType<string>())}.");
        }

        var table = new Table([
            new Column("site", rows.Select(row => row.Site)),
            new Column("event", rows.Select(row => row.EventId)),
            new Column("component", rows.Select(row => row.Wave.Component)),
            new Column("start", rows.Select(row => row.Wave.Start?.ToString("yyyy-MM-ddTHH:mm:ss.FFFFzzz"))),
            new Column("rate_hz", rows.Select(row => Numeral.Round(1 / row.Wave.Interval, 12))),
            new Column("samples", rows.Select(row => row.Wave.Samples.Length)),
            new Column("peak", checks.Select(check => check.Peak)),
            new Column("unit", rows.Select(row => row.Wave.Unit)),
            new Column("gaps", checks.Select(check => check.Gaps)),
            new Column("clipped", checks.Select(check => check.IsClipped ? "yes" : "no")),
            new Column("missing_samples", rows.Select(row => (double)row.Wave.MissingSamples)),
            new Column("file", rows.Select(row => row.Wave.Source)),
        ]).Placed(rows.Select(row => row.Wave.Position), context.Frame);
        int sites = rows.DistinctBy(row => row.Site).Count(),
            events = rows.DistinctBy(row => row.EventId).Count();
        return new Result
        {
            Tables = { ["waveforms"] = table },
            Summary =
            {
                ["waveforms"] = rows.Count,
                ["sites"] = sites,
                ["events"] = events,
            },
            Notes =
            {
                $"{Words.Count(rows.Count, "waveform")} of {Words.Count(sites, "site")}, in {Words.Count(events, "event")} or stretches of time.",
            },
        };
    }
}
