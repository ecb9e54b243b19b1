namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Variation that near places share only if their ground is alike. At a distance h its covariance is
/// <c>partialSill exp(-h / range - Σ (Δ / driftRange)²)</c>, where Δ is the difference in a drift.
/// </summary>
/// <param name="PartialSill">Its variance.</param>
/// <param name="Range">In metres, along the variogram's major axis.</param>
/// <param name="DriftRanges">One for each drift, in that drift's unit. Infinite for a drift that has no say.</param>
public sealed record DriftDecay(double PartialSill, double Range, ImmutableArray<double> DriftRanges)
{
    /// <summary>What two stations' drifts leave of the covariance, from 0 to 1.</summary>
    internal double Likeness(Observations data, int station, int other)
    {
        double squares = 0;
        for (int term = 0; term < DriftRanges.Length; term++)
        {
            double difference = (data.Drift[term][station] - data.Drift[term][other]) / DriftRanges[term];
            squares += difference * difference;
        }

        return Math.Exp(-squares);
    }
}
