namespace SiteAmpGeo.Geostatistics;

/// <param name="Distance">The mean distance of the pairs, scaled to the major axis.</param>
/// <param name="Semivariance">Half their mean squared difference, less their measurement errors.</param>
/// <param name="Pairs">How many there are.</param>
public readonly record struct VariogramBin(double Distance, double Semivariance, int Pairs)
{
    /// <summary>The mean share of a <see cref="DriftDecay"/> that the pairs' differences in drift leave.</summary>
    public double Likeness { get; init; } = 1;
}

/// <summary>
/// Matheron's estimator in bins of equal width, on the residuals from an ordinary regression on any drift.
/// </summary>
public static class EmpiricalVariogram
{
    /// <summary>Beyond about this many pairs, only every k-th station starts a pair.</summary>
    private const double MaxPairs = 5e7;

    private const int UsualBins = 15;

    /// <summary>Empty bins are left out.</summary>
    public static IReadOnlyList<VariogramBin> Compute(
        Observations data,
        Anisotropy anisotropy,
        double cutoff,
        int bins = UsualBins
    ) => Compute(data, data.Detrended(), anisotropy, decay: null, cutoff, bins, CancellationToken.None);

    /// <summary>To set beside a model: with its anisotropy and likeness, and less its curve in the drifts.</summary>
    public static IReadOnlyList<VariogramBin> For(
        Variogram model,
        Observations data,
        double cutoff,
        CancellationToken cancellation
    )
    {
        double[] residuals = model.DriftCurve is null
            ? data.Detrended()
            : new SharedDriftFit(data, model, cancellation).Residuals();
        return Compute(data, residuals, model.Anisotropy, model.DriftDecay, cutoff, UsualBins, cancellation);
    }

    private static VariogramBin[] Compute(
        Observations data,
        double[] residuals,
        Anisotropy anisotropy,
        DriftDecay? decay,
        double cutoff,
        int bins,
        CancellationToken cancellation
    )
    {
        var places = data.Easting.Zip(data.Northing, anisotropy.Stretch).ToArray();
        var totals = new BinTotals[bins];

        int stride = (int)Math.Ceiling(0.5 * data.Count * data.Count / MaxPairs);
        for (int i = 0; i < data.Count; i += stride)
        {
            cancellation.ThrowIfCancellationRequested();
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
                total.Likeness += decay?.Likeness(data, i, j) ?? 1;
                total.Pairs++;
            }
        }

        return [.. totals.Where(total => total.Pairs > 0).Select(total => total.Mean)];
    }

    private struct BinTotals
    {
        public double Distance;
        public double Semivariance;
        public double Likeness;
        public int Pairs;

        public readonly VariogramBin Mean =>
            new(Distance / Pairs, Semivariance / Pairs, Pairs) { Likeness = Likeness / Pairs };
    }
}
