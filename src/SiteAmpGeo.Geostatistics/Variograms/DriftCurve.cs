namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Lets the mean bend: a smooth random curve in each drift is added to the straight line. At any distance, each curve
/// has the covariance <c>variance exp(-(Δ / driftRange)²)</c>, where Δ is the difference in its drift.
/// </summary>
/// <param name="Variance">Of each curve.</param>
/// <param name="DriftRanges">One for each drift, in that drift's unit. Infinite for a drift that has no curve.</param>
public sealed record DriftCurve(double Variance, ImmutableArray<double> DriftRanges)
{
    /// <summary>The drifts that have a curve.</summary>
    internal IEnumerable<int> Terms =>
        Enumerable.Range(0, DriftRanges.Length).Where(term => double.IsFinite(DriftRanges[term]));
}
