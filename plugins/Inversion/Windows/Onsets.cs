namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>Where a record's energy steps up as at a P wave or an S wave. The marks are ours.</summary>
internal sealed class Onsets(RecordEnergy energy, TravelTimes times)
{
    /// <summary>At an onset the amplitude doubles, so the energy grows this many times.</summary>
    public const double LeastRise = 4;

    // The rise of P is the energy of a short time after it, over that of a longer time before.
    private const double BeforePSeconds = 3;
    private const double AfterPSeconds = 1;
    private const double StepSeconds = 0.5;

    /// <summary>An S wave takes up to this long to grow.</summary>
    private const double GrowthSeconds = 2;

    /// <summary>The stretch in which S is sought ends this long after its loudest second starts.</summary>
    private const double PastLoudestSeconds = 1.5;

    // Two estimates of S agree within a second, or within a tenth of the time from P to S.
    private const double AgreementSeconds = 1;
    private const double AgreementShare = 0.1;

    /// <summary>Every time that could be a P arrival, of this earthquake or another, in order.</summary>
    public List<double> AllP()
    {
        SortedSet<double> onsets = [];
        for (double time = StepSeconds; time < energy.Whole.To - AfterPSeconds; time += StepSeconds)
        {
            var stretch = new Period(time - BeforePSeconds, time + AfterPSeconds);
            var near = new Period(time - AfterPSeconds, time + AfterPSeconds);
            if (PRise(time) >= LeastRise && energy.HighVertical.Onset(stretch, near) is { } onset)
                onsets.Add(onset);
        }

        return [.. onsets];
    }

    public double PRise(double p) =>
        energy.HighVertical.Mean(p, p + AfterPSeconds) / energy.HighVertical.Mean(p - BeforePSeconds, p);

    /// <summary>The energy that follows S, over that of the later half of the time from P to S.</summary>
    public double SRise(Arrivals arrivals)
    {
        var (p, s) = arrivals;
        double seconds = Math.Clamp((s - p) / 2, GrowthSeconds, RecordEnergy.ComparedSeconds);
        return energy.LowHorizontal.Mean(s, s + seconds) / energy.LowHorizontal.Mean((p + s) / 2, s);
    }

    /// <summary>The S onset that follows P as the distance allows, and within some bounds; null if none.</summary>
    public double? SAfter(double p, Period bounds, BandEnergy band) =>
        SWithin(times.Lag.After(p).Within(bounds), p, band);

    /// <summary>The S onset within a period, whatever its lag behind P; null if none.</summary>
    public double? SWithin(Period bounds, double p, BandEnergy band)
    {
        var allowed = bounds.Within(new Period(p, energy.Whole.To));
        if (allowed.IsEmpty)
            return null;

        // The stretch to split starts in the coda of P, and ends with the loudest part that can be S.
        double loudest = band.Loudest(allowed with { To = allowed.To + GrowthSeconds }, seconds: 1);
        var stretch = new Period((p + allowed.From) / 2, loudest + PastLoudestSeconds);
        if (band.Onset(stretch, allowed) is not { } onset)
            return null;

        // With no distance, that may be the P wave of a record that began with something smaller.
        return times.HasDistance ? onset : LastStepUp(onset, stretch.To, allowed.To, band);
    }

    /// <summary>The same S as the high frequencies show it; null if they put it elsewhere.</summary>
    public double? SAtHighFrequencies(Arrivals arrivals)
    {
        var (p, s) = arrivals;
        double tolerance = Math.Max(AgreementSeconds, AgreementShare * (s - p));
        if (SAfter(p, Period.Always, energy.HighHorizontal) is not { } high)
            return null;
        return Math.Abs(high - s) <= tolerance ? high : null;
    }

    /// <summary>Moves on from onset to onset while the energy rises at each.</summary>
    private static double LastStepUp(double onset, double end, double latest, BandEnergy band)
    {
        while (
            band.Onset(new Period(onset, end), new Period(onset + GrowthSeconds, latest)) is { } later
            && band.Mean(later, end) >= LeastRise * band.Mean(onset, later)
        )
        {
            onset = later;
        }

        return onset;
    }
}
