using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The note, table and figures that show how the records were cut.</summary>
internal static class WindowReport
{
    private const int TimeDecimals = 4;

    /// <summary>A trace is drawn as about this many runs of samples.</summary>
    private const int DrawnRuns = 600;

    public static void AddTo(Result result, List<CutRecord> cuts, RunContext context)
    {
        int estimated = cuts.Count(cut => !cut.Arrivals.IsPicked);
        result.Notes.Add(
            $"Cut {Words.Count(cuts.Count, "record")}. S arrivals were estimated for {estimated:N0}: "
                + "look at the figures, and give picks where they are off."
        );
        result.Tables["windows"] = Tabulate(cuts);
        foreach (var cut in cuts.Take(SpectrumFigure.MaxSites))
            result.Figures[$"window_{cut.Recording.Site}_{cut.Recording.EventId}"] = Draw(cut, context);
    }

    private static Table Tabulate(List<CutRecord> cuts) =>
        new([
            new Column("event", cuts.Select(cut => cut.Recording.EventId)),
            new Column("station", cuts.Select(cut => cut.Recording.Site)),
            new Column("p_seconds", cuts.Select(cut => Math.Round(cut.Arrivals.P, TimeDecimals))),
            new Column("s_seconds", cuts.Select(cut => Math.Round(cut.Arrivals.S, TimeDecimals))),
            new Column("picked", cuts.Select(cut => cut.Arrivals.IsPicked ? "yes" : "no")),
            new Column("s_length", cuts.Select(cut => cut.SSeconds)),
            new Column("noise_length", cuts.Select(cut => Math.Round(cut.NoiseSeconds ?? 0, TimeDecimals))),
            new Column("share_above_noise", cuts.Select(cut => ShareAboveNoise(cut.Spectra.SHorizontal))),
        ]);

    private static double ShareAboveNoise(double[] spectrum) =>
        (double)spectrum.Count(amplitude => !double.IsNaN(amplitude)) / spectrum.Length;

    private static Figure Draw(CutRecord cut, RunContext context)
    {
        var recording = cut.Recording;
        var horizontal = recording.Horizontals[0];
        var motion = recording.AlignAll(unit: null, context);

        double[] samples = Fourier.Tapered(motion.Series[0], ramp: 0);
        var drawn = Extremes(samples);
        double[] times = [.. drawn.Select(i => i * motion.Interval)];
        double[] values = [.. drawn.Select(i => samples[i])];

        double top = values.Max(value => Math.Abs(value));
        double p = cut.Arrivals.P;
        double sStart = cut.Arrivals.S;
        double sEnd = sStart + cut.SSeconds;
        string sLabel = cut.Arrivals.IsPicked ? "S window, picked" : "S window, estimated";
        return new Figure(
            $"{recording.Site}, {recording.EventId}: the windows",
            new FigureAxis("Time (s)"),
            new FigureAxis(horizontal.Unit ?? "Counts"),
            [
                new Series(horizontal.Component, times, values),
                new Series(sLabel, [sStart, sStart, sEnd, sEnd, sStart], [-top, top, top, -top, -top]),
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
