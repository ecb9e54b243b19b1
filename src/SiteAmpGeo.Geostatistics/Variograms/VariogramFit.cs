namespace SiteAmpGeo.Geostatistics;

/// <param name="Variogram">The fitted model.</param>
/// <param name="Deviance">
/// Minus twice the restricted log likelihood, up to a constant of the data. Lower is better.
/// </param>
/// <param name="ReachesLongestRange">
/// The search stopped at its longest range: the data show a trend, not a sill.
/// </param>
public sealed record VariogramFit(Variogram Variogram, double Deviance, bool ReachesLongestRange = false);
