namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>What may speak against an S window whose onsets are clear. The marks are ours.</summary>
internal sealed class WindowCheck(RecordEnergy energy, TravelTimes times)
{
    /// <summary>Later motion may have twice the amplitude of the window's, which is this much energy.</summary>
    private const double MostLaterEnergy = 4;

    /// <summary>The strongest motion starts within this many window lengths of S.</summary>
    private const double MostWindowsToStrongest = 2;

    /// <summary>A wave's direction of motion is judged over this long.</summary>
    private const double DirectionSeconds = 2;

    /// <summary>In words; null if nothing does.</summary>
    public string? Doubt(Arrivals arrivals, double windowSeconds)
    {
        if (IsMostlyVertical(arrivals.S))
            return "the motion there is mostly vertical, as that of a P wave is";
        if (IsOutdoneLater(arrivals.S, windowSeconds))
            return "the motion after the window is over twice as strong";
        if (IsStrongestLongAfter(arrivals.S, windowSeconds))
            return "the record is strongest long after the window";
        if (times.HasDistance)
            return null;

        if (IsOutdoneEarlier(arrivals))
            return "the motion before P is stronger, and no distance tells which earthquake is meant";
        if (new Onsets(energy, times).SAtHighFrequencies(arrivals) is null)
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

    /// <summary>Far away, a weak S through the mantle runs well ahead of the main one through the crust.</summary>
    private bool IsStrongestLongAfter(double s, double windowSeconds)
    {
        double strongest = energy.HighHorizontal.Loudest(energy.Whole with { From = s }, RecordEnergy.ComparedSeconds);
        return strongest > s + MostWindowsToStrongest * Math.Max(windowSeconds, RecordEnergy.ComparedSeconds);
    }

    private bool IsOutdoneEarlier(Arrivals arrivals)
    {
        var starts = new Period(0, arrivals.P - RecordEnergy.ComparedSeconds);
        double start = energy.LowHorizontal.Loudest(starts, RecordEnergy.ComparedSeconds);
        double end = Math.Min(arrivals.P, start + RecordEnergy.ComparedSeconds);
        return energy.LowHorizontal.Mean(start, end) > energy.Strength(arrivals.S);
    }
}
