namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// Estimates arrivals. Every onset on the vertical is tried as P, with the S that follows it on the horizontals. Of the
/// clear pairs that the travel times allow, the one with the strongest S waves is the earthquake. The marks are ours.
/// </summary>
internal sealed class ArrivalFinder
{
    /// <summary>S must bring this many times the energy of the coda of P.</summary>
    private const double LeastSRise = 2;

    /// <summary>With no distance to tie S to it, P must be this sharp. A coda's own swells are less so.</summary>
    private const double LeastLonePRise = 16;

    /// <summary>Amplitudes 30 times those before, on the vertical, are no S after its P but a P after noise.</summary>
    private const double MostVerticalRiseAtS = 900;

    /// <summary>Pairs whose S waves have this share of the strongest one's energy count as its equals.</summary>
    private const double EqualShare = 0.5;

    /// <summary>A rise beyond this says no more for an onset. The end of padding or of a taper has any.</summary>
    private const double SureRise = 100;

    /// <summary>Onsets within this time are steps of one arrival.</summary>
    private const double OneArrivalSeconds = 2;

    private readonly RecordEnergy energy;
    private readonly TravelTimes times;
    private readonly Onsets onsets;
    private readonly List<double> pOnsets;

    public ArrivalFinder(RecordEnergy energy, TravelTimes times)
    {
        this.energy = energy;
        this.times = times;
        onsets = new Onsets(energy, times);
        pOnsets = onsets.AllP();
    }

    public Arrivals Find() => BestPair(times.P, times.S) ?? SWithoutP() ?? PairOffTheClock() ?? Guess(times.S);

    /// <summary>For a picked P, which overrules the clock.</summary>
    public Arrivals FindS(double p)
    {
        if (Pair(p, Period.Always) is { } pair && HasClearS(pair))
            return Sharpened(pair);

        var guess = Guess(times.Lag.After(p));
        return new Arrivals(p, Math.Max(p, guess.S)) { Doubt = "no clear S onset follows the picked P" };
    }

    /// <summary>Where no P shows before S, the travel time gives it, or else all before S is noise.</summary>
    public double FindP(double s)
    {
        var before = pOnsets.FindAll(p => p < s);
        var fitting = before.FindAll(p => times.Lag.Holds(s - p));
        if (fitting.Count > 0)
            return Likeliest(fitting);
        if (times.ExpectedP is { } expected && times.S.Holds(s))
            return Math.Clamp(expected, 0, s);
        return before.Count > 0 ? Likeliest(before) : s;
    }

    private Arrivals? BestPair(Period pBounds, Period sBounds)
    {
        double leastRise = times.HasDistance ? Onsets.LeastRise : LeastLonePRise;
        var allowed = pOnsets.Where(p => pBounds.Holds(p) && onsets.PRise(p) >= leastRise);
        var pairs = allowed.Select(p => Pair(p, sBounds)).OfType<Arrivals>().Where(HasClearS).ToList();
        if (pairs.Count == 0)
            return null;

        double strongest = pairs.Max(pair => energy.Strength(pair.S));
        var equals = pairs.FindAll(pair => energy.Strength(pair.S) >= EqualShare * strongest);
        double likeliest = Likeliest(equals.ConvertAll(pair => pair.P));
        return Sharpened(equals.First(pair => pair.P == likeliest));
    }

    /// <summary>An onset can only be seen late, so the earlier of two bands that agree is the nearer.</summary>
    private Arrivals Sharpened(Arrivals arrivals) =>
        onsets.SAtHighFrequencies(arrivals) is { } high && high < arrivals.S ? arrivals with { S = high } : arrivals;

    /// <summary>An exact origin time stands in for a P that is lost in noise, or precedes the record.</summary>
    private Arrivals? SWithoutP()
    {
        if (times.ExpectedP is not { } expected)
            return null;

        double p = Math.Max(0, expected);
        if (onsets.SWithin(times.Lag.After(expected).Within(times.S), p, energy.LowHorizontal) is not { } s)
            return null;

        var arrivals = new Arrivals(p, s);
        bool isClear = HasClearS(arrivals) && onsets.SRise(arrivals) >= Onsets.LeastRise;
        return isClear ? arrivals : null;
    }

    private Arrivals? PairOffTheClock()
    {
        if (BestPair(Period.Always, Period.Always) is not { } pair)
            return null;

        string bounds = $"{times.S.From:0} to {times.S.To:0} s";
        return pair with { Doubt = $"the origin time puts S at {bounds}, so the clock or the earthquake is wrong" };
    }

    /// <summary>The best onset on the horizontals, within some bounds if it can be.</summary>
    private Arrivals Guess(Period sBounds)
    {
        double? Within(Period bounds) => onsets.SWithin(bounds, p: 0, energy.LowHorizontal);

        double s = Within(sBounds) ?? Within(energy.Whole) ?? 0;
        return new Arrivals(FindP(s), s) { Doubt = "no clear P onset is followed by a clear S onset" };
    }

    private Arrivals? Pair(double p, Period sBounds) =>
        onsets.SAfter(p, sBounds, energy.LowHorizontal) is { } s ? new Arrivals(p, s) : null;

    private bool HasClearS(Arrivals arrivals)
    {
        var (p, s) = arrivals;
        double verticalOfP = energy.HighVertical.Peak(new Period(p, s - 1), seconds: 1);
        double verticalOfS = energy.HighVertical.Mean(s, s + 1);
        return onsets.SRise(arrivals) >= LeastSRise && verticalOfS <= MostVerticalRiseAtS * verticalOfP;
    }

    /// <summary>The sharpest onset. Of several that are sure, the sharpest step of the last arrival.</summary>
    private double Likeliest(List<double> candidates)
    {
        double last = candidates.MaxBy(p => (Math.Min(onsets.PRise(p), SureRise), p));
        return candidates.Where(p => Math.Abs(p - last) <= OneArrivalSeconds).MaxBy(onsets.PRise);
    }
}
