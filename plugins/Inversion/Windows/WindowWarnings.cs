namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>Names the records that were left out, and those whose spectra need care.</summary>
internal static class WindowWarnings
{
    /// <summary>A whole duration under this many S windows gets a warning. The mark is ours.</summary>
    private const double LeastWholeOverS = 2;

    /// <summary>Beyond this, a window that is sized by magnitude alone gets a warning. The mark is ours.</summary>
    private const double FarKm = 200;

    private const int MostNamed = 5;

    public static void RequireAnyCut(List<RecordWindow> windows)
    {
        if (windows.OfType<CutRecord>().Any())
            return;

        var doubtful = windows.OfType<LeftOutRecord>().Where(record => record.IsForDoubt).ToList();
        BadInputException.ThrowIf(
            doubtful.Count > 0,
            "picks",
            $"No record is left, with {Words.Count(doubtful.Count, "S window")} in doubt: {Doubts(doubtful)}. "
                + "Run with accept-doubtful to see the figures, and then give picks."
        );
        BadInputException.ThrowIf(
            windows.Count > 0,
            "picks",
            $"{windows[0].Recording.Label} ends before its S window does, and so does every other record. "
                + "Check the picks, or give a shorter s-length."
        );
    }

    public static void OfLeftOut(List<LeftOutRecord> leftOut, RunContext context)
    {
        var doubtful = leftOut.Where(record => record.IsForDoubt).ToList();
        if (doubtful.Count > 0)
        {
            context.Warn(
                $"{Words.Count(doubtful.Count, "record")} left out for a doubtful S window: {Doubts(doubtful)}. "
                    + "The table left_out lists all. Look at their figures, and give picks, or accept-doubtful."
            );
        }

        Warn(leftOut.Where(record => !record.IsForDoubt), "left out for ending before the S window does", context);
    }

    public static void OfCuts(List<CutRecord> cuts, WindowOptions options, RunContext context)
    {
        var accepted = cuts.FindAll(cut => cut.Arrivals.Doubt is not null);
        if (accepted.Count > 0)
            context.Warn($"{Words.Count(accepted.Count, "record")} used with a doubtful S window: {Doubts(accepted)}.");

        if (options.MinSnr > 0)
        {
            string reason = $"for having under {ScreenedSpectra.LeastNoiseSeconds} s before the P wave";
            Warn(cuts.Where(cut => cut.NoiseSeconds is null), $"not screened by noise, {reason}", context);
        }

        Warn(
            cuts.Where(cut => cut.WholeSeconds < LeastWholeOverS * cut.SSeconds),
            "ending soon after the S window, so that the whole duration lacks its later waves. Give longer records",
            context
        );

        if (options.SLength is null)
        {
            var unsized = cuts.Where(cut => cut.Recording.Event?.Magnitude is null);
            Warn(unsized, "given an S window of 10 s, for having no magnitude", context);
        }
    }

    /// <summary>S waves draw out with distance, and what a short window misses passes for damping.</summary>
    public static void OfFarRecords(List<CutRecord> cuts, RunContext context) =>
        Warn(
            cuts.Where(cut => cut.Recording.DistanceKm > FarKm),
            $"from beyond {FarKm} km, where the S waves outlast the window and Q comes out too low. "
                + "Give a longer s-length, or nearer records",
            context
        );

    private static string Doubts(IEnumerable<RecordWindow> windows)
    {
        static string Doubt(RecordWindow window) =>
            $"{window.Recording.Name()} (S at {window.Arrivals.S:0.0} s: {window.Arrivals.Doubt})";

        return Words.Some([.. windows.Select(Doubt)], MostNamed);
    }

    private static void Warn(IEnumerable<RecordWindow> windows, string what, RunContext context)
    {
        var names = windows.Select(window => window.Recording.Name()).ToList();
        if (names.Count > 0)
            context.Warn($"{Words.Count(names.Count, "record")} {what}: {Words.Some(names, MostNamed)}.");
    }
}
