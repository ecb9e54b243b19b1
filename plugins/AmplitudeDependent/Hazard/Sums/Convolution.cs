namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The surface hazard curve of one place at a time, with what the bedrock curve's ends leave open.</summary>
internal sealed class Convolution
{
    /// <summary>Our mark: a doubt matters if it bears on more than this share of a probability.</summary>
    private const double Matters = 0.1;

    /// <summary>Our mark: no design turns on a smaller probability.</summary>
    private const double Negligible = 1e-6;

    /// <summary>Log levels this close are the same but for rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly FineCurve rock = new();
    private readonly Bins bins;
    private RockCurve? resampled;
    private bool isSoilHeld;
    private bool isEndHeld;

    public Convolution() => bins = new Bins(rock);

    /// <summary>Whether a curve's last fall counts, if it is to 0.</summary>
    public bool KeepsStepToZero { get; init; } = true;

    /// <summary>Whether the probability that a curve has left at its last level counts.</summary>
    public bool KeepsRemainder { get; init; } = true;

    private int Last => rock.LogLevels.Length - 1;

    /// <summary>Moves on to another place.</summary>
    public void Set(RockCurve curve, FactorCurve factor)
    {
        if (curve != resampled)
            rock.Resample(curve, KeepsStepToZero);
        resampled = curve;
        bins.Amplify(factor);
        isSoilHeld = factor.IsSoilHeld;
        isEndHeld = rock.LogLevels[^1] > factor.Known.Most + Rounding;
    }

    /// <summary>The probability of exceeding a level at the surface.</summary>
    public Answer ProbabilityOf(double level)
    {
        double logLevel = Math.Log(level);
        var sum = SumAt(logLevel);
        return Judged(sum.All, logLevel, sum);
    }

    /// <summary>The level at the surface that is exceeded with a probability.</summary>
    public Answer LevelAt(double probability)
    {
        var probabilities = rock.Probabilities;
        if (probability > probabilities[0])
            return Answer.None(Doubts.BeforeStart);
        if (probability < rock.Least)
            return Answer.None(Doubts.BeyondEnd);

        // The search starts from the median motion of the bedrock level with that probability.
        int start = 0;
        while (start < Last && probabilities[start + 1] >= probability)
            start++;

        var (logLevel, sum) = LevelSearch.Find(SumAt, probability, bins.Medians[start], SlopeAfter(start));
        bool foundNone = sum.All < probability && bins.ShareFrom(0, logLevel + LevelSearch.LongestStep) == 1;
        return foundNone ? Answer.None(Doubts.BeforeStart) : Judged(Math.Exp(logLevel), logLevel, sum);
    }

    /// <summary>Roughly how fast ln of the probability falls with ln of the level.</summary>
    private double SlopeAfter(int start)
    {
        int end = Math.Min(Last, start + 1);
        double fall = Math.Log(rock.Probabilities[start] / rock.Probabilities[end]);
        return fall / (bins.Medians[end] - bins.Medians[start]);
    }

    private Exceedance SumAt(double logLevel)
    {
        var sum = bins.SumAt(logLevel);
        double remainder = RemainderAt(logLevel);
        return new Exceedance(Math.Min(1, sum.All + remainder), sum.Held + (isEndHeld ? remainder : 0));
    }

    /// <summary>What a curve that stops short of 0 has left is put at its last level, the least it can be.</summary>
    private double RemainderAt(double logLevel) =>
        KeepsRemainder && !rock.ReachesZero ? rock.Probabilities[^1] * bins.ShareFrom(Last, logLevel - Rounding) : 0;

    private Answer Judged(double value, double logLevel, Exceedance sum)
    {
        if (!rock.ReachesZero && logLevel > bins.HighestMedian + Rounding)
            return Answer.None(Doubts.BeyondEnd);

        double least = Math.Max(Negligible, Matters * sum.All);
        double mostMissedAbove = rock.Probabilities[^1] - RemainderAt(logLevel);
        double mostMissedBelow = rock.Below * bins.ShareFrom(0, logLevel + Rounding);

        var doubts = isSoilHeld ? Doubts.SoilHeld : Doubts.None;
        if (sum.Held > least)
            doubts |= Doubts.LevelHeld;
        if (mostMissedAbove > least)
            doubts |= Doubts.NearEnd;
        if (mostMissedBelow > least)
            doubts |= logLevel < bins.Medians[0] ? Doubts.BeforeStart : Doubts.NearEnd;
        return new Answer(value, doubts);
    }
}
