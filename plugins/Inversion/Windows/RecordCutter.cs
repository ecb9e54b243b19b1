using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>Finds each record's arrivals, and takes the spectra of its S waves and of its whole duration.</summary>
internal sealed class RecordCutter
{
    private const string AccelerationUnit = "cm/s2";

    private readonly WindowOptions options;
    private readonly SpectralSmoother smoother;
    private readonly PickTable? picks;

    private RecordCutter(WindowOptions options)
    {
        this.options = options;
        smoother = new SpectralSmoother(options.Smoothing, options.Bandwidth, options.Frequencies.Values);
        picks = options.Picks is { } table ? new PickTable(table) : null;
    }

    /// <summary>Each recording as a <see cref="CutRecord"/>, or else left out with a warning.</summary>
    public static List<RecordWindow> CutAll(WindowOptions options, bool needVertical, RunContext context)
    {
        var recordings = options.Group(context).Whole(needVertical, context);
        var cutter = new RecordCutter(options);
        string? unit = CommonUnit(recordings);
        context.BeginStage("cutting the records");
        List<RecordWindow> windows =
        [
            .. context.Map(recordings, recording => cutter.Cut(recording, recording.AlignAll(unit, context))),
        ];

        cutter.picks?.WarnOfUnused(windows, context);
        WindowWarnings.RequireAnyCut(windows);
        WindowWarnings.OfLeftOut([.. windows.OfType<LeftOutRecord>()], context);
        WindowWarnings.OfCuts([.. windows.OfType<CutRecord>()], options, context);
        return windows;
    }

    /// <summary>The paper gives 5 to 15 s, by magnitude. Where the steps lie is our choice.</summary>
    private static double SWindowSeconds(double? magnitude) =>
        magnitude switch
        {
            <= 6 => 5,
            > 7 => 15,
            _ => 10,
        };

    private RecordWindow Cut(Recording recording, Aligned motion)
    {
        double sSeconds = options.SLength ?? SWindowSeconds(recording.Event?.Magnitude);
        var arrivals = FindArrivals(recording, motion, sSeconds);
        if (arrivals.Doubt is not null && !options.AcceptDoubtful)
            return new LeftOutRecord(recording, arrivals, sSeconds, IsForDoubt: true);
        if (arrivals.S + sSeconds > motion.Seconds())
            return new LeftOutRecord(recording, arrivals, sSeconds, IsForDoubt: false);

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

    private Arrivals FindArrivals(Recording recording, Aligned motion, double sSeconds)
    {
        var energy = new RecordEnergy(motion);
        var times = new TravelTimes(recording, motion);
        var finder = new ArrivalFinder(energy, times);

        var (pickedP, pickedS) = picks?.Of(recording, motion) ?? (null, null);
        if (pickedS is { } s)
            return new Arrivals(pickedP ?? finder.FindP(s), s) { IsPicked = true };

        var found = pickedP is { } p ? finder.FindS(p) : finder.Find();
        return found with { Doubt = found.Doubt ?? new WindowCheck(energy, times).Doubt(found, sSeconds) };
    }

    private static string? CommonUnit(List<Recording> recordings)
    {
        var units = recordings.ConvertAll(recording => recording.Components[0].Unit);
        bool hasAcceleration = units.Any(unit => Units.Factor(unit, AccelerationUnit) is not null);
        return hasAcceleration ? AccelerationUnit : units[0];
    }
}
