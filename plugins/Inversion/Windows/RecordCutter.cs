using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>Finds each record's arrivals, and takes the spectra of its S waves and of its whole duration.</summary>
internal sealed class RecordCutter
{
    private const string AccelerationUnit = "cm/s2";

    /// <summary>A whole duration under this many S windows gets a warning. The mark is ours.</summary>
    private const double LeastWholeOverS = 2;

    private readonly WindowOptions options;
    private readonly SpectralSmoother smoother;
    private readonly PickTable? picks;

    private RecordCutter(WindowOptions options)
    {
        this.options = options;
        smoother = new SpectralSmoother(options.Smoothing, options.Bandwidth, options.Frequencies.Values);
        picks = options.Picks is { } table ? new PickTable(table) : null;
    }

    /// <summary>Cuts every recording that can be cut, and warns of the rest.</summary>
    public static List<CutRecord> CutAll(WindowOptions options, bool needVertical, RunContext context)
    {
        var recordings = options.Group(context).Whole(needVertical, context);
        var cutter = new RecordCutter(options);
        string? unit = CommonUnit(recordings);
        var attempts = context.Map(recordings, recording => cutter.Cut(recording, recording.AlignAll(unit, context)));

        var cuts = attempts.OfType<CutRecord>().ToList();
        BadInputException.ThrowIf(
            cuts.Count == 0,
            "picks",
            $"{recordings[0].Label} ends before its S window does, and so does every other record. "
                + "Check the picks, or give a shorter s-length."
        );

        var tooShort = recordings.Where((_, i) => attempts[i] is null);
        Warn(tooShort, "left out for ending before the S window does", context);
        cutter.WarnOfDoubts(recordings, cuts, context);
        return cuts;
    }

    /// <summary>The paper gives 5 to 15 s, by magnitude. Where the steps lie is our choice.</summary>
    private static double SWindowSeconds(double? magnitude) =>
        magnitude switch
        {
            <= 6 => 5,
            > 7 => 15,
            _ => 10,
        };

    /// <summary>Null if the record ends before its S window does.</summary>
    private CutRecord? Cut(Recording recording, Aligned motion)
    {
        var arrivals = FindArrivals(recording, motion);
        double sSeconds = options.SLength ?? SWindowSeconds(recording.Event?.Magnitude);
        if (arrivals.S + sSeconds > motion.Seconds())
            return null;

        double wholeSeconds = motion.Seconds() - arrivals.S;
        var screened = new ScreenedSpectra(motion, arrivals.P, smoother, options.MinSnr);
        var spectra = new ByKind<double[]>(
            SHorizontal: screened.Horizontal(arrivals.S, sSeconds),
            SVertical: screened.Vertical(arrivals.S, sSeconds),
            WholeHorizontal: screened.Horizontal(arrivals.S, wholeSeconds),
            WholeVertical: screened.Vertical(arrivals.S, wholeSeconds)
        );
        return new CutRecord(recording, arrivals, sSeconds, wholeSeconds, screened.NoiseSeconds, spectra);
    }

    private Arrivals FindArrivals(Recording recording, Aligned motion)
    {
        double? distanceKm = double.IsNaN(recording.DistanceKm) ? null : recording.DistanceKm;
        var found = new ArrivalFinder(motion).Find(distanceKm, picks?.S(recording, motion));
        if (picks?.P(recording, motion) is not { } pickedP)
            return found with { P = Math.Min(found.P, found.S) };

        picks.RequirePBeforeS(recording, found with { P = pickedP });
        return found with { P = pickedP };
    }

    private static string? CommonUnit(List<Recording> recordings)
    {
        var units = recordings.ConvertAll(recording => recording.Components[0].Unit);
        bool hasAcceleration = units.Any(unit => Units.Factor(unit, AccelerationUnit) is not null);
        return hasAcceleration ? AccelerationUnit : units[0];
    }

    private void WarnOfDoubts(List<Recording> recordings, List<CutRecord> cuts, RunContext context)
    {
        if (options.MinSnr > 0)
        {
            var unscreened = cuts.Where(cut => cut.NoiseSeconds is null).Select(cut => cut.Recording);
            string reason = $"for having under {ScreenedSpectra.LeastNoiseSeconds} s before the P wave";
            Warn(unscreened, $"not screened by noise, {reason}", context);
        }

        var late = cuts.Where(cut => cut.Arrivals.Strongest > cut.Arrivals.S + 2 * cut.SSeconds);
        Warn(
            late.Select(cut => cut.Recording),
            "strongest long after the estimated S window. Check their figures",
            context
        );

        var brief = cuts.Where(cut => cut.WholeSeconds < LeastWholeOverS * cut.SSeconds);
        Warn(
            brief.Select(cut => cut.Recording),
            "ending soon after the S window, so that the whole duration lacks its later waves. Give longer records",
            context
        );

        if (options.SLength is null)
        {
            var unsized = recordings.Where(recording => recording.Event?.Magnitude is null);
            Warn(unsized, "given an S window of 10 s, for having no magnitude", context);
        }

        picks?.WarnOfUnused(cuts.Count(cut => cut.Arrivals.IsPicked), context);
    }

    private static void Warn(IEnumerable<Recording> recordings, string what, RunContext context)
    {
        var names = recordings.Select(recording => recording.Name()).ToList();
        if (names.Count > 0)
            context.Warn($"{Words.Count(names.Count, "record")} {what}: {Words.Some(names, 5)}.");
    }
}
