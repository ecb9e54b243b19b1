using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The note, table and figures that show how the records were cut.</summary>
internal static class WindowReport
{
    private const int TimeDecimals = 4;

    /// <summary>A trace is drawn as about this many runs of samples.</summary>
    private const int DrawnRuns = 600;

    public static void AddTo(Result result, List<RecordWindow> windows, RunContext context)
    {
        var cuts = windows.OfType<CutRecord>().ToList();
        var leftOut = windows.OfType<LeftOutRecord>().ToList();
        int estimated = cuts.Count(cut => !cut.Arrivals.IsPicked);
        result.AddCaveat(
            $"Cut {Words.Count(cuts.Count, "record")}. S arrivals were estimated for {estimated:N0}: "
                + "look at the figures, and give picks where they are off.",
            applies: estimated > 0
        );
        result.Tables["windows"] = Tabulate(cuts);
        result.Summary["records_left_out"] = leftOut.Count;
        if (leftOut.Count > 0)
            result.Tables["left_out"] = Tabulate(leftOut);

        // If not all can be drawn, the doubtful ones are.
        foreach (var window in windows.OrderBy(window => window.Arrivals.Doubt is null).Take(SpectrumFigure.MaxSites))
            result.Figures[$"window_{window.Recording.Site}_{window.Recording.EventId}"] = Draw(window, context);
    }

    /// <summary>The columns of a table of picks.</summary>
    private static Column[] PickColumns(IReadOnlyList<RecordWindow> windows) =>
        [
            new Column("event", windows.Select(window => window.Recording.EventId)),
            new Column("station", windows.Select(window => window.Recording.Site)),
            new Column("p_seconds", windows.Select(window => Math.Round(window.Arrivals.P, TimeDecimals))),
            new Column("s_seconds", windows.Select(window => Math.Round(window.Arrivals.S, TimeDecimals))),
        ];

    private static Table Tabulate(List<LeftOutRecord> leftOut) =>
        new([.. PickColumns(leftOut), new Column("reason", leftOut.Select(record => record.Reason))]);

    private static Table Tabulate(List<CutRecord> cuts) =>
        new([
            .. PickColumns(cuts),
            new Column("picked", cuts.Select(cut => cut.Arrivals.IsPicked ? "yes" : "no")),
            new Column("s_length", cuts.Select(cut => cut.SSeconds)),
            new Column("noise_length", cuts.Select(cut => Math.Round(cut.NoiseSeconds ?? 0, TimeDecimals))),
            new Column("share_above_noise", cuts.Select(cut => ShareAboveNoise(cut.Spectra.SHorizontal))),
            new Column("doubt", cuts.Select(cut => cut.Arrivals.Doubt)),
        ]);

    private static double ShareAboveNoise(double[] spectrum) =>
        (double)spectrum.Count(amplitude => !double.IsNaN(amplitude)) / spectrum.Length;

    private static string Label(RecordWindow window) =>
        window switch
        {
            LeftOutRecord => "S window, left out",
            { Arrivals.IsPicked: true } => "S window, picked",
            { Arrivals.Doubt: not null } => "S window, doubtful",
            _ => "S window, estimated",
        };

    private static Figure Draw(RecordWindow window, RunContext context)
    {
        var recording = window.Recording;
        var horizontal = recording.Horizontals[0];
        var motion = recording.AlignAll(unit: null, context);

        double[] samples = Fourier.Tapered(motion.Series[0], ramp: 0);
        var drawn = Extremes(samples);
        double[] times = [.. drawn.Select(i => i * motion.Interval)];
        double[] values = [.. drawn.Select(i => samples[i])];

        double top = values.Max(value => Math.Abs(value));
        double p = window.Arrivals.P;
        double sStart = window.Arrivals.S;
        double sEnd = sStart + window.SSeconds;
        return new Figure(
            $"{recording.Site}, {recording.EventId}: the windows",
            new FigureAxis("Time (s)"),
            new FigureAxis(horizontal.Unit ?? "Counts"),
            [
                new Series(horizontal.Component, times, values),
                new Series(Label(window), [sStart, sStart, sEnd, sEnd, sStart], [-top, top, top, -top, -top]),
                new Series("P arrival", [p, p], [-top, top], Mark.Dashed),
            ]
        );
    }

    /// <summary>The indices of the highest and lowest sample of each run. Drawn, they look like the whole.</summary>
    private static List<int> Extremes(double[] samples)
    {
        List<int> extremes = [];
        foreach (int[] run in Enumerable.Range(0, samples.Length).Chunk(samples.Length / DrawnRuns + 1))
        {
            int lowest = run.MinBy(i => samples[i]);
            int highest = run.MaxBy(i => samples[i]);
            extremes.Add(Math.Min(lowest, highest));
            extremes.Add(Math.Max(lowest, highest));
        }

        return extremes;
    }
}
