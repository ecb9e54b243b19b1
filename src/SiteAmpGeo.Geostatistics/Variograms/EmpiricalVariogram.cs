namespace SiteAmpGeo.Geostatistics;

/// <param name="Distance">The mean distance of the pairs, scaled to the major axis.</param>
/// <param name="Semivariance">Half their mean squared difference, less their measurement errors.</param>
/// <param name="Pairs">How many there are.</param>
public readonly record struct VariogramBin(double Distance, double Semivariance, int Pairs);

/// <summary>
/// Matheron's estimator in bins of equal width, on the residuals from an ordinary regression on any drift.
/// </summary>
public static class EmpiricalVariogram
{
    /// <summary>Beyond about this many pairs, only every k-th station starts a pair.</summary>
    private const double MaxPairs = 5e7;

    /// <summary>Empty bins are left out.</summary>
    public static IReadOnlyList<VariogramBin> Compute(
        Observations data,
        Anisotropy anisotropy,
        double cutoff,
        int bins = 15
    )
    {
        var places = data.Easting.Zip(data.Northing, anisotropy.Stretch).ToArray();
        double[] residuals = data.Detrended();
        var totals = new BinTotals[bins];

        int stride = (int)Math.Ceiling(0.5 * data.Count * data.Count / MaxPairs);
        for (int i = 0; i < data.Count; i += stride)
        {
            for (int j = 0; j < i; j++)
            {
                double dx = places[i].X - places[j].X;
                double dy = places[i].Y - places[j].Y;
                double squaredDistance = dx * dx + dy * dy;
                if (squaredDistance > cutoff * cutoff)
                    continue;

                double distance = Math.Sqrt(squaredDistance);
                double difference = residuals[i] - residuals[j];
                int bin = Math.Clamp((int)Math.Ceiling(distance / cutoff * bins) - 1, 0, bins - 1);

                ref var total = ref totals[bin];
                total.Distance += distance;
                total.Semivariance += (difference * difference - data.ErrorVariance[i] - data.ErrorVariance[j]) / 2;
                total.Pairs++;
            }
        }

        return [.. totals.Where(total => total.Pairs > 0).Select(total => total.Mean)];
    }

    private struct BinTotals
    {
        public double Distance;
        public double Semivariance;
        public int Pairs;

        public readonly VariogramBin Mean => new(Distance / Pairs, Semivariance / Pairs, Pairs);
    }
}
