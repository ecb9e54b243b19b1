using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Weighted means of estimates and of their deviations. However the errors are correlated, the mean deviation is at
/// least that of the mean estimate.
/// </summary>
internal sealed class WeightedEstimates(int count)
{
    private readonly double[] weights = new double[count];
    private readonly double[] values = new double[count];
    private readonly double[] deviations = new double[count];

    /// <summary>Takes an estimate for each of the share's targets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(PatchShare share, Estimate[] estimates)
    {
        for (int i = 0; i < estimates.Length; i++)
        {
            int target = share.Targets[i];
            double weight = share.Weights[i];
            weights[target] += weight;
            values[target] += weight * estimates[i].Value;
            deviations[target] += weight * Math.Sqrt(estimates[i].Variance);
        }
    }

    /// <summary>None for a target that was given no estimate, or was given None.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Estimate[] Means()
    {
        var means = new Estimate[count];
        for (int i = 0; i < count; i++)
        {
            double deviation = deviations[i] / weights[i];
            means[i] = weights[i] > 0 ? new Estimate(values[i] / weights[i], deviation * deviation) : Estimate.None;
        }

        return means;
    }
}
