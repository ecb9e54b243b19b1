namespace SiteAmpGeo.Geostatistics;

/// <summary>How well a variogram explains blocks of stations that are taken as independent. Not thread-safe.</summary>
/// <param name="data">All stations.</param>
/// <param name="blocks">Those of each block.</param>
/// <param name="hasFreeScale">Whether a variogram is first multiplied by the factor that suits it best.</param>
/// <param name="cancellation">Is heeded within each block.</param>
internal sealed class RestrictedLikelihood(
    Observations data,
    int[][] blocks,
    bool hasFreeScale,
    CancellationToken cancellation
)
{
    private readonly KrigingSystem[] systems = Array.ConvertAll(blocks, block => new KrigingSystem(data, block.Length)
    {
        Cancellation = cancellation,
    });

    /// <summary>
    /// The deviance log |K| + log |FᵀK⁻¹F| + (n - p) log s + |r|² / s, in the symbols of <see cref="KrigingSystem"/>,
    /// for n stations, p trend terms and the scale s. It is infinite if the variogram makes a block singular.
    /// </summary>
    public Score Of(Variogram variogram)
    {
        double logDeterminants = 0;
        double squares = 0;
        double freedom = 0;
        foreach (var (system, block) in systems.Zip(blocks))
        {
            if (!system.TryBuild(variogram, block))
                return new Score(double.PositiveInfinity, Scale: 1);

            logDeterminants += system.LogDeterminants;
            squares += system.ResidualSquares;
            freedom += block.Length - system.Terms;
        }

        double scale = hasFreeScale ? squares / freedom : 1;
        return new Score(logDeterminants + freedom * Math.Log(scale) + squares / scale, scale);
    }

    /// <summary>The deviance with each station's part in it. The scale must not be free.</summary>
    public FisherScoring.Evaluation InDetail(Variogram variogram)
    {
        double deviance = Of(variogram).Deviance;
        List<double> residuals = [];
        List<double> logDeviations = [];
        foreach (var system in systems)
        {
            residuals.AddRange(system.Residuals);
            logDeviations.AddRange(system.LogPivots);
        }

        return new FisherScoring.Evaluation(deviance, [.. residuals], [.. logDeviations]);
    }

    /// <param name="Deviance">Minus twice the restricted log likelihood, up to a constant of the data.</param>
    /// <param name="Scale">What the partial sill and the nugget must be multiplied by to reach it.</param>
    public readonly record struct Score(double Deviance, double Scale);
}
