namespace SiteAmpGeo.Geostatistics;

/// <param name="Coefficients">Of the fixed columns.</param>
/// <param name="StandardErrors">Of the coefficients.</param>
/// <param name="Terms">One for each grouping.</param>
/// <param name="Sigma">The residual deviation.</param>
/// <param name="Criterion">Minus twice the log likelihood, or the restricted one, as lme4 reports it.</param>
/// <param name="Residuals">The response less the fixed part and every random effect.</param>
public sealed record MixedFit(
    ImmutableArray<double> Coefficients,
    ImmutableArray<double> StandardErrors,
    ImmutableArray<RandomTerm> Terms,
    double Sigma,
    double Criterion,
    ImmutableArray<double> Residuals
);

/// <summary>A grouping's deviation, and the effect of each of its levels in order of first appearance.</summary>
public sealed record RandomTerm(double Sigma, IReadOnlyDictionary<string, RandomEffect> Effects);

/// <summary>One level's random effect, given the data and the fixed effects.</summary>
/// <param name="Value">Its conditional mean, which is shrunk towards 0.</param>
/// <param name="Deviation">Its conditional deviation.</param>
/// <param name="Count">The level's rows.</param>
/// <param name="Unshrunk">
/// What the level's own rows say, with no pull towards 0: the true effect plus an independent error.
/// </param>
/// <param name="UnshrunkDeviation">The deviation of that error.</param>
public readonly record struct RandomEffect(
    double Value,
    double Deviation,
    int Count,
    double Unshrunk,
    double UnshrunkDeviation
);
