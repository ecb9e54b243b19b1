namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>What may speak against an S window whose onsets are clear. The marks are ours.</summary>
internal sealed class WindowCheck(RecordEnergy energy, TravelTimes times)
{
    /// <summary>Later motion may have twice the amplitude of the window's, which is this much energy.</summary>
    private const double MostLaterEnergy = 4;

    /// <summary>A wave's direction of motion is judged over this long.</summary>
    private const double DirectionSeconds = 2;

    // Two estimates of S agree within a second, or within a tenth of the time from P to S.
    private const double AgreementSeconds = 1;
    private const double AgreementShare = 0.1;

    /// <summary>In words; null if nothing does.</summary>
    public string? Doubt(Arrivals arrivals, double windowSeconds)
    {
        if (IsMostlyVertical(arrivals.S))
            return "the motion there is mostly vertical, as that of a P wave is";
        if (IsOutdoneLater(arrivals.S, windowSeconds))
            return "the motion after the window is over twice as strong";
        if (times.HasDistance)
            return null;

        if (IsOutdoneEarlier(arrivals))
            return "the motion before P is stronger, and no distance tells which earthquake is meant";
        if (!BandsAgree(arrivals))
            return "low and high frequencies put S at different times, and no distance tells which is right";
        return null;
    }

    private bool IsMostlyVertical(double s) =>
        energy.LowVertical?.Mean(s, s + DirectionSeconds) > energy.LowHorizontal.Mean(s, s + DirectionSeconds);

    /// <summary>At high frequencies, since a basin's late surface waves may rightly outdo S at low ones.</summary>
    private bool IsOutdoneLater(double s, double windowSeconds)
    {
        double Peak(double lastStart) =>
            energy.HighHorizontal.Peak(new Period(s, lastStart), RecordEnergy.ComparedSeconds);

        return Peak(energy.Whole.To) > MostLaterEnergy * Peak(s + windowSeconds - RecordEnergy.ComparedSeconds);
    }

    private bool IsOutdoneEarlier(Arrivals arrivals)
    {
        var starts = new Period(0, arrivals.P - RecordEnergy.ComparedSeconds);
        double start = energy.LowHorizontal.Loudest(starts, RecordEnergy.ComparedSeconds);
        double end = Math.Min(arrivals.P, start + RecordEnergy.ComparedSeconds);
        return energy.LowHorizontal.Mean(start, end) > energy.Strength(arrivals.S);
    }

    private bool BandsAgree(Arrivals arrivals)
    {
        var (p, s) = arrivals;
        double tolerance = Math.Max(AgreementSeconds, AgreementShare * (s - p));
        double? other = new Onsets(energy, times).SAfter(p, Period.Always, energy.HighHorizontal);
        return other is { } high && Math.Abs(high - s) <= tolerance;
    }
}
