namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <param name="All">The probability of exceeding a level.</param>
/// <param name="Held">The part of it from bedrock levels at which the factor was held.</param>
internal readonly record struct Exceedance(double All, double Held);

/// <summary>
/// The sum of Bazzurro and Cornell (2004). With p the fall of the bedrock curve across a bin at level x,
/// P(surface &gt; z) is the sum of p Φ((ln x A(x) - ln z) / σ(x)). Φ is averaged across each bin, so this holds for
/// any σ down to 0, and for a motion that falls as the bedrock's rises. Bin i ends at the curve's level i.
/// </summary>
internal sealed class Bins(FineCurve rock)
{
    /// <summary>Stands for no scatter, so that Φ is a step.</summary>
    private const double LeastSigma = 1e-12;

    /// <summary>So many deviations under z, a bin adds under 1e-10 of itself. So many over it, all but 1e-6.</summary>
    private const double FarUnder = 6.5;
    private const double FarOver = 4.8;

    private double[] medians = [];
    private double[] sigmas = [];

    /// <summary>The highest log level that a bin, or any before it, can give.</summary>
    private double[] ceilings = [];

    /// <summary>The lowest log level that a bin, or any after it, can give.</summary>
    private double[] floors = [];

    /// <summary>The factor is known in the bins from this one, and before <see cref="endOfKnown"/>.</summary>
    private int firstKnown;
    private int endOfKnown;

    /// <summary>ln x A(x) at each level of the curve.</summary>
    public ReadOnlySpan<double> Medians => medians.AsSpan(0, Count);

    public double HighestMedian { get; private set; }

    private int Count => rock.LogLevels.Length;

    /// <summary>Call it again whenever the curve is resampled.</summary>
    public void Amplify(FactorCurve factor)
    {
        if (medians.Length < Count)
        {
            medians = new double[2 * Count];
            sigmas = new double[2 * Count];
            ceilings = new double[2 * Count];
            floors = new double[2 * Count];
        }

        factor.Amplify(rock.LogLevels, medians, sigmas);
        FindEnvelopes();
        firstKnown = 1 + FirstOver(rock.LogLevels[1..], factor.Known.Least ?? double.NegativeInfinity);
        endOfKnown = 1 + FirstOver(rock.LogLevels[..^1], factor.Known.Most ?? double.PositiveInfinity);
    }

    public Exceedance SumAt(double logLevel)
    {
        int first = 1 + FirstOver(ceilings.AsSpan(1, Count - 1), logLevel);
        int firstWhole = 1 + FirstOver(floors.AsSpan(1, Count - 1), logLevel);
        double Sum(int from, int to) =>
            SumOfParts(Math.Max(from, first), Math.Min(to, firstWhole), logLevel)
            + SumOfWhole(Math.Max(from, firstWhole), to);

        double held = Sum(1, firstKnown) + Sum(Math.Max(firstKnown, endOfKnown), Count);
        return new Exceedance(held + Sum(firstKnown, endOfKnown), held);
    }

    /// <summary>The chance that one level of the curve gives more than a level at the surface.</summary>
    public double ShareFrom(int index, double logLevel) =>
        NormalShare.At((medians[index] - logLevel) / (sigmas[index] + LeastSigma));

    /// <summary>Among values that never fall. Their count if none is.</summary>
    private static int FirstOver(ReadOnlySpan<double> values, double level)
    {
        int found = values.BinarySearch(level);
        return found < 0 ? ~found : found + 1;
    }

    private double SumOfParts(int from, int to, double logLevel)
    {
        var probabilities = rock.Probabilities;
        double sum = 0;
        for (int bin = from; bin < to; bin++)
        {
            double perSigma = 2 / (sigmas[bin - 1] + sigmas[bin] + LeastSigma);
            double start = (medians[bin - 1] - logLevel) * perSigma;
            double end = (medians[bin] - logLevel) * perSigma;
            sum += (probabilities[bin - 1] - probabilities[bin]) * NormalShare.MeanBetween(start, end);
        }

        return sum;
    }

    private double SumOfWhole(int from, int to) =>
        from < to ? rock.Probabilities[from - 1] - rock.Probabilities[to - 1] : 0;

    /// <summary>They let a sum pass over the bins that are far under or over its level.</summary>
    private void FindEnvelopes()
    {
        HighestMedian = medians[0];
        double ceiling = medians[0] + FarUnder * sigmas[0];
        for (int bin = 1; bin < Count; bin++)
        {
            HighestMedian = double.MaxNative(HighestMedian, medians[bin]);
            ceiling = ceilings[bin] = double.MaxNative(ceiling, medians[bin] + FarUnder * sigmas[bin]);
        }

        double floor = medians[Count - 1] - FarOver * sigmas[Count - 1];
        for (int bin = Count - 1; bin > 0; bin--)
            floor = floors[bin] = double.MinNative(floor, medians[bin - 1] - FarOver * sigmas[bin - 1]);
    }
}
